/** Things that were costly to make, each with the list of values that it was made from. */
export type Memo<Thing> = { key: unknown[]; thing: Thing }[];

function isSameKey(a: unknown[], b: unknown[]): boolean {
  if (a.length !== b.length) return false;
  for (let k = 0; k < a.length; k++) if (!Object.is(a[k], b[k])) return false;
  return true;
}

/** What the memo holds for `key`, if anything. The search starts with what was added last. */
export function recall<Thing>(memo: Memo<Thing>, key: unknown[]): Thing | undefined {
  for (let k = memo.length - 1; k >= 0; k--) if (isSameKey(memo[k].key, key)) return memo[k].thing;
  return undefined;
}
