// Quick paths for the commonest spellings. They read in place and give NaN for anything else, which then goes to
// parseNumber or parseDate. Tests hold them to the same results.
import { midnight, sinceMidnight } from './calendar.ts';
import type { DateOrder } from './date-format.ts';

const ZERO = 48;
const PLUS = 43;
const MINUS = 45;
const POINT = 46;
const COLON = 58;
const SPACE = 32;
const LETTER_T = 84;
const LETTER_Z = 90;
const POWERS_OF_TEN = [1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15];

/**
 * Digits with at most a minus and one decimal mark, whose character code is `mark`.
 * Up to 15 digits and their power of ten are both exact doubles, so one division rounds correctly.
 */
export function quickNumber(text: string, from: number, to: number, mark: number): number {
  const first = text.charCodeAt(from) === MINUS ? from + 1 : from;
  let whole = 0;
  let markAt = -1;
  for (let at = first; at < to; at++) {
    const code = text.charCodeAt(at);
    if (code >= ZERO && code <= ZERO + 9) whole = whole * 10 + (code - ZERO);
    else if (code === mark && markAt < 0) markAt = at;
    else return Number.NaN;
  }
  const digits = to - first - (markAt < 0 ? 0 : 1);
  if (digits < 1 || digits > 70) return Number.NaN;
  if (digits > 15) return Number(text.slice(from, to));
  const value = markAt < 0 ? whole : whole / POWERS_OF_TEN[to - markAt - 1];
  return first > from ? -value : value;
}

/** Two digits, or a number too large for any part of a date. */
function pair(text: string, at: number): number {
  const tens = text.charCodeAt(at) - ZERO;
  const ones = text.charCodeAt(at + 1) - ZERO;
  return tens >= 0 && tens <= 9 && ones >= 0 && ones <= 9 ? tens * 10 + ones : 10_000;
}

/** `HH:MM`, `HH:MM:SS` or `HH:MM:SS.mmm`, with or without `Z`. */
export function quickClock(text: string, from: number, to: number): number {
  const length = (text.charCodeAt(to - 1) === LETTER_Z ? to - 1 : to) - from;
  if ((length !== 5 && length !== 8 && length !== 12) || text.charCodeAt(from + 2) !== COLON) return Number.NaN;
  if (length > 5 && text.charCodeAt(from + 5) !== COLON) return Number.NaN;
  const time = sinceMidnight(pair(text, from), pair(text, from + 3), length > 5 ? pair(text, from + 6) : 0);
  if (length < 12) return time;
  const valid = text.charCodeAt(from + 8) === POINT && pair(text, from + 9) < 100 && pair(text, from + 10) < 100;
  return valid ? time + pair(text, from + 9) * 10 + text.charCodeAt(from + 11) - ZERO : Number.NaN;
}

/** A {@link quickClock} time, which may end in an offset such as `-05:00`. */
function quickZonedClock(text: string, from: number, to: number): number {
  const sign = to - from > 10 ? text.charCodeAt(to - 6) : 0;
  if (sign !== PLUS && sign !== MINUS) return quickClock(text, from, to);
  const offset = pair(text, to - 5) <= 14 ? quickClock(text, to - 5, to) : Number.NaN;
  return quickClock(text, from, to - 6) + (sign === PLUS ? -offset : offset);
}

/** A hyphen, a point or a slash. */
const isDivider = (code: number) => code >= MINUS && code < ZERO;
const year = (text: string, at: number) => pair(text, at) * 100 + pair(text, at + 2);

/** `YYYY-MM-DD` or, once the order is known, `DD-MM-YYYY` or `MM-DD-YYYY`; also with dots or slashes, and a time. */
export function quickDate(text: string, from: number, to: number, order?: DateOrder): number {
  if (to - from < 10) return Number.NaN;
  let date = Number.NaN;
  if (isDivider(text.charCodeAt(from + 4)) && isDivider(text.charCodeAt(from + 7))) {
    date = midnight(year(text, from), pair(text, from + 5), pair(text, from + 8));
  } else if (isDivider(text.charCodeAt(from + 2)) && isDivider(text.charCodeAt(from + 5))) {
    if (order === 'dmy') date = midnight(year(text, from + 6), pair(text, from + 3), pair(text, from));
    if (order === 'mdy') date = midnight(year(text, from + 6), pair(text, from), pair(text, from + 3));
  }
  if (to - from === 10) return date;
  const next = text.charCodeAt(from + 10);
  return next === LETTER_T || next === SPACE ? date + quickZonedClock(text, from + 11, to) : Number.NaN;
}
