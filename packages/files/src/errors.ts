import { PriceFileError, type ReadOptions } from '@windrow/ohlcv';

/** The most bytes to accept, packed or unpacked. The default is that of the readers. */
export const limitOf = ({ maxBytes = 2 ** 32 }: ReadOptions): number => maxBytes;

/** Refuses a size that is over the limit. */
export function checkSize(size: number, limit: number): void {
  if (size <= limit) return;
  throw new PriceFileError('limit', `the input is larger than ${limit} bytes when unpacked`, { option: 'maxBytes' });
}

/**
 * Whatever goes wrong in a library's reading of `what` means that it is damaged. The library's own words would mean
 * nothing to a user, so they are kept only as the error's `cause`.
 */
export function asDamage(what: string, cause: unknown): PriceFileError {
  if (cause instanceof PriceFileError) return cause;
  return Object.assign(new PriceFileError('damaged', `the ${what} is damaged or cut short`), { cause });
}
