import * as talib from '@windrow/talib';
import { randomBars, sp500 } from '@windrow/testkit/bars';
import { expectClose, scaleOf } from '@windrow/testkit/compare';
import { callTalib } from '@windrow/testkit/talib';
import { describe, expect, test } from 'vitest';
import { byName, fromC, indicators, inputsFor, listOf } from './subject.ts';

// Every expected value here comes from TA-Lib's C library.

const DATA = { 'S&P 500': sp500(), synthetic: randomBars(1500, 11) };

/** TA-Lib's marks for "use the default", in a whole and in a real parameter. */
const defaultMark = ({ kind }) => (kind === 'integer' ? -(2 ** 31) : -4e37);

const isType = ({ name }) => name.includes('matype');

const SPECIAL = {
  ADOSC: [
    { fastperiod: 10, slowperiod: 3 },
    { fastperiod: 5, slowperiod: 5 },
  ],
  APO: [
    { fastperiod: 20, slowperiod: 6, matype: 1 },
    { fastperiod: 6, slowperiod: 6 },
  ],
  ATR: [{ timeperiod: 1 }],
  BBANDS: [
    { nbdevup: 1, nbdevdn: 3 },
    { nbdevup: -1, nbdevdn: -1 },
  ],
  MA: [
    { timeperiod: 1, matype: 6 },
    { timeperiod: 1, matype: 7 },
  ],
  MACD: [{ fastperiod: 30, slowperiod: 7 }],
  MACDEXT: [
    { fastperiod: 30, fastmatype: 1, slowperiod: 7, slowmatype: 8, signalmatype: 2 },
    { fastmatype: 7, slowmatype: 4, signalmatype: 6 },
    { fastmatype: 3, slowmatype: 7, signalmatype: 7 },
    { signalperiod: 1 },
  ],
  MAVP: [0, 1, 2, 5].flatMap((matype) => [
    { minperiod: 7, maxperiod: 7, matype },
    { maxperiod: 33, matype },
    { maxperiod: 2, matype },
  ]),
  MINUS_DI: [{ timeperiod: 1 }],
  MINUS_DM: [{ timeperiod: 1 }],
  PLUS_DI: [{ timeperiod: 1 }],
  PLUS_DM: [{ timeperiod: 1 }],
  PPO: [{ fastperiod: 20, slowperiod: 6, matype: 1 }],
  SAR: [
    { acceleration: 0.3, maximum: 0.1 },
    { acceleration: 0, maximum: 0 },
  ],
  SAREXT: [
    {
      startvalue: 90,
      offsetonreverse: 0.01,
      accelerationinitlong: 0.01,
      accelerationlong: 0.03,
      accelerationmaxshort: 0.1,
    },
    { startvalue: -1600, accelerationinitshort: 0.5, accelerationshort: 0.04, accelerationmaxlong: 0.05 },
  ],
  STOCH: [
    { fastk_period: 1, slowk_period: 1, slowd_period: 1 },
    { slowk_matype: 1, slowd_matype: 5 },
  ],
  STOCHRSI: [{ fastd_period: 30, fastd_matype: 6 }],
  T3: [{ vfactor: 0 }, { vfactor: 1 }],
  ULTOSC: [{ timeperiod1: 20, timeperiod2: 1, timeperiod3: 9 }],
};

/** Where TA-Lib's own rounding exceeds the tolerance. faults.test.ts checks these against other sources. */
const isBeyondTalib = (name, { timeperiod, fastd_matype, fastd_period = 3 }) =>
  ((name === 'STDDEV' || name === 'CORREL') && timeperiod < 10) ||
  (name === 'STOCHRSI' && fastd_matype === talib.MA_Type.KAMA && fastd_period < 10);

/** Shorter and longer periods, every average type of 0.6, and the corners of each function. */
function parameterSets({ name, parameters }) {
  const scaled = (factor) =>
    Object.fromEntries(
      parameters
        .filter((parameter) => !isType(parameter))
        .map(({ name, kind, default: value, max = Infinity }) => [
          name,
          kind === 'integer' ? Math.max(3, Math.round(value * factor)) : Math.min(max, value * factor),
        ]),
    );
  const types = parameters.filter(isType);
  const everyType = Object.values(talib.MA_Type)
    .filter((type) => type <= talib.MA_Type.T3)
    .map((type) => Object.fromEntries(types.map(({ name }) => [name, type])));
  return [
    ...(parameters.length ? [scaled(0.3), scaled(3.4)] : []),
    ...(types.length ? everyType : []),
    ...(SPECIAL[name] ?? []),
  ].filter((given) => !isBeyondTalib(name, given));
}

function expectAgreement(fn, inputs, given, label) {
  const { first, results } = fromC(fn, inputs, given);
  if (fn.meta.group !== 'Math Transform') expect(fn.lookback(given), label).toBe(first);
  for (const [k, got] of listOf(fn(...inputs, given)).entries()) {
    const scale = scaleOf(results[k].filter(Number.isFinite));
    expectClose(got, results[k], { abs: fn.meta.integer ? 0 : 1e-9 * scale }, `${label} ${fn.meta.outputs[k]}`);
  }
}

describe.each(Object.entries(DATA))('on %s bars', (_, bars) => {
  test.each(byName(indicators))('%s agrees with TA-Lib at its defaults', (name, fn) => {
    expectAgreement(fn, inputsFor(fn, bars), {}, name);
  });

  test.each(byName(indicators.filter(({ meta }) => meta.parameters.length)))(
    '%s agrees at other parameters',
    (_, fn) => {
      const inputs = inputsFor(fn, bars);
      for (const given of parameterSets(fn.meta)) expectAgreement(fn, inputs, given, JSON.stringify(given));
    },
  );
});

test.each(byName(indicators.filter(({ meta }) => meta.parameters.length)))("%s has TA-Lib's defaults", (name, fn) => {
  const { parameters, outputs, integer } = fn.meta;
  const inputs = inputsFor(fn, DATA.synthetic);
  const call = (values) => callTalib(name, inputs, values, { outputs: outputs.length, integer }).map((x) => x.join());
  expect(call(parameters.map((parameter) => parameter.default))).toEqual(call(parameters.map(defaultMark)));
});

test.each(['MAXINDEX', 'MININDEX', 'MINMAXINDEX', 'AROON', 'AROONOSC', 'SAR', 'SAREXT', 'PLUS_DM'])(
  '%s breaks ties as TA-Lib does',
  (name) => {
    const { high, low, close } = DATA.synthetic;
    const coarse = {
      ...DATA.synthetic,
      high: high.map(Math.ceil),
      low: low.map(Math.floor),
      close: close.map((x) => Math.round(x / 2)),
    };
    const fn = talib[name];
    for (const given of fn.meta.parameters[0].name === 'timeperiod'
      ? [2, 3, 5, 17, 70].map((timeperiod) => ({ timeperiod }))
      : [{}]) {
      expectAgreement(fn, inputsFor(fn, coarse), given, JSON.stringify(given));
    }
  },
);
