import { type Field, PRICES } from '../bars.ts';
import type { Remark } from '../read-options.ts';
import { remarkOf } from '../remark.ts';
import { isBesideBar } from './headings.ts';
import { inferPrices, isNear, NEARLY_ALL, shareWithin } from './infer-prices.ts';
import { couldBeVolume, volumeByTurnover } from './infer-volume.ts';
import type { Sample } from './sample.ts';
import { choicesOf, labelOf, type SampledColumn } from './sampled-column.ts';

/** The unused columns of numbers whose headings are unknown, or only hint at a field. */
const namelessIn = (sample: Sample): SampledColumn[] =>
  sample.unused(({ meaning, name = '' }) => (meaning ? meaning.rank >= 4 : !isBesideBar(name)));

/** Works out the fields that no heading named, as far as the rows allow. Returns those that it has filled. */
function inferMissing(sample: Sample): Field[] {
  const { choice, settings } = sample;
  const missing = PRICES.filter((field) => choice[field] === undefined);
  const prices = missing.length > 0 && !settings.trades ? inferPrices(sample, namelessIn(sample)) : undefined;
  const filled: Field[] = prices ? [...missing] : [];
  for (const field of prices ? missing : []) choice[field] = prices?.[field];
  if (choice.volume !== undefined || !(settings.trades || PRICES.every((field) => choice[field]))) return filled;
  const counts = namelessIn(sample).filter((column) => couldBeVolume(sample, column));
  // Where the prices have known headings, a lone column with an unknown one is more likely something else.
  choice.volume =
    volumeByTurnover(sample, counts) ?? (filled.length > 1 && counts.length === 1 ? counts[0] : undefined);
  return choice.volume ? [...filled, 'volume'] : filled;
}

/** A field that some unused columns could fill, with those columns, for a remark to name. */
function likelyUnused(sample: Sample): [Field, SampledColumn[]] | undefined {
  const { choice } = sample;
  const { close, high, low } = choice;
  const nameless = namelessIn(sample).slice(0, 40);
  if (!close || nameless.length === 0) return undefined;
  const missing = PRICES.find((field) => choice[field] === undefined);
  const prices = nameless.filter((column) => isNear(sample, column, close));
  if (missing) {
    const isAbove = (column: SampledColumn) => sample.share([column, close], ([a, b]) => a >= b) >= NEARLY_ALL;
    const isBelow = (column: SampledColumn) => sample.share([column, close], ([a, b]) => a <= b) >= NEARLY_ALL;
    const enclose = prices.length > 1 && prices.some(isAbove) && prices.some(isBelow);
    if (prices.length > 0 && (enclose || choice.open || high || low)) return [missing, prices];
  }
  if (!high || !low) return undefined;
  const closes = prices.filter((column) => shareWithin(sample, column, low, high) >= NEARLY_ALL);
  const isLastPrice = close.meaning && close.meaning.rank >= 2 && !sample.settings.columns?.close;
  if (isLastPrice && closes.length > 0) return ['close', closes];
  const counts = choice.volume === undefined ? nameless.filter((column) => couldBeVolume(sample, column)) : [];
  return counts.length > 0 ? ['volume', counts] : undefined;
}

/** Fills in the rest of a bar from columns without a known heading, and remarks on any that it must leave unused. */
export function completeBar(sample: Sample): Remark[] {
  if (namelessIn(sample).length === 0) return [];
  const remarks: Remark[] = [];
  const taken = inferMissing(sample).flatMap((field) => {
    const column = sample.choice[field];
    return column ? [`${labelOf(column)} for the ${field}`] : [];
  });
  if (taken.length > 0) remarks.push(remarkOf('inferred-columns', `going by the rows, took ${taken.join(', ')}`));
  const [field, unused] = likelyUnused(sample) ?? [];
  if (unused) {
    const cause = `not read, though the numbers could be part of a bar: ${unused.slice(0, 6).map(labelOf).join(', ')}`;
    remarks.push(remarkOf('unused-columns', cause, { option: 'columns', field, choices: choicesOf(unused) }));
  }
  return remarks;
}
