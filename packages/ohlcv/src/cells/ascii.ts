/** The codes of the characters that the readers of bytes look for. Unlike constants, an enum is inlined by the build. */
export enum Ascii {
  LineFeed = 10,
  Return = 13,
  Space = 32,
  Quote = 34,
  Plus = 43,
  Comma = 44,
  Minus = 45,
  Point = 46,
  Zero = 48,
  Nine = 57,
  Colon = 58,
  LetterT = 84,
  LetterZ = 90,
}

export const isDigit = (code: number): boolean => code >= Ascii.Zero && code <= Ascii.Nine;
export const isLineEnd = (code: number): boolean => code === Ascii.LineFeed || code === Ascii.Return;

const LONGEST_CELL = 40;
const scratch = new Uint8Array(LONGEST_CELL + 1);

/**
 * A cell as bytes with a zero after them, so that the quick readers serve strings too. The next call overwrites them.
 * Nothing, if the cell is long or is not ASCII.
 */
export function asciiOf(cell: string): Uint8Array | undefined {
  if (cell.length > LONGEST_CELL) return undefined;
  for (let at = 0; at < cell.length; at++) {
    const code = cell.charCodeAt(at);
    if (code > 127) return undefined;
    scratch[at] = code;
  }
  scratch[cell.length] = 0;
  return scratch;
}
