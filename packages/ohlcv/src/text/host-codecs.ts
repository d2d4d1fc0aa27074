// Every host has TextDecoder and TextEncoder, but their types come only with the DOM's or Node's declarations.

export interface HostDecoder {
  readonly encoding: string;
  decode(bytes?: Uint8Array, options?: { stream: boolean }): string;
}
declare const TextDecoder: new (label: string, options?: { fatal?: boolean; ignoreBOM?: boolean }) => HostDecoder;
declare const TextEncoder: new () => { encode(text: string): Uint8Array };

/** Names that Windows, Python and Java use, without punctuation, where the Encoding Standard has others. */
const ALIASES: [alias: RegExp, label: string][] = [
  [/^((cp|ms|win|windows)?949|uhc|euckr)$/, 'euc-kr'],
  [/^((cp|ms|win|windows)?932|shiftjis|windows31j)$/, 'shift_jis'],
  [/^((cp|ms|win|windows)?936|euccn)$/, 'gbk'],
  [/^((cp|ms|win|windows)?950|big5hkscs)$/, 'big5'],
  [/^(?:cp|ms|win|windows)?(125\d|874)$/, 'windows-$1'],
  [/^(utf8(sig|bom)?|(cp)?65001)$/, 'utf-8'],
  [/^utf16(le|be)?$/, 'utf-16$1'],
  [/^iso8859(\d+)$/, 'iso-8859-$1'],
  [/^(koi8|euc)(r|u|jp)$/, '$1-$2'],
  [/^ansi$/, 'windows-1252'],
  [/^macroman$/, 'macintosh'],
];

/** A decoder for the named encoding, if this host has one. */
export function decoderFor(name: string): HostDecoder | undefined {
  const bare = name.toLowerCase().replace(/[^a-z\d]/g, '');
  const alias = ALIASES.find(([pattern]) => pattern.test(bare));
  for (const label of [name, alias ? bare.replace(...alias) : bare]) {
    try {
      return new TextDecoder(label);
    } catch {
      // The next spelling may be known.
    }
  }
  return undefined;
}

/** A decoder of UTF-8. A strict one throws on anything else. */
export const utf8Decoder = (strict: boolean): HostDecoder =>
  new TextDecoder('utf-8', { fatal: strict, ignoreBOM: true });

export const utf8Of = (text: string): Uint8Array => new TextEncoder().encode(text);

/** Pieces of bytes as one. A piece that stands alone is not copied. */
export function joinBytes(pieces: readonly Uint8Array[]): Uint8Array {
  const filled = pieces.filter((piece) => piece.length > 0);
  if (filled.length === 1) return filled[0];
  const whole = new Uint8Array(filled.reduce((sum, piece) => sum + piece.length, 0));
  let at = 0;
  for (const piece of filled) {
    whole.set(piece, at);
    at += piece.length;
  }
  return whole;
}
