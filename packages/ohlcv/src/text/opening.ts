import { joinBytes } from './host-codecs.ts';

/** The kind of text is told from this many bytes, or from up to the second number if they are all comments. */
const OPENING = 512;
const LONGEST_OPENING = 32_768;

/** Blanks, byte-order marks (as bytes), comments and the line that opens a code fence. */
const PREAMBLE = /^(?:[ \t\r\n]+|\xef\xbb\xbf|(?:\/\/|#|```|~~~).*[\r\n]|\/\*[\s\S]*?\*\/)*/;
const BYTE_ORDER_MARKS = /^(?:\xef\xbb\xbf)*/;
/** A bracket opens JSON unless a word follows it, as in the heading `[Date]`. */
const JSON_START = /^(\{|\[\s*([[\]{"\d-]|null))/;
const FENCE_ABOVE_JSON = /^(?:```|~~~).*[\r\n]\s*(?=[[{])/m;
/** What may yet turn out to be JSON or a preamble. */
const UNTOLD = /^(|\[\s*(n|nu|nul)?|[/#`~\xef].*|\/\*[\s\S]*)$/;

const lengthOf = (pattern: RegExp, text: string) => pattern.exec(text)?.[0].length ?? 0;

/** The first bytes as text, one character for each, and where the data starts in them. */
function afterPreamble(bytes: Uint8Array, count: number): { text: string; from: number } {
  const text: string = Reflect.apply(String.fromCharCode, null, bytes.subarray(0, count));
  const fence = FENCE_ABOVE_JSON.exec(text);
  return { text, from: fence ? fence.index + fence[0].length : lengthOf(PREAMBLE, text) };
}

/** The first bytes of the input without what stands before the data, and the line on which they start. */
export interface Start {
  isJson: boolean;
  bytes: Uint8Array;
  line: number;
}

/** Holds the first bytes of the input until they show whether it is JSON or delimited text. */
export class Opening {
  private held: Uint8Array = new Uint8Array(0);

  /** A live reader cannot wait to see whether a code fence follows a sentence. */
  constructor(private readonly live = false) {}

  push(chunk: Uint8Array, last: boolean): Start | undefined {
    const bytes = joinBytes([this.held, chunk]);
    let { text, from } = afterPreamble(bytes, OPENING);
    if (UNTOLD.test(text.slice(from))) ({ text, from } = afterPreamble(bytes, LONGEST_OPENING));
    const rest = text.slice(from);
    if (JSON_START.test(rest)) {
      return { isJson: true, bytes: bytes.subarray(from), line: text.slice(0, from).split('\n').length };
    }
    const enough = UNTOLD.test(rest) ? LONGEST_OPENING : this.live ? 0 : OPENING;
    if (last || bytes.length >= enough) {
      return { isJson: false, bytes: bytes.subarray(lengthOf(BYTE_ORDER_MARKS, text)), line: 1 };
    }
    this.held = bytes.slice();
    return undefined;
  }
}
