import { isObject } from '@windrow/core-empty/internal';
import { quote } from '../errors.ts';
import { type Cells, isColumn, listOf } from './cells.ts';
import { findKey } from './keys.ts';
import { firstPresent } from './read-columns.ts';

const SYMBOL_KEYS = ['symbol', 'ticker', 'sym', 'instrument', 'pair', 's'];

const isName = (value: unknown): value is string => typeof value === 'string' && value !== '';
// A symbol may be a number such as 7203, but the `s` of Polygon's bars is a time and that of Alpaca's trades a size.
const symbolKeyOf = (bar: Record<string, unknown>) =>
  findKey(bar, SYMBOL_KEYS, isName) ??
  findKey(bar, ['symbol', 'ticker'], () => true) ??
  // Polygon's grouped bars have the ticker in `T`, beside the time in `t`.
  ('t' in bar && isName(bar.T) ? 'T' : undefined);

function symbolsOf(input: Record<string, unknown>, { bars }: Cells): unknown[] {
  if (!bars) {
    const key = findKey(input, SYMBOL_KEYS, isColumn);
    return key ? Array.from(listOf(input[key])) : [];
  }
  const first = firstPresent(bars);
  const key = isObject(first) && symbolKeyOf(first);
  return key ? Array.from(bars, (bar) => (isObject(bar) ? bar[key] : undefined)) : [];
}

/** Refuses bars that name more than one symbol: they would be taken for one series. */
export function requireOneSymbol(caller: string, input: object, cells: Cells): void {
  const named = symbolsOf(input as Record<string, unknown>, cells).filter(
    (each) => isName(each) || typeof each === 'number',
  );
  const [first, second] = new Set(named);
  if (second === undefined) return;
  throw new RangeError(
    `${caller}: the bars are of more than one symbol (${quote(first)}, ${quote(second)}). Group them by symbol first`,
  );
}
