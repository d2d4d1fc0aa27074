import { sp500, toRows } from '@windrow/testkit/bars';
import * as windrow from 'windrow';
import { type Comparison, columnsOf, compare } from './compare.ts';
import type { Row } from './row.ts';

export type Exports = Record<string, unknown>;

type Prices = Record<'open' | 'high' | 'low' | 'close' | 'volume', number[]>;

const BAR_COUNT = 2000;

const market = sp500();
const firstOf = (column: Float64Array) => [...column.subarray(0, BAR_COUNT)];
const marketBars: Prices = {
  open: firstOf(market.open),
  high: firstOf(market.high),
  low: firstOf(market.low),
  close: firstOf(market.close),
  volume: firstOf(market.volume),
};

/** A class in the style of trading-signals. */
interface Fed {
  inputShape?: string;
  add(input: unknown): unknown;
  getResult(): unknown;
}

const isFed = (result: object): result is Fed => 'add' in result;

function evaluate(code: string, library: Exports, bars: Prices): object {
  const names = { ...library, ...bars, bars };
  const used = Object.entries(names).filter(([name]) => code.includes(name) && name !== 'default');
  return new Function(...used.map(([name]) => name), `return (${code});`)(...used.map(([, value]) => value));
}

/** Runs both calls of a row. An instance of a class is fed bar by bar, with what their class says that it takes. */
export function runRow(row: Row, library: Exports, bars = marketBars): Comparison {
  const theirs = evaluate(row.theirs, library, bars);
  const shape = isFed(theirs) ? theirs.inputShape?.toLowerCase() : undefined;
  const inputs: unknown[] = shape === 'price' ? bars.close : shape === 'volume' ? bars.volume : toRows(bars);
  const resultsOf = (made: object) =>
    columnsOf(isFed(made) ? inputs.map((input) => made.add(input) ?? (row.isHeld ? made.getResult() : null)) : made);
  return compare(resultsOf(theirs), resultsOf(evaluate(row.ours, windrow, bars)), row);
}
