import { sinceMidnight } from './civil.ts';
import { refuse } from './refuse.ts';
import { DAY } from './units.ts';

/** A market's hours, in milliseconds from the midnight that begins their day. An open on the evening before is negative. */
export interface Session {
  open: number;
  close: number;
}

export const WHOLE_DAY: Session = { open: 0, close: DAY };

function readClock(text: string): number {
  const [, hours, minutes] = /^(\d\d?):?(\d\d)$/.exec(text.trim()) ?? [];
  return sinceMidnight(Number(hours), Number(minutes), 0);
}

/** Reads `09:30-16:00`, `18:00-17:00` or `17:00`. A session belongs to the day on which it ends. */
export function parseSession(text: string, caller?: string): Session {
  const clocks = typeof text === 'string' ? text.split('-').map(readClock) : [NaN];
  if (clocks.length > 2 || clocks.some(Number.isNaN)) {
    refuse(caller, text, 'is not a session such as 09:30-16:00, 18:00-17:00 or 17:00');
  }
  const [start, end = start] = clocks;
  // Midnight begins a day when the session opens at it, and ends one when the session closes at it.
  const open = start % DAY;
  const close = end || DAY;
  return { open: open < close ? open : open - DAY, close };
}
