// The table editor. The server does all checking; this keeps the table, its history and the selection.
import { element } from '../element.js';
import { Grid } from './grid.js';
import * as edit from './table.js';

const PAUSE_BEFORE_CHECK = 350;
const MOST_LISTED = 30;
const ROWS_A_PAGE = 15;

const root = document.querySelector('.editor');
const byId = id => document.getElementById(id);
const grid = new Grid(root.querySelector('.rule-grid'));
const input = element('input', { ariaLabel: 'Cell', autocomplete: 'off', spellcheck: false });
input.setAttribute('list', 'values');

const opened = await call('GET', '', { name: root.dataset.name }).catch(failure => { say(failure.message, true); throw failure; });
const inputs = new Map(opened.inputs.map(each => [each.name, each]));
const [past, future] = [[], []];
let { table, fingerprint } = opened;
let saved = table;
let [row, column] = [0, 0];
let findings = [];
let pendingCheck;
let saving = Promise.resolve();

async function call(method, suffix, query, body) {
  const reply = await fetch(`${root.dataset.api}${suffix}?${new URLSearchParams({ path: root.dataset.path, ...query })}`, {
    method,
    headers: { 'Content-Type': 'application/json', 'X-CSRF-TOKEN': byId('delete').elements._csrf.value },
    body: body && JSON.stringify(body),
  }).catch(() => { throw new Error('Gavel cannot be reached. Your changes are still here.'); });
  const answer = await reply.json().catch(() => ({}));
  if (!reply.ok) throw new Error(answer.problems?.join(' ') || answer.detail || 'You are no longer signed in.');
  return answer;
}

function say(words, alarming = false) {
  Object.assign(byId('status'), { textContent: words, className: alarming ? 'down' : 'quiet' });
}

function change(next, toRow = row, toColumn = column) {
  past.push({ table, row, column });
  future.length = 0;
  show({ table: next, row: toRow, column: toColumn });
}

function travel(from, to) {
  if (!from.length) return;
  to.push({ table, row, column });
  show(from.pop());
}

function show(state) {
  table = state.table;
  grid.draw(table);
  root.querySelectorAll('[data-table]').forEach(field => { field.value = table[field.dataset.table]; });
  select(state.row, state.column);
  say(table === saved ? 'No unsaved changes' : 'Unsaved changes');
  root.dataset.checked = false;
  clearTimeout(pendingCheck);
  pendingCheck = setTimeout(check, PAUSE_BEFORE_CHECK);
}

function select(toRow, toColumn, reveal = true) {
  row = Math.max(0, Math.min(toRow, table.rows.length - 1));
  column = Math.max(0, Math.min(toColumn, table.columns.length - 1));
  grid.select(row, column, reveal);
  const heading = table.columns[column];
  for (const field of root.querySelectorAll('[data-column]')) {
    const key = field.dataset.column;
    field.value = heading[key];
    field.disabled = key !== 'name' && (heading.part === 'NOTE' || (key === 'fallback' && heading.part !== 'RESULT'));
  }
  const problem = findings.find(({ place }) => place.column === column + 1 && [0, row + 1].includes(place.row) && place.table === table.name);
  byId('hint').textContent = problem?.message ?? (heading.part === 'CONDITION' ? inputs.get(heading.name)?.meaning : '') ?? '';
  byId('hint').classList.toggle('down', Boolean(problem));
}

async function check() {
  const checked = table;
  const found = await call('POST', '/check', {}, checked)
    .catch(({ message }) => [{ severity: 'ERROR', message, place: { table: '', row: 0, column: 0 } }]);
  if (checked !== table) return;
  const order = ['ERROR', 'WARNING', 'NOTE'];
  findings = found.toSorted((a, b) => order.indexOf(a.severity) - order.indexOf(b.severity));
  grid.mark(findings.filter(({ place, severity }) => place.table === table.name && severity !== 'NOTE'));
  const items = findings.slice(0, MOST_LISTED).map(listed);
  if (findings.length > MOST_LISTED) items.push(element('li', {}, `and ${findings.length - MOST_LISTED} more`));
  if (findings.every(({ severity }) => severity === 'NOTE')) items.unshift(element('li', {}, tag('good', 'Sound'), ' No bad cell, gap, forbidden overlap or unreachable row.'));
  byId('findings').replaceChildren(...items);
  // Not while a column's field is being typed in, which this would reset.
  if (!document.activeElement.matches('[data-column]')) select(row, column, false);
  root.dataset.checked = true;
}

