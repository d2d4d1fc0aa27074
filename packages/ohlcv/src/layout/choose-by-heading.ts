import type { Field } from '../bars.ts';
import { isNumber } from '../cells/kinds.ts';
import { quoteAll } from '../price-file-error.ts';
import { isTurnoverOf } from './infer-volume.ts';
import type { Sample } from './sample.ts';
import { askForColumn, type Choice, mostly, prefer, type SampledColumn } from './sampled-column.ts';

const MONEY = /^(usd[tc]?|busd|eur|gbp|jpy|currency|to)$/;
const TRADE_SIZE = /^(amount|q|sz|s)$/i;
const freeOf = (columns: readonly SampledColumn[], { time, timeOfDay }: Choice) =>
  columns.filter((column) => column !== time && column !== timeOfDay);
const qualifierOf = (column?: SampledColumn | null) => column?.meaning?.qualifier ?? '';
const isIdle = ({ values }: SampledColumn) => values.every((cell) => /^[0.,]+$/.test(String(cell)));

function candidatesFor(field: Field, free: readonly SampledColumn[], sample: Sample): SampledColumn[] {
  const { choice } = sample;
  let found = free.filter(({ meaning }) => meaning?.field === field);
  // A column of words or flags is no price, whatever its heading suggests. A damaged close is still reported.
  const needsNumbers = ({ meaning }: SampledColumn) =>
    field === 'close' ? meaning?.adjusted : field !== 'symbol' && meaning?.rank !== 0;
  found = found.filter((column) => !needsNumbers(column) || column.values.length === 0 || mostly(column, isNumber));
  if (found.length < 2) return found;
  if (field === 'volume') {
    // A volume that is in use, and counted in the traded asset: the one that the pair's symbol starts with.
    const symbol = String(choice.symbol?.values[0] ?? '').toLowerCase();
    found = prefer(found, (column) => !isIdle(column));
    found = prefer(found, (column) => !MONEY.test(qualifierOf(column)));
    found = prefer(
      found,
      (column) => symbol.startsWith(qualifierOf(column)) || qualifierOf(column) === qualifierOf(choice.close),
    );
    const rivals = found.slice(0, 5);
    found = prefer(found, (column) => !rivals.some((rival) => isTurnoverOf(sample, column, rival)));
  } else if (choice.close) {
    // Bid Open goes with Bid Close.
    found = prefer(found, (column) => qualifierOf(column) === qualifierOf(choice.close));
  }
  const rank = Math.min(...found.map(({ meaning }) => meaning?.rank ?? 0));
  // Terse JSON uses l for the low and L for something else.
  return prefer(
    found.filter(({ meaning }) => meaning?.rank === rank),
    ({ name = '' }) => /(^|\.)[a-z]$/.test(name),
  );
}

/** The only column of numbers, whatever its name. A volume or a row number beside it does not count. */
export function onlyValues({ columns, choice }: Sample): SampledColumn {
  const isCounter = ({ values }: SampledColumn) =>
    values.every((cell, at) => Number(cell) === Number(values[0]) + at && Number(values[0]) <= 1);
  const numeric = prefer(freeOf(columns, choice), (column) => mostly(column, isNumber));
  const found = prefer(
    numeric,
    (column) => column.meaning?.field !== 'volume' && !(column.number === 1 && isCounter(column)),
  );
  if (found.length === 1 && (numeric.length === 1 || !found[0].meaning)) return found[0];
  const among = numeric.length > 0 ? numeric : columns;
  throw askForColumn('no-column', 'no heading says which column is the close', 'close', among);
}

/** Chooses the symbol, the prices and the volume by their headings. Two equally good headings are an ambiguity. */
export function chooseByHeading(sample: Sample): void {
  const { columns, choice, settings } = sample;
  let free = freeOf(columns, choice);
  if (settings.adjustedClose) free = takeAdjustedClose(free, choice);
  for (const field of ['symbol', 'close', 'open', 'high', 'low', 'volume'] as const) {
    if (choice[field] !== undefined) continue;
    const found = candidatesFor(field, free, sample);
    if (found.length > 1 && field !== 'symbol') {
      const cause = `several columns could be the ${field}: ${quoteAll(found.map(({ name }) => name))}`;
      throw askForColumn('ambiguous', cause, field, found);
    }
    choice[field] = found[0];
  }
  // The amount of a bar is money, but that of a trade is its size.
  if (settings.trades && choice.volume === undefined)
    choice.volume = free.find(({ name = '' }) => TRADE_SIZE.test(name));
  if (settings.trades) choice.close ??= free.find(({ name }) => name === 'p');
}

/** Chooses the adjusted close, and returns the columns that are left for the raw bar. */
function takeAdjustedClose(free: SampledColumn[], choice: Choice): SampledColumn[] {
  const raw = free.filter((column) => !column.meaning?.adjusted && column !== choice.adjustedClose);
  const hasRawClose = raw.some(({ meaning }) => meaning?.field === 'close');
  if (choice.close?.meaning?.adjusted && hasRawClose) [choice.adjustedClose, choice.close] = [choice.close, undefined];
  if (choice.adjustedClose === undefined) {
    choice.adjustedClose = free.find(({ meaning }) => meaning?.field === 'close' && meaning.adjusted);
  }
  return hasRawClose ? raw : free;
}
