/**
 * The busiest row, and the first and last row of the value area. That grows from the busiest row, each time by the
 * busier of its two neighbours, until it holds `percent` of the volume. Of equal rows, the higher is taken.
 */
export function rowsOfValue(volume: Float64Array, percent: number): Record<'busiest' | 'first' | 'last', number> {
  const busiest = volume.lastIndexOf(Math.max(...volume));
  const wanted = (volume.reduce((sum, amount) => sum + amount) * percent) / 100;
  let [first, last, held] = [busiest, busiest, volume[busiest]];
  while (held < wanted && last - first + 1 < volume.length) {
    const growsUp = first === 0 || (last + 1 < volume.length && volume[last + 1] >= volume[first - 1]);
    if (growsUp) last++;
    else first--;
    held += volume[growsUp ? last : first];
  }
  return { busiest, first, last };
}
