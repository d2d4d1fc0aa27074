import { readBars } from '@windrow/ohlcv';
import { expect, test } from 'vitest';
import { clean, cleanRows, feedOf, plain, readInChunks, refusal } from './helpers.ts';

const objects = cleanRows.map(([date, o, h, l, c, v]) => ({ date, o: +o, h: +h, l: +l, c: +c, v: +v }));
const json = JSON.stringify(objects, null, 1);
const lines = (rows) => rows.map((row) => `${JSON.stringify(row)}\n`).join('');

test.each(
  Object.entries({
    'a price beside the table': JSON.stringify({ price: 1, history: objects }),
    'a cursor beside arrays': JSON.stringify({ result: { last: 1739491200, X: cleanRows } }),
    'a whole quote beside the table': JSON.stringify({ ...objects.at(-1), history: objects }),
    'a latest row beside the table': JSON.stringify({ last: cleanRows.at(-1), data: objects }),
    'dividends beside the table': JSON.stringify({ prices: objects, dividends: [{ date: '2025-02-03', amount: 1 }] }),
    'trades inside each bar': lines(objects.map((bar) => ({ ...bar, fills: [{ time: bar.date, price: 1 }] }))),
    'an order book inside each bar': JSON.stringify(objects.map((bar) => ({ ...bar, bids: [[1, 2]] }))),
    'comments around it': `// one\n# two\n/* three\n[1] */\n${json}\n// four`,
    'a long comment': `${'// line\n'.repeat(200)}${json}`,
    'comments within it': json.replaceAll('\n  "o"', '\n  // "open" [\n  "o"'),
    'a code fence': `\`\`\`json\n${json}\n\`\`\`\n`,
    'prose around a code fence': `Here are the 40 bars:\n\n\`\`\`\n${lines(objects)}\`\`\`\nThat is "all".`,
    'brackets and escapes in strings': lines(objects.map((bar) => ({ a: 'C:\\', b: '}"]\\"', ...bar, z: '\\\\' }))),
  }),
)('%s', (_, text) => {
  expect(plain(readBars(text))).toEqual(clean);
  expect(plain(readInChunks(Buffer.from(text), 3))).toEqual(clean);
});

test('in a sequence, a price with details of no more than a price is a row', () => {
  const ticks = [1, 2].map((price) => ({ price, fills: [{ price: 9 }], bids: [[9, 1, 0, 1]] }));
  expect(plain(readBars(lines(ticks)))).toEqual({ close: [1, 2] });
});

test('lines are counted from the top of the file', () => {
  expect(refusal('// one\n\n[{"c":1},\n{"c":"x"}]')).toMatchObject({ line: 4 });
});

test.each([
  ['objects', objects.map((bar) => ({ ...bar, k: { a: [1] } }))],
  ['arrays', cleanRows],
])('a line of %s that is torn anywhere stops a feed with an error', (_, rows) => {
  const whole = JSON.stringify(rows[3]);
  for (let length = 1; length < whole.length; length++) {
    for (const good of [0, 3]) {
      // A lone bracket opens a list, whose rows all arrive.
      if (whole.slice(0, length) === '[') continue;
      for (const ending of ['\n', '']) {
        const { feed, bars } = feedOf();
        const text = lines(rows.slice(0, good)) + whole.slice(0, length) + ending + lines(rows.slice(4, 7));
        expect(() => feed.push(text), text).toThrow(new RegExp(`^Line ${good + 1}: the JSON`));
        expect(bars).toHaveLength(good);
      }
    }
  }
});
