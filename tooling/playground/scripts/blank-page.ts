import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';

const GLOBALS = `
import { drawChart } from '@windrow/chart';
import { indicatorSet } from '@windrow/indicator-set';
import { catalog } from '@windrow/indicators/catalog';
import * as lightweightCharts from 'lightweight-charts';
const ta = Object.fromEntries(catalog.map((indicator) => [indicator.meta.name, indicator]));
Object.assign(window, { drawChart, indicatorSet, ta, lightweightCharts });`;

/** A page with an empty `#chart`, and the built packages and lightweight-charts as globals. `ta` holds the catalogue. */
export async function blankPage(): Promise<string> {
  const resolveDir = fileURLToPath(new URL('..', import.meta.url));
  const { outputFiles } = await build({ stdin: { contents: GLOBALS, resolveDir }, bundle: true, write: false });
  const script = Buffer.from(outputFiles[0].contents).toString('base64');
  return `<!doctype html><link rel="icon" href="data:,"><body style="margin:0;font-family:sans-serif">
<div id="chart" style="height:100vh"></div><script src="data:text/javascript;base64,${script}"></script>`;
}
