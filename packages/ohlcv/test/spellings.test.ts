import { readBars } from '@windrow/ohlcv';
import { describe, expect, test } from 'vitest';
import { clean, cleanRows, plain, readInChunks, table } from './helpers.ts';

const HEADER = ['date', 'open', 'high', 'low', 'close', 'volume'];
const csv = table([HEADER, ...cleanRows]);
const withDates = (spell) => cleanRows.map(([date, ...rest]) => [spell(new Date(date)), ...rest]);
const withNumbers = (spell) => cleanRows.map(([date, ...rest]) => [date, ...rest.map((cell) => spell(Number(cell)))]);
const objects = cleanRows.map((cells) => Object.fromEntries(cells.map((cell, at) => [HEADER[at], at ? +cell : cell])));
const bars = objects.map(({ date, ...bar }) => bar);

describe('as Intl writes them', () => {
  const locales = ['en-US', 'en-GB', 'de-DE', 'fr-FR', 'es-ES', 'it-IT', 'pt-BR', 'nl-NL', 'ja-JP', 'ko-KR'];
  test.each(locales.flatMap((locale) => ['short', 'medium', 'long'].map((style) => [style, locale])))(
    '%s dates in %s',
    (dateStyle, locale) => {
      const { format } = new Intl.DateTimeFormat(locale, { dateStyle, timeZone: 'UTC' });
      const options = locale === 'ko-KR' ? { dateFormat: 'ymd' } : {};
      expect(plain(readBars(table([HEADER, ...withDates(format)], ';'), options))).toEqual(clean);
    },
  );

  test.each([
    ['en-US', 'USD'],
    ['de-DE', 'EUR'],
    ['fr-FR', 'EUR'],
    ['de-CH', 'CHF'],
    ['en-IN', 'INR'],
    ['pt-BR', 'BRL'],
    ['sv-SE', 'SEK'],
    ['pl-PL', 'PLN'],
  ])('money in %s', (locale, currency) => {
    const { format } = new Intl.NumberFormat(locale, { style: 'currency', currency });
    expect(plain(readBars(table([HEADER, ...withNumbers(format)], '\t')))).toEqual(clean);
    expect(plain(readBars(table(withNumbers((value) => `"${format(value)}"`))))).toEqual(clean);
  });
});

test.each(
  Object.entries({
    seconds: (date) => date / 1000,
    'fractional seconds': (date) => `${date / 1000}.0`,
    microseconds: (date) => `${+date}000`,
    nanoseconds: (date) => `${+date}000000`,
    'milliseconds, then microseconds': (date) => (date.getUTCMonth() < 2 ? +date : `${+date}000`),
    'grouped milliseconds': (date) => (+date).toLocaleString('en-US'),
    compact: (date) => date.toISOString().slice(0, 10).replaceAll('-', ''),
    'compact with minutes': (date) => date.toISOString().slice(0, 16).replace(/\D/g, ''),
    ISO: (date) => date.toISOString(),
    'ISO with an offset': (date) => `${new Date(date - 18e6).toISOString().slice(0, 19)}-05:00`,
    'RFC 1123': (date) => date.toUTCString(),
    'twelve-hour clock': (date) => date.toLocaleString('en-US', { timeZone: 'UTC' }),
    'Jan 03, 2022': (date) => date.toUTCString().replace(/.{5}(..) (...) (....).*/, '$2 $1, $3'),
    '03-Jan-22': (date) => date.toUTCString().replace(/.{5}(..) (...) ..(..).*/, '$1-$2-$3'),
  }),
)('times as %s', (_, spell) => {
  expect(plain(readBars(table([HEADER, ...withDates(spell)], ';')))).toEqual(clean);
  expect(plain(readBars(table(withDates(spell).reverse(), '\t')))).toEqual(clean);
});

