import { parseDuration, parseIsoTime } from '@windrow/calendar';
import { expect, test } from 'vitest';

// The expected times are the host's reading of the form that ECMAScript specifies.
test.each([
  ['2025-03-01T00:00:00.000Z', ['2025-03', '2025-03-01', '2025-3-1', '2025-03-01Z', '2025-02-28T24:00']],
  ['2025-03-04T09:30:00.000Z', ['2025-03-04T09:30', '2025-03-04 09:30:00', '2025-03-04t09:30z', ' 2025-03-04 9:30 ']],
  ['2025-03-04T09:30:00.000Z', ['2025-03-04 09:30:00 UTC', '2025-03-04 09:30:00 +0000 UTC', '2025-03-04 09:30 GMT']],
  ['2025-03-04T09:30:00.000+01:00', ['2025-03-04T09:30+0100', '2025-03-04 09:30:00+01', '2025-03-04 09:30 GMT+0100']],
  ['2025-03-04T09:30:00.000-03:30', ['2025-03-04T09:30-03:30', '2025-03-04 09:30:00 -0330']],
  ['2025-03-04T09:30:01.999Z', ['2025-03-04T09:30:01.999999999', '2025-03-04T09:30:01,999Z']],
  ['2025-03-04T09:30:01.500Z', ['2025-03-04T09:30:01.5']],
  ['2025-03-04T09:30:00.000-05:00', ['2025-03-04 09:30:00 EST', '2025-03-04 10:30 edt', '2025-03-04 09:30 CDT']],
  ['2025-03-04T09:30:00.000-07:00', ['2025-03-04 09:30 MST', '2025-03-04 09:30 PDT', '2025-03-04 08:30 PST']],
  ['2025-03-04T09:30:00.000-06:00', ['2025-03-04 09:30 CST', '2025-03-04 09:30 MDT']],
  ['2024-02-29T00:00:00.000Z', ['2024-02-29']],
  ['0001-01-01T00:00:00.000Z', ['0001-01-01']],
])('parseIsoTime reads the spellings of %s', (standard, spellings) => {
  for (const text of spellings) expect(parseIsoTime(text), text).toBe(Date.parse(standard));
});

test('parseIsoTime gives NaN for what is no time', () => {
  const dates = ['', '2025', '2025-02-30', '1900-02-29', '2025-13-01', '2025-00-10', '2025-03-00', '03/04/2025'];
  const clocks = ['T25:00', 'T24:01', 'T09:60', 'T09:30:60', 'T09', 'T09:30+24:00', 'T09:30+01:60', ' junk'];
  for (const text of [...dates, ...clocks.map((clock) => `2025-03-04${clock}`)])
    expect(parseIsoTime(text), text).toBeNaN();
});

test('parseDuration gives milliseconds', () => {
  const durations = ['500ms', '15s', '5m', '4h', '1d', '2w', '3600000ms'].map((text) => parseDuration(text));
  expect(durations).toEqual([500, 15e3, 3e5, 144e5, 864e5, 12096e5, 36e5]);
});

test.each([
  ['1M', 'months differ in length'],
  ['1y', 'months differ in length'],
  ['0s', 'not a duration such as'],
  ['9999999999d', 'not a duration such as'],
  ['15', 'not a duration such as'],
  ['MS', 'not a duration such as'],
  [undefined, 'not a duration such as'],
])('parseDuration refuses %s', (text, message) => {
  expect(() => parseDuration(text, 'window')).toThrow(new RegExp(`^window: .*${message}`));
});
