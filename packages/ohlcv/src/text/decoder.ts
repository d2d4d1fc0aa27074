import { withoutAccents } from '../cells/without-accents.ts';
import { meaningOf } from '../layout/headings.ts';
import { decoderFor, type HostDecoder, utf8Decoder } from './host-codecs.ts';
import { likelyCodePage } from './likely-code-page.ts';

/** Of code pages in which the headings make equal sense, the first is taken. */
const CODE_PAGES = 'windows-1252 gbk shift_jis euc-kr big5 euc-jp 1251 1250 1254 1253 1255 1256 874 1258 koi8-r ibm866';
/** Headings are looked for in this many bytes. */
const EVIDENCE = 4096;

const strictUtf8 = utf8Decoder(true);
const lenientUtf8 = utf8Decoder(false);

// Without `stream`, some releases of Node take Windows-1252 for Latin-1, which has no euro sign.
const decodeWith = (page: HostDecoder, bytes: Uint8Array) => page.decode(bytes, { stream: true }) + page.decode();

/**
 * Whether a cell is a known heading thanks to its letters outside ASCII. One that is known without them, such as `Close`
 * with a unit after it, would be known in every code page, and so speaks for none.
 */
function makesSense(cell: string): boolean {
  const isOneLetter = /^[^a-z]*[a-z][^a-z]*$/i.test(withoutAccents(cell));
  return /[^ -~]/.test(cell) && !isOneLetter && Boolean(meaningOf(cell)) && !meaningOf(cell.replace(/[^ -~]/g, ' '));
}

/** How many different cells of a text make sense, whatever divides them. */
function senseOf(text: string): number {
  const cells = text.split(/[,;\t|"\r\n]| {2,}/).flatMap((cell) => [cell, ...cell.split(' ')]);
  return [...new Set(cells)].filter(makesSense).length;
}

/**
 * Decodes unmarked text. It is UTF-8 until it proves not to be, and then in the code page in which its headings make
 * sense. A wrong code page can garble a name but no number, since digits are the same in all of them.
 */
export class Decoder {
  /** The code page, once the text has proved not to be UTF-8. */
  page?: HostDecoder;
  /** Whether that page is a guess, as neither a heading nor the wanted symbol spoke for any. */
  isGuess = false;
  /** Set for text that has said that it is UTF-8, in which a damaged character changes nothing. */
  isUtf8 = false;

  /** `usual` takes the place of Windows-1252 as the default. A page in which the wanted `symbol` appears makes sense too. */
  constructor(
    private readonly usual?: string,
    private readonly symbol = '',
  ) {}

  /** Decodes whole characters. */
  decode(bytes: Uint8Array): string {
    if (this.page) return decodeWith(this.page, bytes);
    try {
      return (this.isUtf8 ? lenientUtf8 : strictUtf8).decode(bytes);
    } catch {
      this.choosePage(bytes);
      return decodeWith(this.page ?? lenientUtf8, bytes);
    }
  }

  /** Chooses the code page from the start of the text. */
  choosePage(bytes: Uint8Array): void {
    const start = bytes.subarray(0, EVIDENCE);
    const names = [...(this.usual ? [this.usual] : []), ...CODE_PAGES.split(' ')];
    let best = -1;
    for (const page of names.flatMap((name) => decoderFor(name) ?? [])) {
      const text = decodeWith(page, start);
      const sense = senseOf(text) + Number(/[^ -~]/.test(this.symbol) && text.includes(this.symbol));
      if (sense > best) [this.page, best] = [page, sense];
    }
    this.isGuess = best === 0 && !this.usual;
    const likely = this.isGuess && likelyCodePage(start);
    if (likely) this.page = decoderFor(likely) ?? this.page;
  }
}
