import { Ascii } from '../cells/ascii.ts';
import { decoderFor, type HostDecoder, joinBytes, utf8Of } from './host-codecs.ts';
import { refuseBinary } from './refuse-binary.ts';

const NO_BYTES = new Uint8Array(0);

/** The encoding that the first bytes reveal: by a byte-order mark, or by the zero half of an ASCII letter in UTF-16. */
function encodingOf(bytes: Uint8Array, given?: string): string | undefined {
  const start = String.fromCharCode(...bytes.subarray(0, 8));
  refuseBinary(start);
  if (start.startsWith('\xff\xfe')) return 'utf-16le';
  if (start.startsWith('\xfe\xff')) return 'utf-16be';
  if (start.startsWith('\xef\xbb\xbf')) return 'utf-8';
  return given ?? (bytes[1] === 0 ? 'utf-16le' : bytes[0] === 0 ? 'utf-16be' : undefined);
}

/**
 * Turns input into bytes in which digits, separators and line endings are those of ASCII. Strings, UTF-16 and text in
 * a named encoding become UTF-8. Unmarked bytes pass as they are, for the `Decoder` to make sense of.
 */
export class Transcoder {
  /** Whether the input has said that it is UTF-8. */
  isUtf8 = false;
  private decoder?: HostDecoder;
  /** The first bytes, until there are enough to tell the encoding. */
  private start?: Uint8Array = NO_BYTES;
  /** The first half of a character that a string ended in. */
  private surrogate = '';

  constructor(private readonly encoding?: string) {}

  fromText(chunk: string): Uint8Array {
    const text = this.surrogate + chunk;
    this.surrogate = /[\ud800-\udbff]/.test(text.slice(-1)) ? text.slice(-1) : '';
    return utf8Of(text.slice(0, text.length - this.surrogate.length));
  }

  fromBytes(chunk: Uint8Array, last = false): Uint8Array {
    let bytes = chunk;
    if (this.start) {
      bytes = joinBytes([this.start, chunk]);
      const isShortLine = bytes.length > 1 && bytes.at(-1) === Ascii.LineFeed;
      this.start = bytes.length < 4 && !isShortLine && !last ? bytes.slice() : undefined;
      if (this.start) return NO_BYTES;
      const encoding = encodingOf(bytes, this.encoding);
      const decoder = encoding ? decoderFor(encoding) : undefined;
      this.isUtf8 = decoder?.encoding === 'utf-8';
      if (!this.isUtf8) this.decoder = decoder;
    }
    if (!this.decoder) return bytes;
    return utf8Of(this.decoder.decode(bytes, { stream: true }) + (last ? this.decoder.decode() : ''));
  }

  end(): Uint8Array {
    return this.fromBytes(NO_BYTES, true);
  }
}
