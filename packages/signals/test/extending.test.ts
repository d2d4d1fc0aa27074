import * as signals from '@windrow/signals';
import * as v3 from '@windrow/signals/v3';
import { peer } from '@windrow/testkit/peer';
import { expect, test } from 'vitest';
import { CANDLES, difference, inNumbers } from './cases.ts';

const [six, three] = [await peer('trading-signals-6'), await peer('trading-signals-3')];
const candles = CANDLES.slice(0, 40);

/** A user's average, written once for whichever library it is given. */
const halfway = ({ MovingAverage, Big }) =>
  class Halfway extends MovingAverage {
    getRequiredInputs() {
      return 1;
    }
    update(price, replace) {
      const before = (replace ? this.previousResult : this.result) ?? new Big(price);
      return this.setResult(before.plus(price).div(2), replace);
    }
  };

const doubled = ({ SMA }) =>
  class Doubled extends SMA {
    update(price, replace) {
      return super.update(price.times(2), replace);
    }
  };

const median = ({ SMA, getQuartile, pushUpdate }) =>
  class Median extends SMA {
    update(price, replace) {
      pushUpdate(this.prices, replace, price, this.interval);
      return this.prices.length < this.interval ? null : this.setResult(getQuartile(this.prices, 0.5), replace);
    }
  };

test.each([halfway, doubled, median])("a user's own smoothing works as with 6.9.1 (%#)", (define) => {
  const [got, expected] = [signals, six].map((library) => {
    const atr = new library.ATR(3, define(library));
    return candles.map((candle, i) => {
      if (i < 5) return inNumbers(atr.add(candle));
      atr.add(candles[0]);
      return inNumbers({ result: atr.replace(candle), highest: atr.highest, lowest: atr.lowest });
    });
  });
  expect(difference(got, expected, 1e-15)).toBeUndefined();
});

test("a user's own smoothing works as with 3.7.0", () => {
  const [got, expected] = [v3, three].map((library) => {
    const Halfway = halfway(library);
    const [adx, own] = [new library.ADX(3, Halfway), new Halfway(3)];
    expect([own instanceof library.MovingAverage, new library.SMA(3) instanceof Halfway]).toEqual([true, false]);
    const alone = { last: own.updates([4, 8, 2]), result: own.getResult(), highest: own.highest, lowest: own.lowest };
    return [alone, ...candles.map((candle) => adx.update(candle))].map(inNumbers);
  });
  expect(difference(got, expected, 1e-12)).toBeUndefined();
});

test.each([
  ['6.9.1', signals, six],
  ['3.7.0', v3, three],
])('an overridden setResult is called as in %s', (_, ours, theirs) => {
  const [got, expected] = [ours, theirs].map((library) => {
    const seen = [];
    class Rounded extends library.FasterSMA {
      setResult(value, replace) {
        seen.push(value);
        return super.setResult(Math.round(value), replace);
      }
    }
    const sma = new Rounded(2);
    const returned = [1, 2, 5].map((price) => (sma.add ?? sma.update).call(sma, price));
    if (theirs === six) returned.push(sma.replace(1));
    return { seen, returned, result: sma.getResult(), highest: sma.highest };
  });
  expect(got.seen.slice(0, 2)).toEqual([1.5, 3.5]);
  expect(got).toEqual(expected);
});

test('a bad price that is put among the prices is named, and can be taken out', () => {
  const sma = new signals.FasterSMA(2);
  sma.prices.push(1, NaN);
  expect(() => sma.add(3)).toThrow('FasterSMA, stored input 1: price must be a number');
  sma.prices.pop();
  expect(sma.add(3)).toBe(2);
});

test('a subclass decides what its updates accept', () => {
  class Forgiving extends signals.FasterSMA {
    update(price, replace) {
      return Number.isNaN(price) ? null : super.update(price, replace);
    }
  }
  expect(new Forgiving(2).updates([1, NaN, 3])).toEqual([null, null, 2]);
});

test('the parts of an older class speak the older API', () => {
  const ac = new v3.AC(2, 3, 2);
  const parts = [ac.ao, ac.ao.long, ac.signal, ac.momentum, new v3.CG(2, 2).signal, new v3.FasterDMA(1, 2).long];
  expect(parts.map((part) => part.constructor)).toEqual([v3.AO, v3.SMA, v3.SMA, v3.MOM, v3.SMA, v3.FasterSMA]);
  for (const part of parts) expect(() => part.getResult()).toThrow(v3.NotEnoughDataError);
});

test('the older updates returns the last result, and takes all or nothing', () => {
  const sma = new v3.FasterSMA(2);
  expect(sma.updates([1])).toBeUndefined();
  expect(() => sma.updates([100, NaN])).toThrow(TypeError);
  expect(sma.updates([3])).toBe(2);
});

test('a candle object can be reused by its feed', () => {
  const [dx, candle] = [new signals.FasterDX(3), {}];
  expect(candles.map((next) => dx.add(Object.assign(candle, next)))).toEqual(new signals.FasterDX(3).updates(candles));
});

test.each([
  [() => new signals.RSI(3, signals.FasterSMA), /^RSI: smoothing must be Faster if and only if/],
  [() => new signals.FasterATR(3, 'SMA'), /^FasterATR: smoothing must be an indicator class/],
  [() => new signals.FasterBollingerBandsWidth(new signals.BollingerBands(3)), /Faster if and only if/],
  [() => new signals.BollingerBandsWidth(20), /bollingerBands must be an indicator, got 20/],
  [() => new signals.BollingerBandsWidth(new signals.SMA(3)), /must be Bollinger bands, got SMA/],
  [() => new signals.FasterMACD(12, 26, 9), /^FasterMACD: short must be an indicator, got 12/],
  [() => new signals.MACD({ indicator: signals.EMA }), /^MACD: shortInterval must be a whole number/],
  [() => new signals.PSAR({ accelerationStep: 0, accelerationMax: 1 }), /accelerationStep must be above 0/],
  [() => new signals.FasterPSAR({ accelerationStep: 1, accelerationMax: 1 }), /accelerationMax must be above/],
  [() => new signals.ZigZag(), /^ZigZag: config must be an object/],
  [() => new signals.BollingerBands(3, -1), /deviationMultiplier must be at least 0/],
  [() => new signals.ATR(3).add(5), /^ATR: candle must be an object, got 5/],
  [() => new signals.SMA(3).updates('123'), /^SMA: inputs must be an array/],
  [() => signals.getAverage([1, 'x']), /^getAverage: values\[1\] must be a number, got "x"/],
  [() => signals.getFasterQuartile([1], 25), /q must be from 0 to 1/],
  [() => signals.getStreaks([1], 'sideways'), /keepSide/],
])('a bad argument is named (%#)', (call, message) => {
  expect(call).toThrow(message);
});
