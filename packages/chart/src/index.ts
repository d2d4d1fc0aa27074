export type { ChartBars, ChartInput, ChartSet, Profile, Study } from './chart-input.ts';
export { chartPage } from './chart-page.ts';
export { type Chart, drawChart } from './draw-chart.ts';
