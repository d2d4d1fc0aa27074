import { CrosshairMode, createChartEx, type IChartApiBase, type IHorzScaleBehavior } from 'lightweight-charts';
import { NEUTRAL } from '../scene/colors.ts';
import type { Scene } from '../scene/scene.ts';
import { timeAxis } from './time-axis.ts';

export type Library = IChartApiBase<number>;

/** An empty chart that follows the size of `plot`, with one pane. */
export function createLibrary(plot: HTMLElement, scene: () => Scene): Library {
  const grid = { color: `${NEUTRAL}1c` };
  const crosshair = { color: NEUTRAL, labelBackgroundColor: '#4b5566' };
  const chart = createChartEx<number, IHorzScaleBehavior<number>>(plot, timeAxis(scene), {
    autoSize: true,
    layout: {
      background: { color: 'transparent' },
      fontFamily: getComputedStyle(plot).fontFamily,
      fontSize: 11,
      // The footer has the notice and the link, where they hide no data.
      attributionLogo: false,
      panes: { separatorColor: `${NEUTRAL}55` },
    },
    hoveredSeriesOnTop: false,
    grid: { vertLines: grid, horzLines: grid },
    crosshair: { mode: CrosshairMode.Normal, vertLine: crosshair, horzLine: crosshair },
    rightPriceScale: { borderVisible: false, entireTextOnly: true },
    timeScale: {
      borderColor: `${NEUTRAL}55`,
      minBarSpacing: 0.005,
      // The viewport decides whether the view follows a new bar.
      shiftVisibleRangeOnNewBar: false,
      lockVisibleTimeRangeOnResize: true,
    },
    // A finger that moves up or down scrolls the page.
    handleScroll: { vertTouchDrag: false },
  });
  chart.panes()[0].setPreserveEmptyPane(true);
  return chart;
}
