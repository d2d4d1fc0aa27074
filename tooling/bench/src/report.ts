import { geometricMean } from './measure.ts';

/** One piece of work, timed for Windrow and for a peer, in nanoseconds per item. */
export interface Comparison {
  name: string;
  windrow: number;
  peer: number;
}

export const figure = (value: number): string => value.toFixed(value < 10 ? 2 : value < 100 ? 1 : 0);

/** Prints a Markdown table, names to the left and figures to the right. */
export function printTable(title: string, header: string[], rows: string[][]): void {
  const widths = header.map((_, k) => Math.max(3, ...[header, ...rows].map((row) => row[k].length)));
  const line = (row: string[]) =>
    `| ${row.map((cell, k) => (k ? cell.padStart(widths[k]) : cell.padEnd(widths[k]))).join(' | ')} |`;
  const rule = widths.map((width, k) => '-'.repeat(width - 1) + (k ? ':' : '-'));
  console.log(`\n### ${title}\n\n${[header, rule, ...rows].map(line).join('\n')}`);
}

/** Prints times and speed ratios (above 1, Windrow is faster), then their geometric mean. */
export function printComparisons(title: string, peerName: string, rows: Comparison[]): void {
  const ratios = rows.map(({ windrow, peer }) => peer / windrow);
  printTable(
    title,
    ['', 'Windrow', peerName, 'Ratio'],
    rows.map(({ name, windrow, peer }, k) => [name, figure(windrow), figure(peer), `${figure(ratios[k])}x`]),
  );
  console.log(`\nGeometric mean ${figure(geometricMean(ratios))}x, lowest ${figure(Math.min(...ratios))}x.`);
}
