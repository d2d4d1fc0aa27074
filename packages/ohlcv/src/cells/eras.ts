import { YEAR_BEFORE_MINGUO } from './date-parts.ts';
import type { Cell } from './kinds.ts';

/** A date with one of Taiwan's years of three digits. */
export const MINGUO_DATE = /^1\d\d[-/.年]\d\d?\D/;

/** Thailand counts years from 543 BC, so 2568 is 2025. */
const BUDDHIST_DATE = /^(\d\d?[-/. ]\S+[-/. ])?25[2-9]\d\b/;
const BUDDHIST_YEARS_AHEAD = 543;

/**
 * For a file whose first dates count years in another era, what turns a date's year into the Gregorian one. It holds
 * for the whole file: in Taiwan, 99 is the year before 100.
 */
export function eraOf(sample: readonly Cell[]): ((date: string) => string) | undefined {
  if (sample.some((cell) => MINGUO_DATE.test(String(cell)))) {
    return (date) => date.replace(/^\d{2,3}(?=\D)/, (year) => String(Number(year) + YEAR_BEFORE_MINGUO));
  }
  if (sample.filter((cell) => BUDDHIST_DATE.test(String(cell))).length * 2 <= sample.length) return undefined;
  return (date) => date.replace(/\b2[45]\d\d\b/, (year) => String(Number(year) - BUDDHIST_YEARS_AHEAD));
}
