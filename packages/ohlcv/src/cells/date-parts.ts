import { midnight } from '@windrow/calendar';

/** How month names begin, without accents. The docs list the languages. */
const MONTHS = [
  /^(jan|ene|gen|oca|sty|янв)/,
  /^(feb|fev|sub|lut|фев)/,
  /^(mar|mrz|mrt|maa|мар)/,
  /^(apr|avr|abr|nis|kwi|апр)/,
  /^(may|mai|mag|mei|maj|ма[ия])/,
  /^(jun|juin|giu|haz|cze|июн)/,
  /^(jul|juil|lug|tem|lip|июл)/,
  /^(aug|aou|ago|agu|sie|авг)/,
  /^(sep|set|eyl|wrz|сен)/,
  /^(oct|okt|ott|out|eki|paz|окт)/,
  /^(nov|kas|lis|ноя)/,
  /^(dec|dez|dic|des|ara|gru|дек)/,
];

/** Taiwan counts years from 1912, so 114 is 2025. */
export const YEAR_BEFORE_MINGUO = 1911;

/** Whether a part of a date is a word. */
export const isName = (part: string): boolean => part >= 'a';

/** Two-digit years run from 1950 to 2049. */
function yearOf(digits: string): number {
  const year = Number(digits);
  if (digits.length === 2) return year + (year < 50 ? 2000 : 1900);
  if (digits.length === 3) return year >= 100 && year < 150 ? year + YEAR_BEFORE_MINGUO : Number.NaN;
  return year >= 1000 ? year : Number.NaN;
}

/** Midnight UTC of the date with these parts, in lower case and without accents; NaN if there is none. */
export function dateOf(year: string, month: string, day: string): number {
  if (day.length > 2) return Number.NaN;
  const monthNumber = isName(month) ? MONTHS.findIndex((name) => name.test(month)) + 1 : Number(month);
  return midnight(yearOf(year), monthNumber, Number(day));
}
