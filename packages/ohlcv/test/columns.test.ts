import { createBarReader, readBars } from '@windrow/ohlcv';
import { describe, expect, test } from 'vitest';
import { clean, cleanRows, cleanUnder, plain, readInChunks, readWithRemarks, refusal } from './helpers.ts';

// Expected bars are those of layouts/clean.csv, from which every file here is made.
const turnover = (cells) => (cells[4] * cells[5]).toFixed(0);
const average = (cells) => ((+cells[2] + +cells[3] + +cells[4]) / 3).toFixed(2);
const lastClose = (cells, at) => cleanRows[at - 1]?.[4] ?? cells[1];
const epoch = (cells) => Date.parse(cells[0]) / 1000;
const codesOf = ({ remarks }) => remarks.map(({ code }) => code);

test.each([
  'Datum,Öppen,Högst,Lägst,Senaste,Volym',
  'Datum,Opening,Hoog,Laag,Laatste,Vol.',
  'Tanggal,Pembukaan,Tertinggi,Terendah,Terakhir,Vol.',
  'Fecha,Precio de apertura,Precio máximo,Precio mínimo,Precio de cierre,Títulos',
  "Date,Cours d'ouverture,Plus haut,Plus bas,Clôt.,Quantité",
  'Data,Abert.,Máx.,Mín.,Fecham.,Quantidade',
  'Дата,Цена открытия,Максимум,Минимум,Цена закрытия,Объём',
  'تاريخ,افتتاح,أعلى,أدنى,اخر سعر,الحجم',
  'תאריך,פתיחה,גבוה,נמוך,שער,נפח',
  'Ngày,Giá mở cửa,Giá cao nhất,Giá thấp nhất,Giá đóng cửa,Khối lượng',
  '交易日期,开盘价(元),最高价(元),最低价(元),收盘价(元),成交量(股)',
  'TRD_DD,TDD_OPNPRC,TDD_HGPRC,TDD_LWPRC,TDD_CLSPRC,ACC_TRDVOL',
  'TIMESTAMP,OPENPRICE,HIGHPRICE,LOWPRICE,CLOSEPRICE,TOTTRDQTY',
  'Date,Opn,Hgh,Lw,Cls,Total Shares Traded',
])('known headings: %s', (headings) => {
  expect(readWithRemarks(cleanUnder(headings))).toEqual({ bars: clean, remarks: [] });
});

describe('code pages', () => {
  const withHeader = (hex) => Buffer.concat([Buffer.from(hex, 'hex'), Buffer.from(`\n${cleanUnder()}`)]);

  // Headings in each language, encoded by Python's codecs.
  test.each([
    ['gbk', 'c8d5c6da2cbfaac5ccbcdb2cd7eeb8dfbcdb2cd7eeb5cdbcdb2ccad5c5ccbcdb2cb3c9bdbbc1bf'],
    ['big5', 'a4e9b4c12cb67dbd4cbbf92cb3ccb0aabbf92cb3cca743bbf92ca6acbd4cbbf92ca6a8a5e6aad1bcc6'],
    ['cp932', '93fa95742c8e6e926c2c8d82926c2c88c0926c2c8f49926c2c8f6f97888d82'],
    ['euc-jp', 'c6fcc9d52cbbcfc3cd2cb9e2c3cd2cb0c2c3cd2cbdaac3cd2cbdd0cde8b9e2'],
    ['cp949', 'c0cfc0da2cbdc3b0a12cb0edb0a12cc0fab0a12cc1beb0a12cb0c5b7a1b7ae'],
    ['cp1251', 'c4e0f2e02ccef2eaf02e2ccce0eaf12e2ccce8ed2e2cd6e5ede02ccee1fab8ec'],
    [
      'cp1250',
      '446174612c4f747761726369652c4e616a7779bf737a792c4e616a6e69bf737a792c5a616d6b6e69ea6369652c576f6c756d656e',
    ],
    ['cp1254', '54617269682c41e7fd6cfdfe2c59fc6b73656b2c44fcfefc6b2c4b6170616efdfe2c486163696d'],
    ['cp1253', 'c7ece5f1efece7eddfe12ca2edefe9e3ece12cd5f8e7ebfc2cd7e1ece7ebfc2ccaebe5dff3e9ecef2cbce3eaeff2'],
    ['cp874', 'c7d1b9b7d5e82cc3d2a4d2e0bbd4b42ccad9a7cad8b42cb5e8d3cad8b42cc3d2a4d2bbd4b42cbbc3d4c1d2b3'],
  ])('%s is found from the headings, and is known by that name', (encoding, hex) => {
    expect(readWithRemarks(withHeader(hex))).toEqual({ bars: clean, remarks: [] });
    expect(readWithRemarks(withHeader(hex), { encoding })).toEqual({ bars: clean, remarks: [] });
    expect(plain(readInChunks(withHeader(hex), 3))).toEqual(clean);
  });

  test('headings that make sense in none are blamed on the encoding', () => {
    const file = Buffer.from('\xb0\xa1\xb0\xa2,\xb0\xa3\xb0\xa4,\xb0\xa5\xb0\xa6\n2025-02-03,1,20', 'latin1');
    expect(refusal(file)).toMatchObject({ option: 'encoding' });
    expect(codesOf(readWithRemarks(file, { columns: { close: 2 } }))).toEqual(['encoding']);
  });
});

