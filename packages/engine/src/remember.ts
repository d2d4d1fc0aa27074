/** Things that were costly to make, each with the list of values that it was made from. Newest first. */
export type Memo<Thing> = [key: unknown[], thing: Thing][];

/** What the memo holds for `key`, or else what `make` gives, which it then holds. */
export function remember<Thing>(memo: Memo<Thing>, key: unknown[], make: () => Thing): Thing {
  for (const [known, thing] of memo) {
    if (known.length === key.length && known.every((value, k) => Object.is(value, key[k]))) return thing;
  }
  const thing = make();
  memo.unshift([key, thing]);
  return thing;
}
