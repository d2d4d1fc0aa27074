import { loadBars } from '@windrow/files';
import { readBars } from '@windrow/ohlcv';
import { expect, onTestFinished, test, vi } from 'vitest';
import { BARS, CSV, fixture } from './helpers.ts';

test.each([
  ['titled.xlsx', 'a title above the header, on the only sheet with prices'],
  ['1904.xlsx', 'dates from 1904, and the time of day in a cell of its own'],
  ['iso-dates.xlsx', 'dates stored as ISO text'],
])('%s gives the bars of the text, in any zone of the machine: %s', async (name) => {
  vi.stubEnv('TZ', 'Asia/Tokyo');
  onTestFinished(vi.unstubAllEnvs);
  expect(await loadBars(fixture(name))).toEqual(BARS);
});

test('a date in a cell is a time without a zone', async () => {
  const options = { inputZone: 'Europe/Berlin' };
  expect(await loadBars(fixture('titled.xlsx'), options)).toEqual(readBars(CSV, options));
});

test.each(['BRK.B', 'brk.b', 2, '2'])('the sheet %j is chosen by name or position', async (sheet) => {
  expect(await loadBars(fixture('sheets.xlsx'), { sheet })).toEqual(BARS);
});

test('several sheets of prices need a choice', async () => {
  const asking = { option: 'sheet', choices: ['Notes', 'BRK.B', 'Ticks'] };
  await expect(loadBars(fixture('sheets.xlsx'))).rejects.toMatchObject({ code: 'ambiguous', ...asking });
  await expect(loadBars(fixture('sheets.xlsx'), { sheet: 4 })).rejects.toMatchObject({ code: 'bad-option', ...asking });
});

test('milliseconds are exact', async () => {
  const { time } = await loadBars(fixture('sheets.xlsx'), { sheet: 'Ticks' });
  expect(Array.from(time)).toEqual(Array.from({ length: 40 }, (_, k) => Date.UTC(2025, 2, 3, 9, 30) + 333 * k));
});

test('the limit counts the unpacked sheets, and a stray cell cannot fill the memory', async () => {
  const file = fixture('titled.xlsx');
  await expect(loadBars(file, { maxBytes: file.length })).rejects.toMatchObject({ code: 'limit', option: 'maxBytes' });
  await expect(loadBars(fixture('stray-cell.xlsx'))).rejects.toThrow('row 20042 and column 16384');
});
