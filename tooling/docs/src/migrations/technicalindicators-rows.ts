import { type Others, row } from './row.ts';

const EMAS = 'SimpleMAOscillator: false, SimpleMASignal: false';
const KST_PERIODS =
  'ROCPer1: 10, ROCPer2: 15, ROCPer3: 20, ROCPer4: 30, SMAROCPer1: 10, SMAROCPer2: 10, SMAROCPer3: 10, SMAROCPer4: 15';

const FIRST_BAR = { start: 'It has a value on the first bar.' };
const TOUCH = { differs: 'Touching the other line and turning back is a cross in Windrow only.' };

export const ROWS = [
  row('adl(bars)', 'accumulationDistribution(bars)', { decimals: 0 }),
  row('adx({ ...bars, period: 14 })', "adx(bars, { period: 14, firstBar: 'skip' })", {
    outputs: { pdi: 'plusDI', mdi: 'minusDI' },
  }),
  row('atr({ ...bars, period: 14 })', 'atr(bars, 14)'),
  row('averagegain({ values: close, period: 14 })', 'rma(momentum(close, 1).map((change) => Math.max(change, 0)), 14)'),
  row(
    'averageloss({ values: close, period: 14 })',
    'rma(momentum(close, 1).map((change) => Math.max(-change, 0)), 14)',
  ),
  row(
    'awesomeoscillator({ ...bars, fastPeriod: 5, slowPeriod: 34 })',
    'awesomeOscillator(bars, { fast: 5, slow: 34 })',
  ),
  row(
    'bollingerbands({ values: close, period: 20, stdDev: 2 })',
    '{ ...bollinger(close, { period: 20, multiplier: 2 }), pb: percentB(close, { period: 20, multiplier: 2 }) }',
  ),
  row('cci({ ...bars, period: 20 })', 'cci(bars, 20)'),
  row(
    'chandelierexit({ ...bars, period: 22, multiplier: 3 })',
    "chandelierExit(bars, { period: 22, multiplier: 3, firstBar: 'skip' })",
    { outputs: { exitLong: 'long', exitShort: 'short' } },
  ),
  row('crossDown({ lineA: close, lineB: open })', 'crossUnder({ x: close, y: open })', FIRST_BAR),
  row('crossDown({ lineA: [1, 2, 1], lineB: [2, 2, 2] })', 'crossUnder({ x: [1, 2, 1], y: 2 })', TOUCH),
  row('crossUp({ lineA: close, lineB: open })', 'crossOver({ x: close, y: open })', FIRST_BAR),
  row('crossUp({ lineA: [2, 1, 2], lineB: [1, 1, 1] })', 'crossOver({ x: [2, 1, 2], y: 1 })', TOUCH),
  row('ema({ values: close, period: 20 })', 'ema(close, 20)'),
  row('forceindex({ ...bars, period: 13 })', 'forceIndex(bars, 13)'),
  row('heikinashi(bars)', 'heikinAshi(bars)', { lacks: { volume: 'that of the bars', timestamp: 'that of the bars' } }),
  row('highest({ values: close, period: 20 })', 'rollingMax(close, 20)'),
  row(
    'ichimokucloud({ ...bars, conversionPeriod: 9, basePeriod: 26, spanPeriod: 52, displacement: 26 })',
    'ichimoku(bars, { conversionPeriod: 9, period: 26, spanBPeriod: 52 })',
  ),
  row(
    'keltnerchannels({ ...bars, maPeriod: 20, atrPeriod: 10, multiplier: 2, useSMA: false })',
    "keltner(bars, { period: 20, atrPeriod: 10, multiplier: 2, firstBar: 'skip' })",
  ),
  row(
    'keltnerchannels({ ...bars, maPeriod: 20, atrPeriod: 10, multiplier: 2, useSMA: true })',
    "starcBands(bars, { period: 20, atrPeriod: 10, multiplier: 2, firstBar: 'skip' })",
  ),
  row(`kst({ values: close, ${KST_PERIODS}, signalPeriod: 9 })`, 'kst(close)'),
  row('lowest({ values: close, period: 20 })', 'rollingMin(close, 20)'),
  row(
    `macd({ values: close, fastPeriod: 12, slowPeriod: 26, signalPeriod: 9, ${EMAS} })`,
    'macd(close, { fast: 12, slow: 26, signal: 9 })',
    { outputs: { MACD: 'macd' } },
  ),
  row(
    'macd({ values: close, fastPeriod: 12, slowPeriod: 26, signalPeriod: 9, SimpleMAOscillator: true, SimpleMASignal: true })',
    "macd(close, { fast: 12, slow: 26, signal: 9, average: 'sma' })",
    { outputs: { MACD: 'macd' } },
  ),
  row('mfi({ ...bars, period: 14 })', 'mfi(bars, 14)', { decimals: 2 }),
  row('obv(bars)', 'obv(bars).map((total) => total - volume[0])'),
  row('psar({ ...bars, step: 0.02, max: 0.2 })', 'parabolicSar(bars, { step: 0.02, maximum: 0.2 }).sar', {
    start: 'It has another rule for the first stop.',
  }),
  row('roc({ values: close, period: 10 })', 'roc(close, 10)'),
  row('rsi({ values: close, period: 14 })', 'rsi(close, 14)', { decimals: 2 }),
  row('sd({ values: close, period: 20 })', 'rollingStdDev(close, 20)'),
  row('sma({ values: close, period: 20 })', 'sma(close, 20)'),
  row(
    'stochastic({ ...bars, period: 14, signalPeriod: 3 })',
    'stochastic(bars, { period: 14, kSmoothing: 1, dSmoothing: 3 })',
  ),
  row(
    'stochasticrsi({ values: close, rsiPeriod: 14, stochasticPeriod: 14, kPeriod: 3, dPeriod: 3 })',
    '{ ...stochRsi(close), stochRSI: stochRsi(close, { kSmoothing: 1 }).k }',
    { differs: 'It rounds the RSI to two decimals first.' },
  ),
  row('sum({ values: close, period: 20 })', 'rollingSum(close, 20)'),
  row('trix({ values: close, period: 15 })', 'trix(close, 15)'),
  row('truerange(bars)', 'trueRange(bars)'),
  row('volumeprofile({ ...bars, noOfBars: 14 })', "volumeProfile(bars, { rows: 14, allocation: 'whole' })", {
    outputs: { rangeStart: 'low', rangeEnd: 'high', totalVolume: 'volume', bullishVolume: 'up' },
    lacks: { bearishVolume: '`volume - up`' },
  }),
  row('vwap(bars)', 'vwap(bars)'),
  row('wema({ values: close, period: 14 })', 'rma(close, 14)'),
  row('williamsr({ ...bars, period: 14 })', 'williamsR(bars, 14)'),
  row('wma({ values: close, period: 20 })', 'wma(close, 20)'),
];

export const OTHERS: Others = [
  [
    ['bullish', 'bearish'],
    'No single call. Run the [patterns](reference/patterns.md) that you want, and look at their signs',
  ],
  [['renko'], 'No counterpart: Windrow builds no bricks'],
  [['fibonacciretracement'], 'No counterpart. A level is `end - (end - start) * ratio`'],
  [['getAvailableIndicators', 'AvailableIndicators'], '`catalog`, from `windrow/indicators/catalog`'],
  [['setConfig', 'getConfig'], 'There are no global settings, and results are never rounded'],
  [
    [
      'CandleData',
      'CandleList',
      'ChandelierExitInput',
      'ChandelierExitOutput',
      'KeltnerChannelsInput',
      'KeltnerChannelsOutput',
      'FixedSizeLinkedList',
    ],
    'Plain objects and arrays',
  ],
];
