// Vue wraps whatever is put in its state in a deep Proxy. The expected values are those of the same class without one.
import * as signals from '@windrow/signals';
import * as seeded from '@windrow/signals/seeded';
import * as v3 from '@windrow/signals/v3';
import { peer } from '@windrow/testkit/peer';
import { describe, expect, test } from 'vitest';
import { CANDLES, CASES, plainly, readings } from './cases.ts';

const { computed, reactive, ref } = await peer('@vue/reactivity');
const candles = CANDLES.slice(0, 40);
const closes = candles.map(({ close }) => close);
const cases = CASES.filter(({ interval = 2, average }) => interval === 2 && (!average || average === 'EMA'));

describe.each(['', 'Faster'])('%s', (prefix) => {
  test.each(cases)('$title works in a ref, with inputs from one', ({ make, input }) => {
    const [watched, plain] = [ref(make(signals, prefix)).value, make(signals, prefix)];
    const [got, expected] = [watched, plain].map((indicator) =>
      (indicator === watched ? reactive(candles) : candles).map((candle) => {
        indicator.add(input(candles[0]));
        return [plainly(indicator.replace(input(candle))), readings(indicator), JSON.stringify(indicator)];
      }),
    );
    expect(got).toEqual(expected);
  });

  test.each(cases.filter(({ name }) => v3[name]))('the older $title works in a ref', ({ make, input }) => {
    const [got, expected] = [ref(make(v3, prefix)).value, make(v3, prefix)].map((indicator) => {
      for (const candle of candles) indicator.update(input(candle));
      return plainly(indicator.getResult());
    });
    expect(got).toEqual(expected);
  });
});

test('computed values follow an indicator', () => {
  const { sma, adx } = reactive({ sma: new signals.FasterSMA(2), adx: new signals.FasterADX(2) });
  const readers = [() => sma.getResult(), () => sma.highest, () => [...sma.prices], () => adx.pdi, () => adx.isStable];
  const views = readers.map((read) => computed(read));
  for (const candle of candles) {
    sma.add(candle.close);
    adx.add(candle);
    expect(views.map(({ value }) => value)).toEqual(readers.map((read) => read()));
  }
});

test('an indicator can be built from parts that are watched', () => {
  const bands = reactive(new signals.BollingerBands(2));
  expect(String(new signals.BollingerBandsWidth(bands).updates([1, 1, 3]).at(-1))).toBe('2');
});

test.each([
  () => new seeded.SMA([1, 2]),
  () => new seeded.BigSMA([1, 2]),
  () => new seeded.BigEMA(3, 2),
  () => new seeded.MACD(new seeded.EMA(5, 2), new seeded.EMA(3, 2)),
  () => seeded.defaultMACDSignal(closes),
  () => seeded.defaultBigMACDSignal(closes),
])('%s works in a ref', (make) => {
  const [got, expected] = [ref(make()).value, make()].map((object) =>
    JSON.stringify(closes.map((close) => [object.calculate(close), object.result])),
  );
  expect(got).toBe(expected);
});

test('a fixed array keeps its length in a ref', () => {
  const array = ref(v3.getFixedArray(2)).value;
  const text = computed(() => array.join());
  expect(text.value).toBe('');
  for (const item of [1, 2, 3]) array.push(item);
  expect(text.value).toBe('2,3');
});
