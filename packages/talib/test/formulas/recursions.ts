import { back, c, each, ema, from, minus, recursion, sma, together, wilder } from './steps.ts';

/** Before the first bar, Ehlers' filters take the price to have been the same. */
const held = (x, i) => x[Math.max(i, 0)];

/** The functions in which every earlier bar still counts. */
export const RECURSIONS = {
  CVI: (high, low, n, roc) => c('ROC', [ema(minus(high, low), n)], roc),
  DOSC(x, n, first, second, signal) {
    const smoothed = ema(ema(c('RSI', [x], n), first), second);
    return minus(smoothed, sma(smoothed, signal));
  },
  EFI: (close, volume, n) => ema(c('MULT', [c('MOM', [close], 1), volume]), n),
  FISHER(high, low, n) {
    const price = c('MEDPRICE', [high, low]);
    const place = each([price, c('MIN', [price], n), c('MAX', [price], n)], (x, min, max) => (x - min) / (max - min));
    const clamped = (v) => (Math.abs(v) > 0.99 ? Math.sign(v) * 0.999 : v);
    const v = recursion(price, 0, (i, last) => (i < n - 1 ? 0 : clamped(0.66 * (place[i] - 0.5) + 0.67 * last)));
    const fisher = recursion(v, 0, (i, last) => Math.atanh(v[i]) + last / 2);
    return [from(n - 1, fisher), from(n - 1, back(fisher))];
  },
  HA(open, high, low, close) {
    const last = c('AVGPRICE', [open, high, low, close]);
    const first = recursion(open, NaN, (i, before) => (i === 0 ? open[0] + close[0] : before + last[i - 1]) / 2);
    return [first, each([high, first, last], Math.max), each([low, first, last], Math.min), last];
  },
  MCGD: (x, n) =>
    from(
      n - 1,
      recursion(x, x[0], (i, last) => last + (x[i] - last) / (n * (x[i] / last) ** 4)),
    ),
  RMA: wilder,
  RVIR(high, low, n, deviationPeriod) {
    const indices = [high, low].map((x) => {
      const moves = each(
        [c('MOM', [x], 1), c('STDDEV', [x], deviationPeriod, 1)],
        (change, size) => Math.sign(change) * size,
      );
      const [up, down] = [1, -1].map((side) =>
        wilder(
          moves.map((move) => Math.max(side * move, 0)),
          n,
        ),
      );
      return each([up, down], (up, down) => (100 * up) / (up + down));
    });
    return c('MEDPRICE', indices);
  },
  SUPERTREND(high, low, close, n, multiplier) {
    const range = c('ATR', [high, low, close], n);
    const [upper, lower] = [1, -1].map((side) =>
      recursion(close, NaN, (i, last) => {
        const band = (high[i] + low[i]) / 2 + side * multiplier * range[i];
        return i <= n || side * band < side * last || side * close[i - 1] > side * last ? band : last;
      }),
    );
    const trend = recursion(close, 0, (i, last) => {
      if (i <= n) return Number(i === n);
      return (last > 0 ? close[i] < lower[i] : close[i] > upper[i]) ? -last : last;
    });
    return [trend.map((side, i) => (side > 0 ? lower[i] : upper[i])), trend];
  },
  SWAK_BP(x, n, delta) {
    const gamma = 1 / Math.cos((4 * Math.PI * delta) / n);
    const a = gamma - Math.sqrt(gamma * gamma - 1);
    const beta = Math.cos((2 * Math.PI) / n);
    return recursion(x, 0, (i, y1, y2) => ((1 - a) / 2) * (x[i] - held(x, i - 2)) + (1 + a) * beta * y1 - a * y2);
  },
  SWAK_GAUSS(x, n) {
    const b = 2.415 * (1 - Math.cos((2 * Math.PI) / n));
    const a = Math.sqrt(b * b + 2 * b) - b;
    return recursion(x, x[0], (i, y1, y2) => a * a * x[i] + 2 * (1 - a) * y1 - (1 - a) ** 2 * y2);
  },
  SWAK_HP(x, n) {
    const w = (2 * Math.PI) / n;
    const a = (Math.cos(w) + Math.sin(w) - 1) / Math.cos(w);
    return recursion(x, 0, (i, y1) => (1 - a / 2) * (x[i] - held(x, i - 1)) + (1 - a) * y1);
  },
  TSI(x, first, second) {
    const change = c('MOM', [x], 1);
    const twice = (line) => ema(ema(line, first), second);
    return each([twice(change), twice(change.map(Math.abs))], (net, all) => (100 * net) / all);
  },
  WAD: (high, low, close) =>
    recursion(close, 0, (i, total) => {
      if (close[i] > close[i - 1]) return total + close[i] - Math.min(low[i], close[i - 1]);
      return close[i] < close[i - 1] ? total + close[i] - Math.max(high[i], close[i - 1]) : total;
    }),
  WAVETREND(high, low, close, channel, average, signal) {
    const price = c('TYPPRICE', [high, low, close]);
    const gap = minus(price, ema(price, channel));
    const wt1 = ema(
      each([gap, ema(gap.map(Math.abs), channel)], (gap, mean) => gap / (0.015 * mean)),
      average,
    );
    return together(wt1, sma(wt1, signal));
  },
  ZLEMA: (x, n) =>
    ema(
      each([x, back(x, Math.floor((n - 1) / 2))], (now, then) => 2 * now - then),
      n,
    ),
};
