import { describeFault, type FaultDetails } from './price-file-error.ts';
import type { Remark, RemarkCode } from './read-options.ts';

export const remarkOf = (code: RemarkCode, cause: string, details: FaultDetails = {}): Remark => ({
  code,
  ...describeFault(cause, details),
});
