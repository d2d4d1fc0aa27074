import type { Layout } from '../bars.ts';
import { isDate, isMissing, isNumber } from '../cells/kinds.ts';
import type { Head } from '../layout/find-header.ts';
import { noSuchSymbol, severalSymbols } from '../layout/symbol-errors.ts';
import type { Settings } from '../options.ts';
import { PriceFileError, quote } from '../price-file-error.ts';
import type { Row } from './row.ts';

const SUMMARY = /^((grand )?(totals?|sum|average|mean)\b|\p{L}+:)/iu;

const folded = (symbol: string) => symbol.normalize('NFKC').toLowerCase();

/** Decides which rows below the header are bars of the wanted symbol, and that they have the right number of cells. */
export class RowFilter {
  /** The symbol as the file spells it, once a row of it has come. */
  symbol?: string;
  /** A remark is a footer if no bar follows it, and a bad row if one does. */
  remark?: Row;
  private readonly others = new Set<string>();
  private readonly fewestCells: number;

  constructor(
    private readonly layout: Layout,
    private readonly head: Head,
    private readonly settings: Settings,
    private readonly keyed: boolean,
  ) {
    const needed = Math.max(...Object.values(layout.columns).map(({ number }) => number));
    const usual = Math.min(layout.available.length, ...head.rows.slice(0, 1).map(({ cells }) => cells.length));
    const named = layout.available.filter(({ name }) => name).at(-1)?.number ?? usual;
    this.fewestCells = keyed ? 0 : Math.max(needed, Math.min(usual, named));
  }

  accepts(row: Row): boolean {
    if (this.isPadding(row)) return false;
    if (this.isRemark(row)) {
      this.remark ??= row;
      return false;
    }
    if (this.remark) {
      const { cells, line } = this.remark;
      const column = this.layout.columns.time;
      const cause = `${quote(cells[(column?.number ?? 1) - 1] ?? cells[0])} is not a date`;
      throw new PriceFileError('bad-cell', cause, { line, column });
    }
    this.checkWidth(row);
    return this.hasWantedSymbol(row);
  }

  /** The error for a file without a bar of the wanted symbol. */
  noBars(): PriceFileError {
    if (this.others.size === 0) return new PriceFileError('no-bars', 'the file has no rows of prices');
    return noSuchSymbol(this.settings.symbol, [...this.others]);
  }

  /** A comment, a repeated header, or a row of nothing. Without dates, a row of nulls is a gap. */
  private isPadding({ cells }: Row): boolean {
    if (cells.every(isMissing)) return Boolean(this.layout.columns.time);
    if (typeof cells[0] === 'number' || this.keyed) return false;
    if (/^(#(?![A-Z/0]+[!?]|##)|\/\/)/.test(cells[0]) && !cells.slice(1).some(isNumber)) return true;
    return this.head.headerRows.some((header) => header.cells.every((cell, at) => cell === cells[at]));
  }

  private isRemark({ cells }: Row): boolean {
    const { time, close } = this.layout.columns;
    const first = cells.find((cell) => cell !== '');
    if (!time || !close || this.keyed || typeof first !== 'string' || first.charCodeAt(0) < 58) return false;
    const date = cells[time.number - 1] ?? '';
    const price = cells[close.number - 1] ?? '';
    const isProse = !/\d/.test(`${date}${price}`) && !isMissing(price);
    return (SUMMARY.test(first) || price === '' || isProse) && !isDate(date);
  }

  private checkWidth({ cells, line }: Row): void {
    const width = this.layout.available.length;
    if (this.keyed) {
      const lost =
        cells.length > width && Object.values(this.layout.columns).find(({ number }) => cells[number - 1] === '');
      if (lost) throw new PriceFileError('bad-row', `the row has new keys, and lacks ${quote(lost.name)}`, { line });
    } else if (
      cells.length < this.fewestCells ||
      (cells.length > width && cells.slice(width).some((cell) => cell !== ''))
    ) {
      const hint = cells.length > width ? '; a number that contains the separator must be in quotes' : '';
      throw new PriceFileError('bad-row', `the row should have ${width} cells but has ${cells.length}${hint}`, {
        line,
      });
    }
  }

  private hasWantedSymbol({ cells, line }: Row): boolean {
    const column = this.layout.columns.symbol;
    if (!column) return true;
    const symbol = String(cells[column.number - 1] ?? '');
    const wanted = this.settings.symbol ?? this.symbol;
    if (isMissing(symbol) && this.settings.symbol === undefined) return true;
    if (wanted === undefined || symbol === wanted || folded(symbol) === folded(wanted)) {
      this.symbol = symbol;
      return true;
    }
    if (this.settings.symbol === undefined) {
      const sampled = this.head.rows.map((row) => String(row.cells[column.number - 1] ?? ''));
      const choices = [...new Set([wanted, symbol, ...sampled])].filter((name) => name !== '' && name !== column.name);
      throw severalSymbols(choices, { line, column });
    }
    if (this.others.size < 100) this.others.add(symbol);
    return false;
  }
}
