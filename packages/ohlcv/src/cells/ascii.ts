/** The codes of the characters that the readers of bytes look for. */
export const LINE_FEED = 10;
export const RETURN = 13;
export const SPACE = 32;
export const QUOTE = 34;
export const PLUS = 43;
export const COMMA = 44;
export const MINUS = 45;
export const POINT = 46;
export const ZERO = 48;
export const NINE = 57;
export const COLON = 58;
export const LETTER_T = 84;
export const LETTER_Z = 90;

export const isDigit = (code: number): boolean => code >= ZERO && code <= NINE;
export const isLineEnd = (code: number): boolean => code === LINE_FEED || code === RETURN;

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
