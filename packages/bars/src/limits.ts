/** The most bars that `fill` or `renko` may make up in one call. Six columns of this length take 480 MB. */
export const BATCH_LIMIT = 10_000_000;

/** The same for one bar of a stream, which gives objects. */
export const STREAM_LIMIT = 1_000_000;

export function refuseToMake(caller: string, limit: number, what: string, advice: string): never {
  throw new RangeError(
    `${caller}: this would make more than the limit of ${limit.toLocaleString('en-US')} ${what}. ${advice}`,
  );
}
