import { back, c, each, from, minus, over, sma, sum, together, travel } from './steps.ts';

/** The functions of the last few bars. */
export const WINDOWS = {
  AC(high, low, fast, slow, signal) {
    const awesome = WINDOWS.AO(high, low, fast, slow);
    return minus(awesome, sma(awesome, signal));
  },
  AO: (high, low, fast, slow) => minus(...[fast, slow].map((n) => sma(c('MEDPRICE', [high, low]), n))),
  CE(high, low, close, n, multiplier) {
    const room = c('ATR', [high, low, close], n).map((range) => multiplier * range);
    return [minus(c('MAX', [high], n), room), c('ADD', [c('MIN', [low], n), room])];
  },
  CMF(high, low, close, volume, n) {
    const flow = each([high, low, close, volume], (h, l, x, v) => (v * (2 * x - h - l)) / (h - l));
    return over(sum(flow, n), sum(volume, n));
  },
  CMOU: (x, n) => over(c('MOM', [x], n), travel(x, n)).map((share) => 100 * share),
  DONCHIAN: (high, low, n) => [c('MAX', [high], n), c('MIDPRICE', [high, low], n), c('MIN', [low], n)],
  EMV(high, low, volume, n, divisor) {
    const move = c('MOM', [c('MEDPRICE', [high, low])], 1);
    return sma(
      each([move, minus(high, low), volume], (move, range, v) => (move * range * divisor) / v),
      n,
    );
  },
  ER: (x, n) => over(c('MOM', [x], n), travel(x, n)).map(Math.abs),
  FOSC: (x, n) => each([x, back(c('TSF', [x], n))], (x, forecast) => (100 * (x - forecast)) / x),
  IBS: (high, low, close) => over(minus(close, low), minus(high, low)),
  KST: (x, ...periods) => WINDOWS.KSTEXT(x, ...periods, 0, 0),
  KSTEXT(x, ...parameters) {
    const [signal, legType, signalType] = parameters.slice(8);
    const legs = [0, 1, 2, 3].map((k) => c('MA', [c('ROC', [x], parameters[k])], parameters[k + 4], legType));
    const kst = each(legs, (first, second, third, fourth) => first + 2 * second + 3 * third + 4 * fourth);
    return together(kst, c('MA', [kst], signal, signalType));
  },
  PERCENTRANK: (x, n) =>
    from(
      n,
      x.map((now, i) => (100 * x.slice(i - n, i).filter((then) => then < now).length) / n),
    ),
  PVO: (volume, fast, slow, type) => c('PPO', [volume], fast, slow, type),
  QSTICK: (open, close, n) => sma(minus(close, open), n),
  ROGERSSATCHELL(open, high, low, close, n, barsPerYear) {
    const [up, down] = [high, low].map((end) =>
      each([end, open, close], (x, o, c) => Math.log(x / c) * Math.log(x / o)),
    );
    return sma(c('ADD', [up, down]), n).map((variance) => Math.sqrt(barsPerYear * variance));
  },
  RVOL: (volume, n) => over(volume, back(sma(volume, n))),
  SORTINO(x, n, mar, barsPerYear) {
    const excess = c('ROCP', [x], 1).map((change) => change - mar);
    const squares = excess.map((change) => Math.min(change, 0) ** 2);
    return each([sma(excess, n), sma(squares, n)], (mean, square) => mean * Math.sqrt(barsPerYear / square));
  },
  SQZMOM(high, low, close, bb, deviations, kc, wide, normal, narrow) {
    const mean = sma(close, kc);
    const gap = each([close, c('MIDPRICE', [high, low], kc), mean], (x, middle, mean) => x - (middle + mean) / 2);
    const momentum = c('LINEARREG', [gap], kc);
    const lines = [
      momentum,
      sma(close, bb),
      c('STDDEV', [close], bb, deviations),
      mean,
      sma(c('TRANGE', [high, low, close]), kc),
    ];
    const level = each(lines, (momentum, middle, width, mean, range) => {
      if (Number.isNaN(momentum)) return 0;
      const isInside = (factor) => Math.abs(middle - mean) + width < factor * range;
      const isOutside = width - Math.abs(middle - mean) > wide * range;
      return isOutside ? -1 : [wide, normal, narrow].filter(isInside).length;
    });
    return [momentum, level];
  },
  VHF: (x, n) => over(minus(c('MAX', [x], n), c('MIN', [x], n)), travel(x, n)),
  VORTEX: (high, low, close, n) =>
    [minus(high, back(low)), minus(low, back(high))].map((move) =>
      over(sum(move.map(Math.abs), n), sum(c('TRANGE', [high, low, close]), n)),
    ),
  VWMA: (x, volume, n) => over(sum(c('MULT', [x, volume]), n), sum(volume, n)),
};
