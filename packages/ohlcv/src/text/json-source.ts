import { type Cell, isDate } from '../cells/kinds.ts';
import type { Settings } from '../options.ts';
import { PriceFileError, quote } from '../price-file-error.ts';
import type { Table } from '../rows/table.ts';
import { JsonSplitter } from './json-splitter.ts';
import { flatten, type JsonTable, tablesIn } from './json-tables.ts';

function cellOf(value: unknown): Cell {
  if (typeof value === 'number') return value;
  if (typeof value === 'string') return value.trim();
  return typeof value === 'object' && value !== null ? '[…]' : String(value ?? null);
}

/** Turns JSON and JSON Lines into rows of cells. The keys of objects become the headings. */
export class JsonSource {
  private readonly splitter = new JsonSplitter((value, line) => this.takeValue(value, line));
  private readonly keys: string[] = [];
  private readonly positions = new Map<string, number>();
  private valueCount = 0;
  private latestLine = 0;
  /** A first array without a time: the whole series if nothing follows, else a row. */
  private first?: { cells: Cell[]; line: number };

  constructor(
    private readonly settings: Settings,
    private readonly table: Table,
  ) {}

  push(text: string): void {
    this.splitter.push(text);
  }

  end(): void {
    this.splitter.end();
    const { first } = this;
    if (first) for (const cell of first.cells) this.table.add({ cells: [cell], line: first.line });
  }

  private takeValue(value: unknown, line: number): void {
    if (this.first) this.table.add(this.first);
    this.first = undefined;
    const item = line === this.latestLine ? this.valueCount + 1 : undefined;
    if (!Array.isArray(value)) {
      const rows = this.choose(tablesIn(value), line);
      if (rows) for (const [at, row] of rows.entries()) this.takeRow(row, line, at + 1);
      else this.takeRow(value, line, item);
    } else if (this.valueCount === 0 && !this.settings.live && !value.slice(0, 2).map(cellOf).some(isDate)) {
      this.first = { cells: value.map(cellOf), line };
    } else this.takeRow(value, line, item);
    this.valueCount++;
    this.latestLine = line;
  }

  private choose(tables: JsonTable[], line: number): unknown[] | undefined {
    if (tables.length < 2) return tables[0]?.rows;
    const chosen = tables.filter(({ key }) => key.toLowerCase() === this.settings.symbol?.toLowerCase());
    if (chosen.length === 1) return chosen[0].rows;
    const choices = tables.map(({ key }) => key);
    throw new PriceFileError('ambiguous', 'the JSON holds several lists of rows', { line, option: 'symbol', choices });
  }

  private takeRow(row: unknown, line: number, item?: number): void {
    if (typeof row !== 'object' || row === null || (Array.isArray(row) && this.keys.length > 0)) {
      throw new PriceFileError('bad-row', `${quote(cellOf(row))} is not a row like the others`, { line, item });
    }
    this.table.add({ cells: Array.isArray(row) ? row.map(cellOf) : this.cellsOf(row), line, item });
  }

  private cellsOf(row: object): Cell[] {
    const cells: Cell[] = [];
    for (const [key, value] of flatten(row)) {
      let position = this.positions.get(key);
      if (position === undefined) {
        position = this.keys.push(key) - 1;
        this.positions.set(key, position);
        this.table.keys = this.keys;
      }
      while (cells.length < position) cells.push('');
      cells[position] = cellOf(value);
    }
    return cells;
  }
}
