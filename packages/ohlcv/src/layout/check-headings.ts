import type { Remark } from '../read-options.ts';
import { remarkOf } from '../remark.ts';
import { isBesideBar } from './headings.ts';
import { NEARLY_ALL, shareWithin } from './infer-prices.ts';
import { isTurnoverOf } from './infer-volume.ts';
import type { Sample } from './sample.ts';
import { labelOf } from './sampled-column.ts';

/** A volume that is another column times the price is the turnover, whatever its heading. */
function checkVolume(sample: Sample): Remark[] {
  const { choice, settings } = sample;
  const { volume } = choice;
  if (!volume || settings.columns?.volume) return [];
  // An amount is money to some, and the quantity to others.
  const rivals = sample.unused(({ meaning, name = '' }) =>
    meaning ? meaning.field === 'volume' : !isBesideBar(name) || /^amount$/i.test(name),
  );
  const counted = volume.values.length >= 3 && rivals.slice(0, 20).find((rival) => isTurnoverOf(sample, volume, rival));
  if (!counted) return [];
  choice.volume = counted;
  const cause = `${labelOf(counted)} was taken for the volume, since ${labelOf(volume)} is its value in money`;
  return [remarkOf('inferred-columns', cause)];
}

/** A close that often lies outside its bar, where another does not, belongs to the day before or to another market. */
function checkClose(sample: Sample): Remark[] {
  const { choice, settings } = sample;
  const { close, high, low } = choice;
  if (!close || !high || !low || close.values.length < 5 || settings.columns?.close) return [];
  const rivals = sample.unused(({ meaning }) => meaning?.field === 'close' && meaning.rank <= 2);
  if (rivals.length === 0 || shareWithin(sample, close, low, high) > 0.5) return [];
  const fitting = rivals.find((rival) => shareWithin(sample, rival, low, high) >= NEARLY_ALL);
  if (!fitting) return [];
  choice.close = fitting;
  const cause = `${labelOf(fitting)} was taken for the close, since ${labelOf(close)} lies outside the high and the low`;
  return [remarkOf('inferred-columns', cause)];
}

/** An open that always repeats the close before it, even outside its own bar, is a reference price and no trade. */
function checkOpen(sample: Sample): Remark[] {
  const { choice, settings } = sample;
  const { open, high, low, close } = choice;
  if (!open || !high || !low || !close || open.values.length < 5 || settings.columns?.open) return [];
  const rivals = sample.unused(({ meaning }) => meaning?.field === 'open' && !meaning.adjusted);
  if (rivals.length === 0 || sample.jump(close, open) > 0 || shareWithin(sample, open, low, high) === 1) return [];
  const fitting = rivals.find((rival) => shareWithin(sample, rival, low, high) === 1);
  if (!fitting) return [];
  choice.open = fitting;
  const cause = `${labelOf(fitting)} was taken for the open, since ${labelOf(open)} repeats the close before it`;
  return [remarkOf('inferred-columns', cause)];
}

function checkRange(sample: Sample): Remark[] {
  const { high, low } = sample.choice;
  if (!high || !low || high.values.length < 3) return [];
  // Nearly every file is cleared by its first row, without reading the rest.
  if (Number(high.cells[0]) >= Number(low.cells[0])) return [];
  const [highs, lows] = [sample.numbers(high), sample.numbers(low)];
  if (highs.filter((value, at) => value < lows[at]).length < NEARLY_ALL * high.values.length) return [];
  const cause = `the high (${labelOf(high)}) is below the low (${labelOf(low)}) in the first rows`;
  return [remarkOf('doubtful-columns', cause, { option: 'columns', field: 'high' })];
}

function checkTime({ choice, columns }: Sample): Remark[] {
  const parts = choice.time === undefined ? columns.filter(({ meaning }) => meaning?.field === 'time') : [];
  if (parts.length < 2) return [];
  const cause = `the bars have no times and keep the file's order, as no one of ${parts.map(labelOf).join(', ')} is a whole date`;
  return [remarkOf('unused-columns', cause)];
}

function checkAdjustment({ choice }: Sample): Remark[] {
  const { close, high, low } = choice;
  const range = high ?? low;
  if (!close?.meaning?.adjusted || !range || range.meaning?.adjusted) return [];
  const cause = `the close (${labelOf(close)}) is adjusted but the highs and lows are not, so they part at each split or dividend`;
  return [remarkOf('adjusted-close', cause, { option: 'adjustedClose' })];
}

/** Holds the chosen columns against the first rows. Chooses again where the rows leave no doubt, and says what it found. */
export function checkHeadings(sample: Sample): Remark[] {
  return [checkClose, checkOpen, checkVolume, checkRange, checkTime, checkAdjustment].flatMap((check) => check(sample));
}