test.each(
  Object.entries({
    pipes: table([HEADER, ...cleanRows], '|'),
    'runs of blanks': table([HEADER, ...cleanRows], '   '),
    'padded quotes': table(
      [HEADER, ...cleanRows].map((cells) => cells.map((cell) => `"${cell}"`)),
      ', ',
    ),
    'carriage returns alone': csv.replaceAll('\n', '\r'),
    'titles, empty rows and a footer': `Daily close prices\nRows,40\nExported,2025-04-01\n\n${csv},,,,,\nTotal,,,,59718.22,67093100\nSource: us`,
    'a row of units': table([HEADER, ['', 'USD', 'USD', 'USD', 'USD', 'shares'], ...cleanRows]),
    'a repeated header and a comment': table([
      HEADER,
      ...cleanRows.slice(0, 9),
      ['# more'],
      HEADER,
      ...cleanRows.slice(9),
    ]),
    'trailing separators': csv.replaceAll('\n', ',\n'),
    'a remark over two lines': table([[...HEADER, 'note'], ...cleanRows.map((cells) => [...cells, '"a,\n""b"""'])]),
    'row numbers': table([['', ...HEADER], ...cleanRows.map((cells, at) => [at, ...cells])]),
    'no heading over the dates': table([['X.Open', 'X.High', 'X.Low', 'X.Close', 'X.Volume'], ...cleanRows], ' '),
    'German headings': table([['Datum', 'Eröffnung', 'Hoch', 'Tief', 'Schlusskurs', 'Volumen'], ...cleanRows], ';'),
    'decoy headings': table([
      ['Prev Close', 'Open Interest', 'Last', ...HEADER],
      ...cleanRows.map((cells) => [1, 2, 3, ...cells]),
    ]),
    'a symbol and no header': table(cleanRows.map((cells) => ['DEMO', ...cells])),
    'a compact date and time apart': table([
      ['<TICKER>', '<DATE>', '<TIME>', ...HEADER.slice(1)],
      ...cleanRows.map(([date, ...rest]) => ['DEMO', date.replaceAll('-', ''), '000000', ...rest]),
    ]),
    'a compact time and no header': table(cleanRows.map(([date, ...rest]) => [date, '0000', ...rest])),
    'opening and closing times': table([
      ['timestamp2', 'timeClose', 'timeOpen', ...HEADER.slice(1)],
      ...cleanRows.map(([date, ...rest]) => [1, `${date} 23:59`, date, ...rest]),
    ]),
    'terse JSON keys': objects
      .map(({ date, open, high, low, close, volume }) =>
        JSON.stringify({ k: { t: date, o: open, h: high, L: 1, l: low, c: close, v: volume, V: 2 } }),
      )
      .join('\n'),
    'JSON objects': JSON.stringify(objects),
    'JSON Lines': objects.map((bar) => JSON.stringify(bar)).join('\r\n'),
    'JSON Lines of arrays': cleanRows.map((cells) => JSON.stringify(cells)).join('\n'),
    'JSON in a wrapper': JSON.stringify({ status: 'ok', errors: [], result: { candles: objects } }, null, 2),
    'JSON columns': JSON.stringify({
      s: 'ok',
      ...Object.fromEntries(Object.entries(clean).map(([field, values]) => [field[0], values])),
    }),
    'nested JSON columns': JSON.stringify({
      chart: { result: [{ timestamp: clean.time, indicators: { quote: [{ ...clean, time: undefined }] } }] },
    }),
    'JSON keyed by date': JSON.stringify({
      meta: { a: 1 },
      series: Object.fromEntries(objects.map(({ date }, at) => [date, bars[at]])),
    }),
    'JSON with names apart': JSON.stringify({
      columns: HEADER.slice(1),
      index: clean.time,
      data: bars.map(Object.values),
    }),
    'JSON with nested prices': JSON.stringify(
      objects.map(({ date, open, high, low, close, volume }) => ({
        time: date,
        volume,
        mid: { o: open, h: high, l: low, c: close },
      })),
    ),
  }),
)('%s', (_, text) => {
  expect(plain(readBars(text))).toEqual(clean);
  expect(plain(readInChunks(Buffer.from(text), 5))).toEqual(clean);
});

test('encodings', () => {
  const text = table(
    [['Datum', 'Eröffnung', 'Hoch', 'Tief', 'Schluss', 'Volumen'], ...withNumbers((value) => `${value} €`)],
    ';',
  );
  const windows1252 = Buffer.from(text.replaceAll('€', '\x80'), 'latin1');
  const utf16 = (start) => Buffer.from(start + text, 'utf16le');
  for (const bytes of [Buffer.from(text), windows1252, utf16(''), utf16('').swap16(), utf16('\ufeff').swap16()]) {
    expect(plain(readBars(new Uint8Array(bytes).buffer))).toEqual(clean);
    expect(plain(readInChunks(bytes, 1))).toEqual(clean);
  }
  const cyrillic = Buffer.from('date,n,\xf6\xe5\xed\xe0\n2025-02-03,7,5', 'latin1');
  expect([...readBars(cyrillic, { encoding: 'windows-1251' }).close]).toEqual([5]);
});

test.each([
  ['date,SP500\n2025-02-03,1.5\n2025-02-04,.\n2025-02-05,(2)', [1.5, NaN, -2]],
  ['2025-02-03;1,5\n2025-02-04;2', [1.5, 2]],
  ['time,close,Volume\n1738540800,1.2345,-\n1738627200,1.234,', [1.2345, 1.234]],
  ['date\tclose\n2025-02-03\t151.234\n2025-02-04\t151.235', [151.234, 151.235]],
  ['date;close\n2025-02-03;1.234\n2025-02-04;999,5', [1234, 999.5]],
  ['close\n1,5\nnull\n2,25', [1.5, NaN, 2.25]],
  ['1\n2\n3', [1, 2, 3]],
  ['[1.5, null, NaN, "3"]', [1.5, NaN, NaN, 3]],
  ['Year,Level\n2021,5\n2020,4', [4, 5]],
])('the closes of %j', (text, closes) => {
  expect([...readBars(text).close]).toEqual(closes);
});

test('a close above the high, a repeated holiday and missing days are kept as they are', () => {
  const text = 'Date,Price,Open,High,Low\n"Jan 10, 2022",9,5,6,4\n"Jan 04, 2022",5,5,6,4\n"Jan 03, 2022",5,5,6,4';
  const time = [3, 4, 10].map((day) => Date.UTC(2022, 0, day));
  expect(plain(readBars(text))).toEqual({ time, open: [5, 5, 5], high: [6, 6, 6], low: [4, 4, 4], close: [5, 5, 9] });
});

test('a date far down the file settles whether days come first', () => {
  const times = Array.from({ length: 400 }, (_, hour) => Date.UTC(2025, 1, 1, hour));
  const rows = times.map((time) => [...new Date(time).toLocaleString('en-GB', { timeZone: 'UTC' }).split(', '), 1]);
  expect([...readBars(table(rows)).time]).toEqual(times);
});
