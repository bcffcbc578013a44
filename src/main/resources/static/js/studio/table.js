// Changes to a table. Each gives a new table that shares its unchanged rows, which makes undo and redrawing cheap.
const PARTS = ['CONDITION', 'RESULT', 'NOTE'];
const SCALES = { k: 3, thousand: 3, m: 6, mn: 6, million: 6, bn: 9, billion: 9 };

const blank = column => (column.part === 'CONDITION' ? '-' : '');
const blankRow = table => table.columns.map(blank);
const swapped = (list, a, b) => list.with(a, list[b]).with(b, list[a]);

export function withCells(table, top, left, block, known) {
  const rows = [...table.rows];
  block.forEach((cells, down) => {
    rows[top + down] = (rows[top + down] ?? blankRow(table)).map((old, at) =>
      at >= left && at - left < cells.length ? tidy(cells[at - left], table.columns[at], known) : old);
  });
  return { ...table, rows };
}

export const withRow = (table, at) => ({ ...table, rows: table.rows.toSpliced(at, 0, blankRow(table)) });
export const withoutRow = (table, at) => ({ ...table, rows: table.rows.toSpliced(at, 1) });
export const rowsSwapped = (table, a, b) => ({ ...table, rows: swapped(table.rows, a, b) });

/** Where a new column of a part goes: after the last of that part. */
export const endOf = (table, part) => table.columns.filter(column => PARTS.indexOf(column.part) <= PARTS.indexOf(part)).length;

export function withColumn(table, part) {
  const column = { part, name: '', label: '', type: '', allowed: '', fallback: '' };
  const at = endOf(table, part);
  return { ...table, columns: table.columns.toSpliced(at, 0, column), rows: table.rows.map(row => row.toSpliced(at, 0, blank(column))) };
}

export const withHeading = (table, at, fields) => ({ ...table, columns: table.columns.with(at, { ...table.columns[at], ...fields }) });
export const withoutColumn = (table, at) => ({ ...table, columns: table.columns.toSpliced(at, 1), rows: table.rows.map(row => row.toSpliced(at, 1)) });
export const columnsSwapped = (table, a, b) => ({ ...table, columns: swapped(table.columns, a, b), rows: table.rows.map(row => swapped(row, a, b)) });

/** What a spreadsheet copied. It quotes only a cell with a tab or a line break in it, so other quotes are the cell's own. */
export function parseBlock(text) {
  const rows = [[]];
  const cell = /"((?:[^"\t\n]|"")*[\t\n](?:[^"]|"")*)"(\t|\n|$)|([^\t\n]*)(\t|\n|$)/gy;
  for (const [, quoted, afterQuoted, plain, afterPlain] of text.replace(/\r\n?/g, '\n').replace(/\n$/, '').matchAll(cell)) {
    rows.at(-1).push(quoted?.replaceAll('""', '"') ?? plain);
    const separator = afterQuoted ?? afterPlain;
    if (!separator) break;
    if (separator === '\n') rows.push([]);
  }
  return rows;
}

/** Turns what an author would type in a spreadsheet into FEEL, in plain sight. Anything in doubt is left to the checks. */
function tidy(typed, column, known) {
  if (column.part === 'NOTE') return typed.trim();
  const text = (typed.includes('"') ? typed : typed.replace(/[“”]/g, '"')).trim();
  if (!text) return blank(column);
  if (column.type === 'boolean') return text.replace(/^(true|false)$/i, word => word.toLowerCase());
  if (column.type === 'number') return tidyNumber(text);
  const words = text.split(',').map(word => word.trim());
  const bare = word => /^[\p{L}\p{N}][\p{L}\p{N}_ +-]*$/u.test(word) && word !== 'null' && !/^if .* then /.test(word) && !known.has(word);
  return column.type === 'string' && words.every(bare) ? words.map(word => `"${word}"`).join(', ') : text;
}

function tidyNumber(text) {
  return text.replace('≤', '<=').replace('≥', '>=')
    .replace(/^((?:[<>]=?\s*)?)(\d{1,3}(?:,\d{3})+)$/, (all, sign, digits) => (sign || /,0/.test(digits) ? sign + digits.replaceAll(',', '') : all))
    .replace(/\b(\d+(?:\.\d+)?)\s*(k|thousand|mn?|million|bn|billion)\b/gi, (all, digits, scale) => Number(`${digits}e${SCALES[scale.toLowerCase()]}`))
    .replace(/\b(\d+(?:\.\d+)?)\s*%/g, (all, digits) => Number(`${digits}e-2`));
}
