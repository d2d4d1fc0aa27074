import { describeFault, type FaultDetails, type FaultReport } from './price-file-error.ts';

/** The kinds of remark. docs/price-files.md describes each. */
export type RemarkCode =
  'adjusted-close' | 'doubtful-columns' | 'encoding' | 'inferred-columns' | 'skipped-row' | 'unused-columns';

/** Something that the user should know about a file that was read. It has the fields of a `PriceFileError`. */
export interface Remark extends FaultReport {
  readonly code: RemarkCode;
}

export const remarkOf = (code: RemarkCode, cause: string, details: FaultDetails = {}): Remark => ({
  code,
  ...describeFault(cause, details),
});
