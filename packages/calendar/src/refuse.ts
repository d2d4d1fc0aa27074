/** Throws an error such as `vwap: "Mars" is not a time zone such as America/New_York`. */
export function refuse(caller: string | undefined, got: unknown, reason: string): never {
  const shown = typeof got === 'string' ? JSON.stringify(got.slice(0, 40)) : String(got);
  throw new RangeError(`${caller ? `${caller}: ` : ''}${shown} ${reason}`);
}
