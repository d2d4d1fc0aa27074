import { basename } from 'node:path';
import type { Bars } from '@windrow/ohlcv';
import type { Study, Values } from '@windrow/scan/internal';
import type { Flags } from '../arguments/flags.ts';
import { writeAtomically } from './write-atomically.ts';

/** An average of the RSI, or of some other column, is no price and would flatten the candles. */
function isOffPrice({ indicator, inputs, options }: Study, studies: readonly Study[]): boolean {
  const source = inputs.close;
  if (indicator.meta.plot.pane === 'own' || options.source === 'volume') return true;
  if (!source) return false;
  const origin = studies.find(({ columns }) => 'name' in source && columns.includes(source.name));
  return !origin || isOffPrice(origin, studies);
}

/** Writes the page of `--chart`, with every bar and every study. */
export async function writeChart(
  path: string,
  file: string | undefined,
  values: Values<Float64Array>,
  studies: readonly Study[],
  flags: Flags,
): Promise<void> {
  // The charting library is large, and most runs never need it.
  const { chartPage } = await import('@windrow/chart');
  const page = chartPage({
    title: [flags.reading.symbol, file && basename(file), flags.resample].filter(Boolean).join(' · ') || 'Prices',
    bars: values as Bars,
    studies: studies.map((study) => {
      const { meta } = study.indicator;
      return {
        label: study.name,
        meta: isOffPrice(study, studies) ? { ...meta, plot: { ...meta.plot, pane: 'own' } } : meta,
        options: study.options,
        result: Object.fromEntries(meta.outputs.map((output, k) => [output, values[study.columns[k]]])),
      };
    }),
  });
  await writeAtomically(path, [page]);
}
