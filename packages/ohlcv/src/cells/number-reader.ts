import { Ascii, asciiOf } from './ascii.ts';
import { type Cell, isMissing } from './kinds.ts';
import { type Mark, parseNumber } from './parse-number.ts';
import { scanNumber } from './quick-number.ts';

const scanned = new Float64Array(1);

/** Reads the numbers of one file, and learns its decimal mark from the first cell that allows only one. */
export class NumberReader {
  constructor(public mark?: Mark) {}

  /** The mark for `scanNumber`. While it is unknown, only whole numbers are plain. */
  get markCode(): number {
    return this.mark === '.' ? Ascii.Point : this.mark === ',' ? Ascii.Comma : -1;
  }

  /** The number, NaN for a gap, `'bad'`, or `'unsure'` for a cell like `1,234` while the mark is unknown. */
  read(cell: Cell): number | 'bad' | 'unsure' {
    if (typeof cell === 'number') return Number.isFinite(cell) ? cell : 'bad';
    const bytes = asciiOf(cell);
    if (bytes && scanNumber(bytes, 0, this.markCode, scanned, 0) === cell.length) return scanned[0];
    const value = parseNumber(cell, this.mark ?? '.');
    const other = this.mark ? value : parseNumber(cell, ',');
    if (Number.isNaN(value) && Number.isNaN(other)) return isMissing(cell) ? Number.NaN : 'bad';
    if (value === other) return value;
    if (!Number.isNaN(value) && !Number.isNaN(other)) return 'unsure';
    this.mark = Number.isNaN(other) ? '.' : ',';
    return Number.isNaN(other) ? value : other;
  }
}
