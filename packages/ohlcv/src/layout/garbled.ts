import { PriceFileError, quote } from '../price-file-error.ts';
import { type Remark, remarkOf } from '../remark.ts';

const ADVICE = {
  option: 'encoding',
  choices: ['gbk', 'shift_jis', 'cp949', 'big5', 'windows-1251', 'windows-1250'],
} as const;

/** Western text has an accent here and there. Another script, read in its code page, has little else. */
export const isGarbled = (text: string): boolean => {
  const outside = text.replace(/[ -~]/g, '').length;
  return outside >= 3 && outside * 2 >= text.length;
};

const causeOf = (text: string) =>
  `the file is not UTF-8, and ${quote(text)} is no known heading in any usual code page`;

/** The error that takes the place of one about columns, whose headings the user could not read either. */
export const unknownEncoding = (text: string): PriceFileError => new PriceFileError('ambiguous', causeOf(text), ADVICE);

/** The remark on a file that could be read all the same. */
export const remarkOnEncoding = (text: string): Remark =>
  remarkOf('encoding', `the file is not UTF-8, and ${quote(text)} may be garbled`, ADVICE);