describe('the rows show what headings do not', () => {
  test.each([
    ['only the close is known', 'date,q,w,close,r,z', [0, 3, 1, 4, 5, 2], {}],
    ['nothing is known', 'q,w,e,r,z,y', [0, 4, 5, 3, 2, 1], {}],
    ['an average and a turnover beside them', 'date,q,w,e,r,close,z,y', [0, average, 1, 2, 3, 4, turnover, 5], {}],
    ['the close before beside them', 'date,q,w,e,r,close,volume', [0, lastClose, 1, 2, 3, 4, 5], {}],
    ['turnover under the heading of the volume', 'date,open,high,low,close,volume,q', [0, 1, 2, 3, 4, turnover, 5], {}],
    [
      'a close that is another price',
      'date,open,high,low,close,last,volume',
      [0, 1, 2, 3, (cells) => cells[4] * 1.2, 4, 5],
      {},
    ],
    ['no headings, and a price before the volume', '', [epoch, 1, 2, 3, 4, average, 5, () => 7], {}],
    ['no headings, and another order', '', [epoch, 5, 4, 2, 3, 1], { columns: { close: 3 } }],
  ])('%s', (_, headings, columns, options) => {
    for (const rows of [cleanRows, ...(columns.includes(lastClose) ? [] : [cleanRows.toReversed()])]) {
      const read = readWithRemarks(cleanUnder(headings, columns, rows), options);
      expect(read.bars).toEqual(clean);
      expect(codesOf(read)).toEqual(['inferred-columns']);
    }
  });

  test.each([
    ['too few rows', cleanUnder('date,q,w,e,close', [0, 1, 2, 3, 4], cleanRows.slice(0, 2)), 'open', ['q', 'w', 'e']],
    ['an average is no open', cleanUnder('date,q,high,low,close', [0, average, 2, 3, 4]), 'open', ['q']],
    ['a lone count may be anything', cleanUnder('date,open,high,low,close,q'), 'volume', ['q']],
    ['a price beside the last', cleanUnder('date,open,high,low,last,q', [0, 1, 2, 3, 4, 4]), 'close', ['q']],
  ])('columns that stay unused are named: %s', (_, text, field, choices) => {
    expect(readWithRemarks(text).remarks).toMatchObject([
      { code: 'unused-columns', option: 'columns', field, choices },
    ]);
  });

  test('indicators and other series are not taken for a bar', () => {
    const scaled = (factor) => (cells) => (cells[4] * factor).toFixed(2);
    const closes = { time: clean.time, close: clean.close };
    expect(readWithRemarks(cleanUnder('date,close,sma,upper,lower', [0, 4, 1, 2, 3]))).toEqual({
      bars: closes,
      remarks: [],
    });
    expect(plain(readBars(cleanUnder('date,close,q,w,e', [0, 4, 1, scaled(1.2), scaled(0.8)])))).toEqual(closes);
  });

  test('a high below the low is kept, with a remark', () => {
    const read = readWithRemarks(cleanUnder('date,open,low,high,close,volume'));
    expect([read.bars.low, codesOf(read)]).toEqual([clean.high, ['doubtful-columns']]);
  });
});

