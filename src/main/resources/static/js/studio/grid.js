/** Draws a table in the markup of the console's one grid, touching only the rows that changed. */
export class Grid {
  #drawn = new WeakMap();
  #columns;
  #marked = [];

  constructor(region) {
    this.region = region;
    this.table = region.querySelector('table');
    this.head = this.table.tHead.rows[0];
    this.body = this.table.tBodies[0];
    region.classList.add('editing');
    region.role = 'grid';
    this.table.role = 'presentation';
    this.head.role = 'row';
    this.head.cells[0].role = 'columnheader';
  }

  draw({ columns, rows }) {
    if (columns !== this.#columns) this.#drawHead(columns);
    const lines = rows.map(row => this.#drawn.get(row) ?? this.#line(row, columns));
    const wanted = new Set(lines);
    [...this.body.children].forEach(line => wanted.has(line) || line.remove());
    let next = this.body.firstElementChild;
    lines.forEach((line, at) => {
      if (line === next) next = next.nextElementSibling;
      else this.body.insertBefore(line, next);
      if (line.firstChild.textContent !== String(at + 1)) line.firstChild.textContent = at + 1;
    });
  }

  /** Row -1 is the heading, and column -1 the row's number. */
  cell(row, column) {
    return (row < 0 ? this.head : this.body.children[row])?.children[column + 1];
  }

  placeOf(node) {
    const cell = node.closest('td, th');
    return cell && { row: this.body.contains(cell) ? cell.parentElement.sectionRowIndex : -1, column: cell.cellIndex - 1 };
  }

  select(row, column, reveal) {
    this.region.querySelector('#selected')?.removeAttribute('id');
    const cell = this.cell(row, column) ?? this.cell(-1, column);
    cell.id = 'selected';
    this.region.setAttribute('aria-activedescendant', cell.id);
    if (reveal) cell.scrollIntoView({ block: 'nearest', inline: 'nearest' });
  }

  mark(findings) {
    for (const cell of this.#marked) {
      cell.classList.remove('ERROR', 'WARNING');
      cell.removeAttribute('title');
    }
    this.#marked = [];
    for (const { place, severity, message } of findings) {
      const cell = (place.row || place.column) && this.cell(place.row - 1, place.column - 1);
      if (cell) {
        cell.classList.add(severity);
        cell.title = message;
        this.#marked.push(cell);
      }
    }
  }

  #drawHead(columns) {
    this.#columns = columns;
    const widths = columns.map(({ name, type }) => (/^explanation$/i.test(name) ? [18, 3] : [Math.max(type === 'boolean' ? 5 : 8.5, 1.2 + name.length / 2), 1]));
    this.table.style.setProperty('--columns', `3rem ${widths.map(([least, share]) => `minmax(${least}rem, ${share}fr)`).join(' ')}`);
    this.table.style.width = `${widths.reduce((sum, [least]) => sum + least, 3)}rem`;
    this.head.replaceChildren(this.head.cells[0], ...columns.map(({ part, name, type }) =>
      element('th', { className: part, role: 'columnheader' }, name || 'Unnamed', element('small', {}, type || part.toLowerCase()))));
  }

  #line(row, columns) {
    const line = element('tr', { role: 'row' },
      element('th', { className: 'row-number', role: 'rowheader' }),
      ...row.map((text, at) => element('td', { className: columns[at].part, role: 'gridcell' }, ...wrappable(text))));
    this.#drawn.set(row, line);
    return line;
  }
}

/** A list may break after each comma. */
const wrappable = text => text.split(/(?<=",)(?=")/).flatMap((piece, at) => (at ? [element('wbr'), piece] : [piece]));

export function element(tag, properties, ...children) {
  const node = Object.assign(document.createElement(tag), properties);
  node.append(...children);
  return node;
}
