import { PriceFileError } from '../price-file-error.ts';

const USE_FILES = 'which @windrow/files opens';
const UNPACK = 'unpack it first';

/** The first bytes of files that are no text, or none that can be read. */
const SIGNATURES: [start: string, kind: string][] = [
  ['PK\x03\x04', `a workbook or a zip archive, ${USE_FILES}`],
  ['\x1f\x8b', `compressed with gzip, ${USE_FILES}`],
  ['PAR1', `a Parquet file, ${USE_FILES}`],
  ['\xd0\xcf\x11\xe0', 'an old .xls workbook, or one with a password; save it as .xlsx without one, or as CSV'],
  ['ARROW1\0', 'a Feather (Arrow) file; export it as Parquet or CSV'],
  ['FEA1', 'a Feather (Arrow) file; export it as Parquet or CSV'],
  ['\x28\xb5\x2f\xfd', `compressed with zstd; ${UNPACK}`],
  ['\xfd7zX', `compressed with xz; ${UNPACK}`],
  ['BZh', `compressed with bzip2; ${UNPACK}`],
  ['7z\xbc\xaf', `compressed with 7-Zip; ${UNPACK}`],
  ['Rar!', `compressed with RAR; ${UNPACK}`],
  ['%PDF', 'a PDF document; export the prices as CSV'],
  ['\xff\xfe\0\0', 'in UTF-32; save it as UTF-8'],
  ['\0\0\xfe\xff', 'in UTF-32; save it as UTF-8'],
];

/** Refuses a file by its first bytes, given as one character each, and says what it is. */
export function refuseBinary(start: string): void {
  const kind = SIGNATURES.find(([signature]) => start.startsWith(signature))?.[1];
  if (kind) throw new PriceFileError('not-text', `the file is ${kind}`);
}
