import { macd, rsi } from '@windrow/indicators';
import { rollingMedian } from '@windrow/rolling';
import { peer } from '@windrow/testkit/peer';
import { expect, test } from 'vitest';

// A stream behind a proxy is compared with a bare one.

const { computed, ref } = await peer('@vue/reactivity');

const deepProxy = (target) =>
  new Proxy(target, {
    get(object, key, receiver) {
      const value = Reflect.get(object, key, receiver);
      return typeof value === 'object' && value !== null ? deepProxy(value) : value;
    },
  });

test.each([
  ["Vue's ref", (stream) => ref(stream).value],
  ['a proxy of everything', deepProxy],
])('streams work behind %s', (_, wrap) => {
  for (const make of [() => rsi.stream(2), () => macd.stream({ slow: 3, fast: 2 }), () => rollingMedian.stream(3)]) {
    const use = (live) => [
      live.addAll([1, 3, 2]),
      ...Array.from({ length: 99 }, (_, i) => live.add(i % 7)),
      live.replace(4),
      live.update({ time: 5, close: 3 }),
      live.clone().add(1),
      live.snapshot(),
      [live.time, live.ready, JSON.stringify(live.value)],
    ];
    expect(use(wrap(make()))).toEqual(use(make()));
  }
});

test('Vue sees a stream change', () => {
  const live = ref(rsi.stream(1));
  const shown = computed(() => [live.value.ready, live.value.value]);
  expect(shown.value).toEqual([false, NaN]);
  live.value.addAll([1, 2]);
  expect(shown.value).toEqual([true, 100]);
  live.value.replace(0);
  expect(shown.value).toEqual([true, 0]);
});
