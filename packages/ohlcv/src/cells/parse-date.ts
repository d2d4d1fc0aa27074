import { midnight } from './calendar.ts';
import { parseClock } from './clock.ts';
import type { DateOrder } from './date-format.ts';

/** How month names begin in English, German, French, Spanish, Italian, Portuguese and Dutch, without accents. */
const MONTHS = [
  /^(jan|ene|gen)/,
  /^(feb|fev)/,
  /^(mar|mrz|mrt|maa)/,
  /^(apr|avr|abr)/,
  /^(may|mai|mag|mei)/,
  /^(jun|juin|giu)/,
  /^(jul|juil|lug)/,
  /^(aug|aou|ago)/,
  /^(sep|set)/,
  /^(oct|okt|ott|out)/,
  /^nov/,
  /^(dec|dez|dic)/,
];

const WEEKDAY = /^(mon|tue|wed|thu|fri|sat|sun)[a-z]*\.?,? /;
const PART = String.raw`(\d{1,4}(?!\d)|[a-z]{3,10})(?:st|nd|rd|th)?`;
const DIVIDER = '(?:[-/.,年月년월] ?|\\.? de | |(?<=[a-z])(?=\\d)|(?<=\\d)(?=[a-z]))';
const CLOCK = String.raw`[.日일]?(?:(?:t|_|,? (?:at |- )?|:)(\d.*)| ?z| utc)?$`;
const THREE_PARTS = new RegExp(`^${PART}${DIVIDER}${PART}${DIVIDER}${PART}${CLOCK}`);
const TWO_PARTS = new RegExp(`^${PART}${DIVIDER}${PART}月?$`);
const COMPACT = /^(\d{8}|\d{6})(?:[t _-]?(\d{4}.*)|(\d\d))?$/;

const isName = (part: string) => part >= 'a';

/** Two-digit years run from 1950 to 2049. */
function dateOf(year: string, month: string, day: string): number {
  if (day.length > 2 || year.length % 2 === 1) return Number.NaN;
  const century = year.length > 2 ? 0 : Number(year) < 50 ? 2000 : 1900;
  const monthNumber = isName(month) ? MONTHS.findIndex((name) => name.test(month)) + 1 : Number(month);
  return midnight(century + Number(year), monthNumber, Number(day));
}

function dateOfParts([a, b, c]: string[], order: DateOrder): number {
  if (isName(a)) return dateOf(c, a, b);
  if (a.length === 4 || (order === 'ymd' && c.length < 4)) return dateOf(a, b, c);
  if (isName(b) || order === 'dmy') return dateOf(c, b, a);
  return order === 'mdy' ? dateOf(c, a, b) : Number.NaN;
}

/** Digits without separators are year first unless the caller was told otherwise. */
function compactDate(digits: string, order?: DateOrder): number {
  if (!order && digits.length < 8) return Number.NaN;
  if (!order || order === 'ymd') return dateOf(digits.slice(0, -4), digits.slice(-4, -2), digits.slice(-2));
  return dateOfParts([digits.slice(0, 2), digits.slice(2, 4), digits.slice(4)], order);
}

/**
 * A written date, with or without a time of day, in epoch milliseconds; NaN if it is none.
 * `order` counts only where the text leaves it open. `given` is the order that the user stated, if any.
 */
export function parseDate(cell: string, order: DateOrder, given?: DateOrder): number {
  if (cell.length > 80) return Number.NaN;
  const plain = /[^ -~]/.test(cell) ? cell.normalize('NFKD').replace(/\p{M}/gu, '').normalize() : cell;
  const text = plain.toLowerCase().replace(/\s+/g, ' ').replace(WEEKDAY, '');
  const three = THREE_PARTS.exec(text);
  if (three) return dateOfParts(three.slice(1, 4), order) + (three[4] ? parseClock(three[4]) : 0);
  const compact = COMPACT.exec(text);
  if (compact) return compactDate(compact[1], given) + parseClock(compact[2] ?? `${compact[3] ?? '00'}00`);
  // A month: 2025-02, 02/2025, Feb 2025. With a dot it could as well be a price.
  const [, a, b] = TWO_PARTS.exec(text) ?? [];
  if (!a || /\d[., ]\d/.test(text)) return Number.NaN;
  return a.length === 4 && !isName(a) ? dateOf(a, b, '1') : b.length === 4 ? dateOf(b, a, '1') : Number.NaN;
}
