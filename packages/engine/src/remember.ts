/** Things that were costly to make, each with the list of values that it was made from. Newest first. */
export type Memo<Thing> = [key: unknown[], thing: Thing][];

/** What the memo holds for `key`, or else what `make` gives, which it then holds. */
export function remember<Thing>(memo: Memo<Thing>, key: unknown[], make: () => Thing): Thing {
  for (const entry of memo) {
    let k = key.length;
    if (entry[0].length === k) while (k-- && Object.is(entry[0][k], key[k]));
    if (k < 0) return entry[1];
  }
  const thing = make();
  memo.unshift([key, thing]);
  return thing;
}