const tag = (tone, word) => element('span', { className: `tag tag-${tone}` }, word);

function listed({ severity, place, message }) {
  const badge = { ERROR: tag('bad', 'Error'), WARNING: tag('warn', 'Warning'), NOTE: tag('plain', 'Note') }[severity];
  const own = place.table === table.name;
  const where = [!own && place.table, place.row && `Row ${place.row}`, place.heading].filter(Boolean).join(', ');
  const go = () => { select(place.row - 1, place.column - 1); grid.region.focus(); };
  return element('li', {}, badge, ' ', where && own ? element('button', { className: 'place', onclick: go }, where) : where, where ? ': ' : '', message);
}

/** One save at a time, since each names the version that the last one left. */
function save() {
  saving = saving.then(async () => {
    const sent = table;
    say('Saving…');
    try {
      ({ fingerprint } = await call('PUT', '', { seen: fingerprint }, sent));
      byId('delete').elements.seen.value = fingerprint;
      saved = sent;
      say(table === saved ? 'Saved' : 'Unsaved changes');
    } catch (failure) {
      say(failure.message, true);
    }
  });
}

function knownValues({ part, name, type, allowed }) {
  if (part === 'NOTE') return [];
  const listed = (allowed.match(/"[^"]*"/g) ?? (type === 'boolean' ? ['true', 'false'] : [])).map(text => ({ text, label: '' }));
  return listed.length || part === 'RESULT' ? listed : inputs.get(name)?.values ?? [];
}

function startEditing(text = table.rows[row]?.[column]) {
  if (!table.rows.length) return;
  byId('values').replaceChildren(...knownValues(table.columns[column]).map(each => element('option', { value: each.text, label: each.label })));
  input.value = text;
  grid.select(row, column, true);
  grid.cell(row, column).append(input);
  input.focus();
}

function stopEditing(keep) {
  if (!input.isConnected || input.closing) return;
  input.closing = true;
  if (document.activeElement === input) grid.region.focus({ preventScroll: true });
  input.remove();
  input.closing = false;
  // An input drops line breaks, which is no change.
  if (keep && input.value !== table.rows[row][column].replaceAll('\n', '')) put([[input.value]]);
}

function put(block) {
  const beyond = Math.max(...block.map(cells => cells.length)) - (table.columns.length - column);
  if (beyond > 0) say(`Nothing was pasted: the block is too wide for this place, by ${beyond}.`, true);
  else change(edit.withCells(table, row, column, block, inputs));
}

function addColumn(part) {
  change(edit.withColumn(table, part), row, edit.endOf(table, part));
  byId('column-name').focus();
}

const moveRow = by => table.rows[row + by] && change(edit.rowsSwapped(table, row, row + by), row + by);
const moveColumn = by => table.columns[column + by]?.part === table.columns[column].part
  && change(edit.columnsSwapped(table, column, column + by), row, column + by);

const commands = {
  save,
  undo: () => travel(past, future),
  redo: () => travel(future, past),
  rowAbove: () => change(edit.withRow(table, row)),
  rowBelow: () => change(edit.withRow(table, row + 1), row + 1),
  rowUp: () => moveRow(-1),
  rowDown: () => moveRow(1),
  deleteRow: () => change(edit.withoutRow(table, row)),
  addCondition: () => addColumn('CONDITION'),
  addResult: () => addColumn('RESULT'),
  addNote: () => addColumn('NOTE'),
  columnLeft: () => moveColumn(-1),
  columnRight: () => moveColumn(1),
  deleteColumn: () => table.columns.length > 1 && change(edit.withoutColumn(table, column)),
};

const step = (down, across) => () => { stopEditing(true); select(row + down, column + across); };
const clear = () => table.rows.length && put([['']]);
const whileEditing = { Enter: step(1, 0), 'Shift+Enter': step(-1, 0), Tab: step(0, 1), 'Shift+Tab': step(0, -1), Escape: () => stopEditing(false) };
const whileMoving = {
  ArrowUp: step(-1, 0), ArrowDown: step(1, 0), ArrowLeft: step(0, -1), ArrowRight: step(0, 1),
  PageUp: step(-ROWS_A_PAGE, 0), PageDown: step(ROWS_A_PAGE, 0), Home: step(0, -Infinity), End: step(0, Infinity),
  'Ctrl+Home': step(-Infinity, -Infinity), 'Ctrl+End': step(Infinity, Infinity),
  Enter: () => startEditing(), F2: () => startEditing(), Delete: clear, Backspace: clear,
  'Ctrl+z': commands.undo, 'Ctrl+y': commands.redo, 'Ctrl+Shift+z': commands.redo,
  'Ctrl+Enter': commands.rowBelow, 'Ctrl+Shift+Enter': commands.rowAbove, 'Ctrl+Delete': commands.deleteRow,
  'Alt+ArrowUp': commands.rowUp, 'Alt+ArrowDown': commands.rowDown,
};

const chord = ({ ctrlKey, metaKey, altKey, shiftKey, key }) =>
  `${ctrlKey || metaKey ? 'Ctrl+' : ''}${altKey ? 'Alt+' : ''}${shiftKey ? 'Shift+' : ''}${key.length === 1 ? key.toLowerCase() : key}`;

grid.region.addEventListener('keydown', event => {
  const keys = chord(event);
  // Tab moves along a row, and leaves the grid at either end of it.
  const tabs = (keys === 'Tab' && column < table.columns.length - 1) || (keys === 'Shift+Tab' && column > 0);
  const action = event.isComposing ? null : (input.isConnected || tabs ? whileEditing : whileMoving)[keys];
  if (action) {
    event.preventDefault();
    action();
  } else if (!input.isConnected && event.key.length === 1 && !event.metaKey && (!event.ctrlKey || event.altKey)) {
    startEditing('');
  }
});
grid.region.addEventListener('mousedown', ({ target }) => {
  const place = target !== input && grid.placeOf(target);
  if (!place) return;
  stopEditing(true);
  select(place.row < 0 ? row : place.row, place.column, false);
});
grid.region.addEventListener('dblclick', ({ target }) => {
  if (target.closest('thead')) byId('column-name').focus();
  else if (target !== input && target.closest('td')) startEditing();
});
input.addEventListener('blur', () => stopEditing(true));

document.addEventListener('paste', event => {
  if (!grid.region.contains(document.activeElement)) return;
  const block = edit.parseBlock(event.clipboardData.getData('text/plain'));
  if (input.isConnected && block.flat().length === 1) return;
  event.preventDefault();
  stopEditing(false);
  put(block);
});
document.addEventListener('copy', event => {
  if (document.activeElement !== grid.region || !getSelection().isCollapsed) return;
  event.preventDefault();
  event.clipboardData.setData('text/plain', table.rows[row]?.[column] ?? '');
});
document.addEventListener('keydown', event => {
  if (event.key && chord(event) === 'Ctrl+s') {
    event.preventDefault();
    grid.region.focus({ preventScroll: true });
    save();
  }
});
root.addEventListener('click', ({ target }) => {
  if (!target.dataset.do) return;
  grid.region.focus({ preventScroll: true });
  commands[target.dataset.do]();
});
root.addEventListener('change', ({ target: { dataset, value } }) => {
  if (dataset.table) change({ ...table, [dataset.table]: value });
  if (!dataset.column) return;
  const known = dataset.column === 'name' && table.columns[column].part === 'CONDITION' && inputs.get(value.trim());
  change(edit.withHeading(table, column, { [dataset.column]: value.trim(), ...(known && { type: known.type }) }));
});
// A field that is being typed in belongs to the column that is about to be left.
grid.region.addEventListener('mousedown', () => document.activeElement.matches('[data-column]') && document.activeElement.blur(), true);
addEventListener('beforeunload', event => table !== saved && event.preventDefault());

byId('inputs').replaceChildren(...opened.inputs.map(({ name, meaning }) => element('option', { value: name, label: meaning })));
show({ table, row, column });
grid.region.focus({ preventScroll: true });
