import { FIELD_NAMES } from './input/keys.ts';
import { readColumns } from './input/read-columns.ts';
import { BATCH_LIMIT, STREAM_LIMIT } from './limits.ts';
import { requireChoice, requireOptions, requirePositive } from './options.ts';
import { advance, emptyWall, latestBricks, type Wall } from './renko-wall.ts';
import type { Builder, BuilderState } from './streams/builder.ts';
import { type BarStream, restoreStream, startStream } from './streams/stream.ts';
import type { BarsInput, BarValues, Columns, ColumnsOf } from './types.ts';

/** Options of `renko`. */
export interface RenkoOptions {
  /** The height of a brick. */
  size: number;
  /** Each row is a trade, so that in a stream those of the same time all count. */
  trades?: boolean;
}

function checkedSize(options: RenkoOptions): number {
  requireOptions('renko', options, ['size', 'trades']);
  requireChoice('renko', 'trades', options.trades, [true, false]);
  requirePositive('renko', 'size', options.size);
  return options.size;
}

function renkoColumns(input: BarsInput, options: RenkoOptions): Columns {
  const size = checkedSize(options);
  const { time, close, volume } = readColumns('renko', input);

  // The bricks are counted first, so that none is allocated for a call that is refused.
  const moves: [bar: number, wall: Wall][] = [];
  const wall = emptyWall();
  let count = 0;
  for (let i = 0; i < close.length; i++) {
    advance(wall, size, close[i], volume?.[i] ?? NaN, BATCH_LIMIT, BATCH_LIMIT - count);
    count += wall.added;
    if (wall.added) moves.push([i, { ...wall }]);
  }

  const fields = FIELD_NAMES.filter((field) => (field !== 'time' || time) && (field !== 'volume' || volume));
  const bricks = Object.fromEntries(fields.map((field) => [field, new Float64Array(count)]));
  let at = 0;
  for (const [i, move] of moves) {
    for (const brick of latestBricks(move, size, { time: time?.[i], volume: volume?.[i] })) {
      for (const field of fields) bricks[field][at] = brick[field];
      at++;
    }
  }
  return bricks;
}

function renkoBuilder(options: RenkoOptions): Builder<Brick[]> {
  const size = checkedSize(options);
  const bricksAt = ({ bar, tally }: BuilderState) =>
    bar && tally?.added ? [...latestBricks(tally as Wall, size, bar)] : [];
  return {
    name: 'renko',
    options: { ...options },
    tallyKeys: Object.keys(emptyWall()),
    step({ tally }, { values }) {
      const wall = { ...emptyWall(), ...tally };
      advance(wall, size, values.close, values.volume ?? NaN, STREAM_LIMIT);
      return { bar: values, tally: wall };
    },
    valueAt: (state) => bricksAt(state) as Brick[],
    closedBy: bricksAt,
  };
}

type Price = 'open' | 'high' | 'low';
type Brick = BarValues & Record<Price, number>;

export interface Renko {
  <Input extends BarsInput>(bars: Input, options: RenkoOptions): ColumnsOf<Input> & Record<Price, Float64Array>;
  /** The same for a live feed: `update(bar)` gives the bricks that this bar completes, often none. */
  stream(options: RenkoOptions): BarStream<Brick[], Brick>;
  /** A stream that goes on from a snapshot. */
  restore(snapshot: unknown): BarStream<Brick[], Brick>;
}

/**
 * Renko bricks from closes, counted from the first close. A brick is added for each `size` that the close goes beyond
 * the last brick, so a reversal takes twice that. A brick has the time of the bar that completed it.
 *
 * @example renko([10, 11, 14.5, 13, 9.5], { size: 2 }).close // [12, 14, 10]
 */
export const renko = Object.assign((bars: BarsInput, options: RenkoOptions) => renkoColumns(bars, options), {
  stream: (options: RenkoOptions) => startStream<Brick[], Brick>(renkoBuilder(options)),
  restore: (snapshot: unknown) => restoreStream<RenkoOptions, Brick[], Brick>('renko', snapshot, renkoBuilder),
}) as Renko;
