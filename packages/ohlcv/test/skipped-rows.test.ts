import { expect, test } from 'vitest';
import { clean, cleanRows, readWithRemarks, refusal, table } from './helpers.ts';

const HEADER = ['date', 'open', 'high', 'low', 'close', 'volume'];
const withRow = (at, ...rows) => table([HEADER, ...cleanRows.toSpliced(at, 0, ...rows)]);
const [date] = cleanRows[9];

test.each([
  [9, [date, '0.25 Dividend']],
  [9, [date, '2:1', 'Stock Splits', '', '', '']],
  [9, [date, '', '', '', 'Market closed', '']],
  [9, ['Trading was halted']],
  [9, ['Total', '', '', '', 5, 6]],
  [0, ['11:34', 1, 2, 1, 2, 5]],
  [0, ['Today', 1, 2, 1, 2, 5]],
  [9, ['*Adjusted for splits']],
  [40, ['4:00 PM', 1, 2, 1, 2, 5]],
])('after %i bars, %j is skipped with a remark', (at, row) => {
  expect(readWithRemarks(withRow(at, row))).toMatchObject({
    bars: clean,
    remarks: [{ code: 'skipped-row', line: at + 2 }],
  });
});

test('many skipped rows are counted', () => {
  const { remarks } = readWithRemarks(withRow(9, ...Array(8).fill([date, '0.25 Dividend'])));
  expect(remarks.map(({ line }) => line)).toEqual([11, 12, 13, 14, 15, undefined]);
  expect(remarks[5].message).toContain('8 rows');
});

test.each([
  ['a bar with a damaged close', [date, 1, 2, 1, 'oops', 5]],
  ['a bar with only a time of day', ['11:34', 1, 2, 1, 2, 5]],
  ['a header in another order', ['date', 'close', 'high', 'low', 'open', 'volume']],
])('%s between bars is an error', (_, row) => {
  expect(refusal(withRow(9, row))).toMatchObject({ code: 'bad-cell', line: 11 });
});
