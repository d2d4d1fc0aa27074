import type { Field } from '../bars.ts';
import { isNumber } from '../cells/kinds.ts';
import { quoteAll } from '../price-file-error.ts';
import { askForColumn, type Choice, mostly, prefer, type SampledColumn } from './sampled-column.ts';

const MONEY = /^(usd[tc]?|busd|eur|gbp|jpy|currency|to)$/;
const qualifierOf = (column?: SampledColumn | null) => column?.meaning?.qualifier ?? '';
const isIdle = ({ values }: SampledColumn) => values.every((cell) => /^[0.,]+$/.test(String(cell)));

function candidatesFor(field: Field, free: readonly SampledColumn[], choice: Choice): SampledColumn[] {
  let found = free.filter(({ meaning }) => meaning?.field === field);
  if (field === 'volume') {
    // A volume that is in use, and counted in the traded asset: the one that the pair's symbol starts with.
    const symbol = String(choice.symbol?.values[0] ?? '').toLowerCase();
    found = prefer(found, (column) => !isIdle(column));
    found = prefer(found, (column) => !MONEY.test(qualifierOf(column)));
    found = prefer(
      found,
      (column) => symbol.startsWith(qualifierOf(column)) || qualifierOf(column) === qualifierOf(choice.close),
    );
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
function onlyValues(free: readonly SampledColumn[], columns: readonly SampledColumn[]): SampledColumn {
  const isCounter = ({ values }: SampledColumn) =>
    values.every((cell, at) => Number(cell) === Number(values[0]) + at && Number(values[0]) <= 1);
  const numeric = prefer([...free], (column) => mostly(column, isNumber));
  const found = prefer(
    numeric,
    (column) => column.meaning?.field !== 'volume' && !(column.number === 1 && isCounter(column)),
  );
  if (found.length === 1 && (numeric.length === 1 || !found[0].meaning)) return found[0];
  throw askForColumn(
    'no-column',
    'no heading says which column is the close',
    'close',
    numeric.length > 0 ? numeric : columns,
  );
}

/** Chooses the symbol, the prices and the volume by their headings. Two equally good headings are an ambiguity. */
export function chooseByHeading(columns: readonly SampledColumn[], choice: Choice): void {
  const free = columns.filter((column) => column !== choice.time && column !== choice.timeOfDay);
  for (const field of ['symbol', 'close', 'open', 'high', 'low', 'volume'] as const) {
    if (choice[field] !== undefined) continue;
    const found = candidatesFor(field, free, choice);
    if (found.length > 1 && field !== 'symbol') {
      const cause = `several columns could be the ${field}: ${quoteAll(found.map(({ name }) => name))}`;
      throw askForColumn('ambiguous', cause, field, found);
    }
    choice[field] = found[0] ?? (field === 'close' ? onlyValues(free, columns) : undefined);
  }
}
