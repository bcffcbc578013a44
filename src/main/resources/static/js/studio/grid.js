import { element } from '../element.js';

// Past LONG rows, each has one height (as in grid.css) and only those near the view are in the page.
const LONG = 200;
const ROW_HEIGHT = 28;
const IN_VIEW = 40;
const SPARE = 10;

/** Draws a table in the markup of the console's one grid, touching only the rows that changed. */
export class Grid {
  #drawn = new WeakMap();
  #columns;
  #rows = [];
  #first = 0;
  #selected = [-1, 0];
  #findings = [];
  #decorated = [];

  constructor(region) {
    this.region = region;
    this.table = region.querySelector('table');
    this.head = this.table.tHead.rows[0];
    this.body = this.table.tBodies[0];
    region.classList.add('editing');
    region.role = 'grid';
    region.addEventListener('scroll', () => this.#scrolled());
    this.table.role = 'presentation';
    this.head.role = 'row';
    this.head.cells[0].role = 'columnheader';
  }

  draw({ columns, rows }) {
    if (columns !== this.#columns) this.#drawHead(columns);
    this.#rows = rows;
    this.region.classList.toggle('long', rows.length > LONG);
    this.region.ariaRowCount = rows.length + 1;
    this.#drawRows();
  }

  /** Row -1 is the heading, and column -1 the row's number. A row that is out of view has no cells. */
  cell(row, column) {
    return (row < 0 ? this.head : this.body.children[row - this.#first])?.children[column + 1];
  }

  placeOf(node) {
    const cell = node.closest('td, th');
    return cell && { row: this.body.contains(cell) ? this.#first + cell.parentElement.sectionRowIndex : -1, column: cell.cellIndex - 1 };
  }

  select(row, column, reveal) {
    this.#selected = [this.#rows.length ? row : -1, column];
    if (reveal && !this.cell(...this.#selected)) {
      this.region.scrollTop = row * ROW_HEIGHT;
      this.#drawRows();
    }
    this.#decorate();
    if (reveal) this.cell(...this.#selected)?.scrollIntoView({ block: 'nearest', inline: 'nearest' });
  }

  mark(findings) {
    this.#findings = findings;
    this.#decorate();
  }

  #window() {
    if (this.#rows.length <= LONG) return [0, this.#rows.length];
    const top = Math.min(this.region.scrollTop / ROW_HEIGHT, this.#rows.length - IN_VIEW);
    const first = Math.max(0, (Math.floor(top / SPARE) - 1) * SPARE);
    return [first, Math.min(this.#rows.length, first + IN_VIEW + 2 * SPARE)];
  }

  #drawRows() {
    const [first, end] = this.#window();
    this.#first = first;
    const lines = this.#rows.slice(first, end).map(row => this.#drawn.get(row) ?? this.#line(row, this.#columns));
    const wanted = new Set(lines);
    this.body.style.padding = `${first * ROW_HEIGHT}px 0 ${(this.#rows.length - end) * ROW_HEIGHT}px`;
    [...this.body.children].forEach(line => wanted.has(line) || line.remove());
    let next = this.body.firstElementChild;
    lines.forEach((line, at) => {
      if (line === next) next = next.nextElementSibling;
      else this.body.insertBefore(line, next);
      const number = String(first + at + 1);
      if (line.firstChild.textContent !== number) line.firstChild.textContent = number;
    });
    this.#decorate();
  }

  #scrolled() {
    if (this.#window()[0] === this.#first) return;
    // The cell that is being typed in may be about to go.
    if (this.body.contains(document.activeElement)) this.region.focus({ preventScroll: true });
    this.#drawRows();
  }

  #decorate() {
    for (const cell of this.#decorated.splice(0)) {
      cell.classList.remove('ERROR', 'WARNING');
      cell.removeAttribute('title');
      cell.removeAttribute('id');
    }
    for (const { place, severity, message } of this.#findings) {
      const cell = (place.row || place.column) && this.cell(place.row - 1, place.column - 1);
      if (cell) {
        cell.classList.add(severity);
        this.#decorated.push(Object.assign(cell, { title: message }));
      }
    }
    const selected = this.cell(...this.#selected);
    if (selected) this.#decorated.push(Object.assign(selected, { id: 'selected' }));
    this.region.setAttribute('aria-activedescendant', selected ? 'selected' : '');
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
