import { type Chart, type ChartInput, drawChart } from '@windrow/chart';
import { h } from './dom.ts';

/** A panel with a chart, which is made on first use, when the panel has its size. */
export function plotPanel() {
  const node = h('section', { className: 'panel plot', ariaLabel: 'Chart' });
  let chart: Chart | undefined;
  return {
    node,
    tick: (bar: Parameters<Chart['tick']>[0]) => chart?.tick(bar),
    draw(input: ChartInput): void {
      if (chart) chart.update(input);
      else chart = drawChart(node, input);
    },
  };
}
