import type { Bar, Bars } from '@windrow/ohlcv';
import { button, h } from '../dom.ts';

const BARS_REPLAYED = 200;
const MILLISECONDS_PER_BAR = 120;

const mapColumns = <To>(bars: Bars, map: (column: Float64Array) => To) =>
  Object.fromEntries(Object.entries(bars).map(([field, column]) => [field, map(column)]));

/** Takes the latest bars off the chart and feeds them to `tick` one by one, as a live feed would. */
export function replayControls(tick: (bar: Bar) => void, redraw: () => void) {
  let all: Bars | undefined;
  /** While a replay is on: how many bars are on the chart. */
  let fed: number | undefined;
  let timer: ReturnType<typeof setInterval> | undefined;
  const play = button('Replay', () => run(timer === undefined));
  const next = button('Next bar', () => {
    run(false);
    feed();
  });
  const end = button('End replay', () => {
    stop();
    redraw();
  });

  function run(isRunning: boolean): void {
    clearInterval(timer);
    timer = isRunning ? setInterval(feed, MILLISECONDS_PER_BAR) : undefined;
    if (isRunning && fed === undefined && all) {
      fed = Math.max(all.close.length - BARS_REPLAYED, Math.ceil(all.close.length / 2));
      redraw();
    }
    play.textContent = isRunning ? 'Pause' : fed === undefined ? 'Replay' : 'Resume';
    next.hidden = end.hidden = fed === undefined;
  }

  function stop(): void {
    if (node.contains(document.activeElement)) play.focus();
    fed = undefined;
    run(false);
  }

  function feed(): void {
    if (!all || fed === undefined) return;
    const index = fed++;
    if (index < all.close.length) tick(mapColumns(all, (column) => column[index]) as Bar);
    else end.click();
  }

  const node = h('div', { className: 'row' }, play, next, end);
  return {
    node,
    /** What the chart should be drawn with: the bars, or those that have been fed so far. Other bars end a replay. */
    shown(bars: Bars): Bars {
      if (bars !== all) stop();
      all = bars;
      play.disabled = !bars.time?.every(Number.isFinite);
      play.title = play.disabled ? 'A replay needs the time of each bar' : '';
      return fed === undefined ? bars : (mapColumns(bars, (column) => column.subarray(0, fed)) as Bars);
    },
  };
}
