import type { Prices } from './read-file.ts';

/** How many bars there are, from when to when, and which column gave their close. */
export function summaryOf({ bars: { close, time }, layout, symbols }: Prices): string {
  const day = (at: number) => new Date(at).toISOString().slice(0, -14);
  const dates = time?.length ? `, ${day(time[0])} to ${day(time[time.length - 1])}` : '';
  // Where symbols stand side by side, the layout is that of the first alone.
  const column = symbols.size === 1 && layout?.columns.close;
  const source = column ? `. The close is ${column.name ? `“${column.name}”` : `column ${column.number}`}` : '';
  return `${close.length.toLocaleString('en-US')} ${close.length === 1 ? 'bar' : 'bars'}${dates}${source}.`;
}