describe('times without a heading', () => {
  test('are kept when every other column is named', () => {
    const columns = { low: 2, high: 3, open: 4, close: 5, volume: 6 };
    const bars = readBars('1741014120,11,14,12,13,5\n1741014060,10,13,11,12,5', { columns });
    expect(plain(bars)).toMatchObject({ time: [1741014060000, 1741014120000], close: [12, 13] });
  });

  test.each([
    ['a row number', (_, at) => at],
    ['a counter of the size of a time', (_, at) => 1_200_000_000 + at],
    ['an id with gaps', (_, at) => 3_400_000_000 + at * at],
  ])('are not confused with %s', (_, id) => {
    expect(plain(readBars(cleanUnder('', [id, epoch, 1, 2, 3, 4, 5])))).toEqual(clean);
    const trades = readBars(cleanUnder('', [id, 4, 5, (cells) => epoch(cells) * 1000]), { trades: true });
    expect(plain(trades)).toEqual({ time: clean.time, close: clean.close, volume: clean.volume });
    expect(plain(readBars(cleanUnder('trade_id,price', [id, 4])))).toEqual({ close: clean.close });
  });

  test('may follow a symbol and an interval, or be the id of a bar', () => {
    const compact = (cells) => cells[0].replaceAll('-', '');
    expect(plain(readBars(cleanUnder('', [() => 'A', () => 60, compact, () => '000000', 1, 2, 3, 4, 5])))).toEqual(
      clean,
    );
    expect(plain(readBars(cleanUnder('id,open,high,low,close,vol,amount', [epoch, 1, 2, 3, 4, turnover, 5])))).toEqual(
      clean,
    );
    expect(
      readBars(cleanUnder('', [(_, at) => 3_400_000_000 + at, 4]), { columns: { close: 2 } }).time,
    ).toBeUndefined();
  });

  test('may step by one, and are not a volume that happens to grow', () => {
    expect(readBars(cleanUnder('', [(_, at) => 1.7e12 + at, 4])).time[39]).toBe(1.7e12 + 39);
    expect(readBars(cleanUnder('', [1, 2, 3, 4, (_, at) => 1.2e9 + at * 1e6])).time).toBeUndefined();
  });

  test('row names that R gives no heading are passed over', () => {
    expect(
      plain(readBars(cleanUnder('Date,Open,High,Low,Close,Volume', [(_, at) => at + 1, 0, 1, 2, 3, 4, 5]))),
    ).toEqual(clean);
  });
});

describe('the adjusted close', () => {
  const half = (cells) => cells[4] / 2;
  const text = cleanUnder('Date,Open,High,Low,Close,Adj Close,Volume', [0, 1, 2, 3, 4, half, 5]);
  const both = { ...clean, adjustedClose: cleanRows.map(half) };

  test.each([
    { adjustedClose: true },
    { columns: { adjustedClose: 6 } },
    { adjustedClose: true, columns: { close: 'Adj Close' } },
  ])('is read beside the raw bar with %j', (options) =>
    expect(readWithRemarks(text, options)).toEqual({ bars: both, remarks: [] }),
  );

  test('as the close of a raw bar gets a remark', () => {
    const columns = { close: 'Adj Close' };
    expect(readWithRemarks(text, { columns }).remarks).toMatchObject([
      { code: 'adjusted-close', option: 'adjustedClose' },
    ]);
    expect(readWithRemarks(cleanUnder('date,adjOpen,adjHigh,adjLow,adjClose,adjVolume'))).toEqual({
      bars: clean,
      remarks: [],
    });
  });

  test('is asked for if no heading names it', () => {
    expect(refusal(cleanUnder(), { adjustedClose: true })).toMatchObject({ code: 'no-column', field: 'adjustedClose' });
  });
});

test('a reader says whether its times are plain dates', () => {
  const plainDates = (times, options = {}) => {
    const reader = createBarReader(options);
    reader.push(`time,close\n${times.map((time) => `${time},1\n`).join('')}`);
    reader.end();
    return reader.layout.plainDates;
  };
  expect(plainDates(['2025-02-03', '2025-02-04'])).toBe(true);
  expect(plainDates(['20250203', '20250204'])).toBe(true);
  expect(plainDates(['2025-02-03 00:00:00', '2025-02-04 00:00:00'])).toBe(true);
  expect(plainDates([45691, 45692], { dateFormat: 'excel' })).toBe(true);
  expect(plainDates(['2025-02-03', '2025-02-03 00:01'])).toBe(false);
  expect(plainDates(['2025-02-03T00:00:00Z', '2025-02-04T00:00:00Z'])).toBe(false);
  expect(plainDates([1738540800, 1738627200])).toBe(false);
});
