import { withHoles } from '@windrow/core-empty';
import type { rollingWeightedMean } from '@windrow/rolling';
import { checkArray, checkNumber, checkWindow } from '../checks.ts';
import { type Data, PIECE, readData, readPiece, scratch } from './data.ts';

const scratchMeans = /* @__PURE__ */ new Float64Array(PIECE);

/**
 * A rolling mean in which missing values count as 0. A size of 1 or less gives a copy of the data. `warmUp` can hold
 * the first result back.
 */
export function overWindow(name: string, mean: typeof rollingWeightedMean, data: Data, size: number, warmUp = () => 0) {
  const label = `${name}: data`;
  checkNumber(`${name}: size`, size);
  checkArray(label, data);
  if (size <= 1) return withHoles(readData(label, data));
  checkWindow(`${name}: size`, size, data.length);
  if (size > data.length) return withHoles(readData(label, data).fill(NaN));

  // Pieces overlap by a window, so a long window needs long pieces.
  const roomOf = (usual: Float64Array) =>
    4 * size > PIECE ? new Float64Array(Math.min(4 * size, data.length)) : usual;
  const [room, meansRoom] = [roomOf(scratch), roomOf(scratchMeans)];
  const result = withHoles([]);
  result.length = data.length;
  const first = warmUp();
  for (let from = 0; from + size <= data.length; from += room.length - size + 1) {
    const values = readPiece(label, data, from, room, 0);
    const means = mean(values, { period: size, out: meansRoom.subarray(0, values.length) });
    writePiece(result, from, means, Math.max(size - 1, first - from));
  }
  return result;
}

function writePiece(result: number[], offset: number, means: Float64Array, first: number): void {
  for (let i = first; i < means.length; i++) if (Number.isFinite(means[i])) result[offset + i] = means[i];
}
