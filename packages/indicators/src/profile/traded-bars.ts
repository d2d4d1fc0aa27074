import { type Bars, choiceOption, defineIndicator, integerOption, type Line, numberOption } from '@windrow/engine';
import { fieldOf } from '@windrow/engine/internal';
import { atLeast } from '@windrow/rolling/operators';
import { previousOrFirst } from '../shared/previous-or-first.ts';

type Needed = 'high' | 'low' | 'close' | 'volume';
export type ProfileBars = Bars<Needed>;

export const profileOptions = {
  rows: integerOption(24, 'Number of price rows', 1, 10_000),
  valueArea: numberOption(70, 'The percentage of the volume in the value area', { min: 0, max: 100 }),
  allocation: choiceOption(['spread', 'whole'], "How a bar's volume is given to the rows that it reaches"),
};

// As definitions, these read every form of bars, and check them and the options in the words of all the others.
const common = { name: 'volumeProfile', options: profileOptions, outputs: ['high', 'low', 'volume', 'isUp'] } as const;

const sided = ({ high, low, close, volume }: Record<Needed, Line>, start: Line) => ({
  high,
  low,
  volume,
  isUp: atLeast(close, start),
});

const withOpens = defineIndicator({
  ...common,
  inputs: ['open', 'high', 'low', 'close', 'volume'],
  wire: (bars) => sided(bars, bars.open),
});

const withoutOpens = defineIndicator({
  ...common,
  inputs: ['high', 'low', 'close', 'volume'],
  wire: (bars) => sided(bars, previousOrFirst(bars.close)),
});

/** The range, volume and side of each bar that has all its fields. */
export function readTrades(bars: ProfileBars, options: Parameters<typeof withOpens>[1]) {
  // An iterator can be read only once.
  const given = Symbol.iterator in Object(bars) ? [...(bars as Iterable<unknown>)] : bars;
  const sample = Array.isArray(given) ? given.find(Boolean) : given;
  const read = fieldOf(Object(sample), 'open') === undefined ? withoutOpens : withOpens;
  const { high, low, volume, isUp } = read(given as Bars, options);
  // A bar with its high and low swapped still says where its volume traded.
  return Array.from(volume, (amount, i) => ({
    low: Math.min(low[i], high[i]),
    high: Math.max(low[i], high[i]),
    volume: amount,
    isUp: isUp[i] === 1,
  })).filter((bar) => !Number.isNaN(bar.volume));
}
