import { linkSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { randomBars } from '@windrow/testkit/bars';

/** `SCALE=0.1` makes every folder a tenth as large, to see that a suite runs. */
export const scaled = (files: number): number => Math.max(2, Math.round(files * Number(process.env.SCALE ?? 1)));

/** A mean, a deviation and a maximum. */
export const SPECS = ['mean=sma:50', 'deviation=rollingStdDev:20', 'highest=rollingMax:250'];

/** The CSV of one symbol's bars, priced in cents. */
export function csvOf(length: number, interval: 'daily' | 'minute', seed = 1): string {
  const { open, high, low, close, volume } = randomBars(length, seed);
  const [step, digits] = interval === 'daily' ? [86_400_000, 10] : [60_000, 19];
  const lines = Array.from(volume, (size, i) => {
    const time = new Date(Date.UTC(2015, 0, 1) + i * step).toISOString().slice(0, digits);
    return `${time},${[open, high, low, close].map((price) => price[i].toFixed(2))},${size}\n`;
  });
  return `time,open,high,low,close,volume\n${lines.join('')}`;
}

/** A hundred symbols of ten years of daily bars. */
export const dailyTexts = (): string[] => Array.from({ length: 100 }, (_, k) => csvOf(2500, 'daily', k + 1));

/** Fills a new folder with `count` files. Those beyond the texts are hard links, which take no room. */
export function fill(folder: string, count: number, texts: readonly (string | Uint8Array)[]): string {
  mkdirSync(folder);
  const pathOf = (k: number) => join(folder, `S${String(k).padStart(5, '0')}.csv`);
  for (let k = 0; k < count; k++) {
    if (k < texts.length) writeFileSync(pathOf(k), texts[k]);
    else linkSync(pathOf(k % texts.length), pathOf(k));
  }
  return folder;
}

/** Lends a temporary folder, as a function that gives the path of a name in it. */
export async function withScratch(use: (path: (name: string) => string) => Promise<void>): Promise<void> {
  const folder = mkdtempSync(join(tmpdir(), 'windrow-bench-'));
  try {
    await use((name) => join(folder, name));
  } finally {
    rmSync(folder, { recursive: true });
  }
}
