import { barsFor, fieldsRead, mapColumns, withPrices } from './subject.ts';

/** The bars with a missing field here and there, and the indices of those gaps. */
export function withGaps(definition, bars, random) {
  const holed = mapColumns(bars, (column) => column.slice());
  const fields = fieldsRead(definition);
  const gaps = [0, 5, 6, 150, 151, 152, 170 + Math.floor(random() * 50)];
  for (const i of gaps) holed[fields[i % fields.length]][i] = i % 2 ? NaN : Infinity;
  return { holed, gaps };
}

const ordinary = barsFor(400, 9);

/** Bars that each run from the last close to the next without a shadow, so that a trend is wholly one-sided. */
function through(closeAt) {
  const close = ordinary.close.map((_, i) => closeAt(i));
  const open = close.map((_, i) => close[Math.max(i - 1, 0)]);
  const [high, low] = [Math.max, Math.min].map((pick) => close.map((price, i) => pick(price, open[i])));
  return { ...ordinary, open, high, low, close, x: close, y: close.map((price) => 0.3 * price + 0.1) };
}

// Uneven steps, and prices that double many times over, so that their differences and sums are rounded.
const climb = (i) => 0.1 * 1.07 ** i + 0.000013 * ordinary.close[i];

/** Ordinary prices, then in turn coarse ones, a standstill, a seesaw, and a wild tick each way. */
export const awkward = withPrices(ordinary, (price, i) => {
  if (i < 100) return price;
  if (i < 160) return Math.round(price / 3) * 0.7;
  if (i < 240) return 0.3;
  if (i < 280) return i % 2 ? 0.1 : 0.7;
  return i === 300 ? price * 1e15 : i === 350 ? price * 1e-15 : price;
});
awkward.volume = ordinary.volume.map((volume, i) => (i >= 200 && i < 230 ? 0 : volume * 0.1));

/** Sound bars that drive an indicator to the ends of its range, where rounding could take it beyond. */
export const extremes = {
  ordinary,
  awkward,
  rising: through(climb),
  falling: through((i) => climb(399 - i)),
  straight: through((i) => 0.1 + 0.7 * i),
  'rising in fits': through((i) => climb(i - (i % 3))),
  'falling in fits': through((i) => climb(399 - i + (i % 3))),
  'up, flat and down': through((i) => climb(Math.min(i, 150, 399 - i))),
  gapping: withPrices(ordinary, (_, i) => climb(i)),
};
