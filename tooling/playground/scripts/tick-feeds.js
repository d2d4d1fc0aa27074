// Runs in the page of tick-bench.ts. Each feed draws candles, volume, Bollinger bands, MACD and RSI, and returns a
// function that takes a bar.

const set = indicatorSet({ bollinger: ta.bollinger.with(), macd: ta.macd.with(), rsi: ta.rsi.with() });
const element = document.getElementById('chart');

function windrowFeed(history) {
  const chart = drawChart(element, { bars: history, set });
  return (bar) => chart.tick(bar);
}

/** The library is spared the arithmetic: its lines are computed beforehand, and a tick repeats their last values. */
function libraryFeed(history) {
  const { createChart, CandlestickSeries, HistogramSeries, LineSeries } = lightweightCharts;
  const chart = createChart(element, { autoSize: true, timeScale: { barSpacing: 7 } });
  const candleOf = (bar) => ({ ...bar, time: bar.time / 1000 });
  const candles = chart.addSeries(CandlestickSeries);
  candles.setData(history.map(candleOf));
  const { bollinger, macd, rsi } = set(history);
  const others = [
    [history.map(({ volume }) => volume), HistogramSeries, 0, { priceScaleId: 'volume' }],
    ...Object.values(bollinger).map((values) => [values, LineSeries, 0]),
    [macd.macd, LineSeries, 1],
    [macd.signal, LineSeries, 1],
    [macd.histogram, HistogramSeries, 1],
    [rsi, LineSeries, 2],
  ].map(([values, kind, pane, options]) => {
    const series = chart.addSeries(kind, options, pane);
    const points = history.map(({ time }, i) => ({ time: time / 1000, value: values[i] }));
    series.setData(points.filter(({ value }) => !Number.isNaN(value)));
    return { series, value: values.at(-1) };
  });
  chart.priceScale('volume').applyOptions({ scaleMargins: { top: 0.85, bottom: 0 } });
  return (bar) => {
    candles.update(candleOf(bar));
    for (const { series, value } of others) series.update({ time: bar.time / 1000, value });
  };
}

window.startFeed = (name, history) => {
  const tick = (name === 'windrow' ? windrowFeed : libraryFeed)(history);
  let bar = history.at(-1);
  let count = 0;
  /** One tick in each frame. Every tenth opens a new bar. Gives the milliseconds spent in the calls. */
  window.runFeed = async (ticks) => {
    let spent = 0;
    for (let k = 0; k < ticks; k++) {
      const time = bar.time + (++count % 10 === 0 ? 60_000 : 0);
      bar = { ...bar, time, close: bar.low + ((bar.high - bar.low) * (count % 7)) / 6 };
      const start = performance.now();
      tick(bar);
      spent += performance.now() - start;
      await new Promise(requestAnimationFrame);
    }
    return spent;
  };
};
