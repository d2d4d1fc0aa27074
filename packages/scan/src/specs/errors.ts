import { type Field, PriceFileError } from '@windrow/ohlcv';

/** A fault in a spec or an option, which no input could make good. The command exits with 2 for it. */
export class UsageError extends Error {}

/** The message of anything thrown. */
export const messageOf = (error: unknown): string => (error instanceof Error ? error.message : String(error));

/** The error for a bar field that something needs and the input lacks. */
export const lacks = (user: string, field: Field): Error =>
  new PriceFileError('no-column', `no column was found for the ${field}, which ${user} needs`, {
    option: 'columns',
    field,
  });
