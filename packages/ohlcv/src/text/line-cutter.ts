import { Ascii, isLineEnd } from '../cells/ascii.ts';
import { PriceFileError } from '../price-file-error.ts';
import { joinBytes } from './host-codecs.ts';

/** Where lines go. */
export interface LineSink {
  /** Tries to read in place the line that starts at `from`. Returns where it ends, or -1 to get it by `takeLine`. */
  takePlainLine(bytes: Uint8Array, from: number, line: number): number;
  takeLine(bytes: Uint8Array, line: number): void;
}

/** The error for a line beyond the option `maxLineLength`. */
export const lineTooLong = (limit: number, line: number): PriceFileError =>
  new PriceFileError('limit', `the line is longer than ${limit} characters`, { line, option: 'maxLineLength' });

/** In UTF-8, every byte but those of the form 10xxxxxx starts a character. */
const charactersIn = (bytes: Uint8Array) => bytes.reduce((count, byte) => count + (byte >> 6 === 2 ? 0 : 1), 0);

/** Cuts chunks of bytes into numbered lines, at any kind of line ending. */
export class LineCutter {
  private line = 0;
  private afterReturn = false;
  /** The pieces of a line whose end has not come. */
  private unfinished: Uint8Array[] = [];
  private unfinishedLength = 0;

  constructor(
    private readonly sink: LineSink,
    private readonly maxLineLength: number,
  ) {}

  push(bytes: Uint8Array): void {
    if (bytes.length === 0) return;
    let from = this.afterReturn && bytes[0] === Ascii.LineFeed ? 1 : 0;
    this.afterReturn = bytes.at(-1) === Ascii.Return;
    let last = bytes.length - 1;
    while (last >= from && !isLineEnd(bytes[last])) last--;
    while (from <= last) {
      this.line++;
      let to = this.unfinished.length > 0 ? -1 : this.sink.takePlainLine(bytes, from, this.line);
      if (to < 0) to = this.takeLine(bytes, from);
      from = to < last && bytes[to] === Ascii.Return && bytes[to + 1] === Ascii.LineFeed ? to + 2 : to + 1;
    }
    if (from < bytes.length) this.keep(bytes.slice(from));
  }

  end(): void {
    const rest = joinBytes(this.unfinished);
    // Ctrl-Z ends files from DOS programs.
    if (rest.length > 1 || rest[0] !== 0x1a) this.push(Uint8Array.of(Ascii.LineFeed));
  }

  private takeLine(bytes: Uint8Array, from: number): number {
    let to = from;
    while (!isLineEnd(bytes[to])) to++;
    const piece = bytes.subarray(from, to);
    this.sink.takeLine(
      this.unfinished.length > 0 ? joinBytes([...this.unfinished.splice(0), piece]) : piece,
      this.line,
    );
    this.unfinishedLength = 0;
    return to;
  }

  private keep(piece: Uint8Array): void {
    this.unfinished.push(piece);
    // No character is longer than four bytes.
    this.unfinishedLength += Math.max(charactersIn(piece), piece.length >> 2);
    if (this.unfinishedLength > this.maxLineLength) throw lineTooLong(this.maxLineLength, this.line + 1);
  }
}
