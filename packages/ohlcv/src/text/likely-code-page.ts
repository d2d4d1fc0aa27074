/**
 * The bytes of the everyday characters of some code pages, with a byte to a character. Korean fits the two Chinese
 * patterns too, and so comes before them.
 */
const EVERYDAY: [page: string, characters: RegExp][] = [
  ['shift_jis', /[\x81-\x83\x88-\x9f][\x40-\x7e\x80-\xfc]/g],
  ['euc-kr', /[\xa1-\xa3\xb0-\xc8][\xa1-\xfe]/g],
  ['gbk', /[\xa1-\xa3\xb0-\xd7][\xa1-\xfe]/g],
  ['big5', /[\xa1-\xc6][\x40-\x7e\xa1-\xfe]/g],
  ['windows-1251', /[\xa8\xb8\xc0-\xff]/g],
];
/** Western text has accents and currency signs, but never four in a row. */
const OTHER_SCRIPT = /[\x80-\xff]{4}|([\x81-\x9f][^\n]){3}/;

const countOutsideAscii = (text: string) => text.match(/[\x80-\xff]/g)?.length ?? 0;

/** The code page in which nine tenths of some text in another script are everyday characters, if there is one. */
export function likelyCodePage(bytes: Uint8Array): string | undefined {
  const text = String.fromCharCode(...bytes);
  if (!OTHER_SCRIPT.test(text)) return undefined;
  const mostLeft = countOutsideAscii(text) / 10;
  return EVERYDAY.find(([, characters]) => countOutsideAscii(text.replace(characters, '')) <= mostLeft)?.[0];
}
