import { type FaultDetails, PriceFileError, quote, quoteAll } from '../price-file-error.ts';

/** The error for a file of several symbols, side by side or in a column, when none was chosen. */
export function severalSymbols(choices: readonly string[], place?: FaultDetails, soFar = false): PriceFileError {
  const count = choices.length > 12 ? `${choices.length}` : 'several';
  const start = soFar ? 'the input holds several symbols, among them' : `the file holds ${count} symbols:`;
  const cause = `${start} ${quoteAll(choices)}`;
  return new PriceFileError('ambiguous', cause, { ...place, option: 'symbol', choices });
}

/** The error for a file that holds only other symbols than the chosen one. */
export function noSuchSymbol(wanted: string | undefined, choices: readonly string[]): PriceFileError {
  return new PriceFileError('no-bars', `the file has no symbol ${quote(wanted)}`, { option: 'symbol', choices });
}
