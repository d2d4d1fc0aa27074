import { isObject } from '@windrow/core-empty/internal';

/** What every error of a set starts with. */
export const CALLER = 'indicatorSet';

/** Options after the bars, such as `out` or `tail`, would otherwise be ignored. The index that `map` passes is fine. */
export function refuseOptions(options: unknown): void {
  if (isObject(options))
    throw new TypeError(`${CALLER}: bars take no options. Give them to indicatorSet, with or each`);
}

/** An error from within `place`, such as a member, made to name it. Errors of a user's own classes stay as they are. */
export function located(error: unknown, place: string): unknown {
  const Kind = [TypeError, RangeError].find((kind) => (error as Error | undefined)?.constructor === kind);
  if (!Kind) return error;
  const reason = (error as Error).message.replace(`${CALLER}: `, '');
  return new Kind(`${CALLER}: ${place}: ${reason}`, { cause: error });
}
