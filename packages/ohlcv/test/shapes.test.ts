// Invented files in the shapes that exchanges and portals use. Expected values are the rows from which each is written.
import { createBarFeed, readBars, readSymbols } from '@windrow/ohlcv';
import { describe, expect, test } from 'vitest';
import { clean, cleanRows, cleanUnder, feedOf, plain, readWithRemarks, refusal, table } from './helpers.ts';

const read = (file, options = {}) => plain(readBars(file, options));

describe('a date split over columns', () => {
  const close = Array.from({ length: 200 }, (_, at) => at);
  const time = close.map((at) => Date.UTC(2024, 0, 1 + at));
  const rows = time.map((ms, at) => [2024, new Date(ms).getUTCMonth() + 1, new Date(ms).getUTCDate(), at]);

  test.each(['Year,Month,Day,Close', '年,月,日,終値', 'Jahr,Monat,Tag,Wert'])('is joined under %s', (headings) => {
    const all = [headings.split(','), ...rows.toReversed()];
    expect(readWithRemarks(table(all))).toEqual({ bars: { time, close }, remarks: [] });
    expect(read({ rows: all })).toEqual({ time, close });
    expect(read({ columns: all[0].map((name, at) => ({ name, values: rows.map((row) => row[at]) })) })).toEqual({
      time,
      close,
    });
  });

  test('may have a time of day, or no day', () => {
    const expected = [Date.UTC(2025, 1, 3, 9, 5)];
    expect(read('day,month,year,hour,minute,close\n3,2,2025,9,5,1').time).toEqual(expected);
    expect(read('year,month,day,time,close\n2025,2,3,09:05,1').time).toEqual(expected);
    expect(read('year,month,close\n2025,Feb,1').time).toEqual([Date.UTC(2025, 1, 1)]);
  });

  test('is left alone beside a whole date, or where it only labels the rows', () => {
    expect(read('date,year,month,close\n2025-02-03,2025,2,1').time).toEqual([Date.UTC(2025, 1, 3)]);
    expect(read('year,month,close\n2025,2,1\n2025,2,2')).toEqual({ close: [1, 2] });
  });

  test('must exist', () => {
    expect(refusal('year,month,day,close\n2025,2,28,1\n2025,2,30,2')).toMatchObject({ code: 'bad-cell', line: 3 });
  });

  test('is joined by a resumed feed', () => {
    const { feed } = feedOf();
    feed.push('year,month,day,hour,close\n2025,2,3,0,1\n');
    const bars = [];
    createBarFeed((bar) => bars.push(bar), {}, feed.snapshot()).push('2025,2,3,1,2\n');
    expect(bars).toEqual([{ time: Date.UTC(2025, 1, 3, 1), close: 2 }]);
  });
});

describe('symbols in a legacy code page under plain headings', () => {
  // The bytes are those of Python's codecs.
  const fileOf = (hex) => Buffer.concat([Buffer.from('date,close,name\n2025-02-03,1,'), Buffer.from(hex, 'hex')]);

  test.each([
    ['贵州茅台', 'b9f3d6ddc3a9cca8'],
    ['삼성전자', 'bbefbcbac0fcc0da'],
    ['トヨタ自動車', '83678388835e8ea993ae8ed4'],
    ['中華電信', 'a4a4b5d8b971ab48'],
    ['Сбербанк', 'd1e1e5f0e1e0edea'],
    ['Société Générale', '536f6369e974e92047e96ee972616c65'],
  ])('%s', (name, hex) => {
    expect([...readSymbols(fileOf(hex)).keys()]).toEqual([name]);
  });

  test('a guess is remarked on, and the wanted symbol settles it', () => {
    const file = fileOf('c6bdb0b2');
    expect(readWithRemarks(file).remarks).toMatchObject([{ code: 'encoding' }]);
    expect(readWithRemarks(file, { symbol: '平安' })).toMatchObject({ bars: { close: [1] }, remarks: [] });
  });
});

test('JSON may hold lines of CSV', () => {
  expect(read(JSON.stringify({ rc: 0, data: { lines: cleanRows.map(String) } }))).toEqual(clean);
});

test('JSON may name its columns under any key', () => {
  const item = cleanRows.map((cells) => cells.toReversed());
  expect(read(JSON.stringify({ column: ['volume', 'close', 'low', 'high', 'open', 'date'], item }))).toEqual(clean);
});

test('a narrower table below the bars is a footer, and is remarked on if bars follow', () => {
  const footer = '\npaging\n\nINDEX,TOTAL,SIZE\n0,30,100\n';
  const file = cleanUnder('date,open,high,low,close,volume') + footer;
  expect(read(file)).toEqual(clean);
  expect(readWithRemarks(`${file}2030-01-02,1,1,1,1,1\n`).remarks).toHaveLength(3);
});

test('a date may be headed by its format, beside a time of day', () => {
  expect(read('<DTYYYYMMDD>,<TIME>,<CLOSE>\n20250203,093000,1').time).toEqual([Date.UTC(2025, 1, 3, 9, 30)]);
});
