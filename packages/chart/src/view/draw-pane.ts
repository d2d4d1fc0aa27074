import {
  type AutoscaleInfo,
  CandlestickSeries,
  createSeriesMarkers,
  HistogramSeries,
  type IPaneApi,
  type ISeriesApi,
  LineSeries,
  LineStyle,
  type LineWidth,
  type SeriesType,
} from 'lightweight-charts';
import type { Layer, Scene, Trace } from '../scene/scene.ts';
import { DOWN, NEUTRAL, UP } from './element.ts';
import { candlePoints, linePoints, lonely, markers, points, signColor } from './points.ts';
import type { Units } from './units.ts';

type Series = ISeriesApi<SeriesType, number>;
type Pane = IPaneApi<number>;

const QUIET = { priceLineVisible: false, lastValueVisible: false };

const formatOf = ({ tick, factor }: Units) => ({
  priceFormat: { type: 'custom', minMove: 0.01, formatter: (value: number) => tick(value / factor) } as const,
});

function drawTrace(pane: Pane, { style, color, dashed, values }: Trace, units: Units): Series {
  const options = { ...QUIET, ...formatOf(units), color };
  if (style === 'histogram') {
    const series = pane.addSeries(HistogramSeries, options);
    series.setData(points(values, units.factor, (value) => color ?? `${signColor(value)}99`));
    return series;
  }
  const isLine = style === 'line';
  const series = pane.addSeries(LineSeries, {
    ...options,
    lineVisible: isLine,
    // The type lists whole widths only, but any is drawn.
    lineWidth: 1.5 as LineWidth,
    lineStyle: dashed ? LineStyle.Dashed : LineStyle.Solid,
    pointMarkersVisible: !isLine,
    pointMarkersRadius: 1.5,
    crosshairMarkerVisible: false,
  });
  series.setData((isLine ? linePoints : points)(values, units.factor));
  const alone = isLine ? lonely(values) : [];
  if (alone.some((value) => value !== null)) drawTrace(pane, { name: '', style: 'dots', color, values: alone }, units);
  return series;
}

/** Draws guides, and keeps them in view. */
function drawLevels(series: Series, levels: number[]): void {
  for (const price of levels) {
    series.createPriceLine({ price, color: `${NEUTRAL}aa`, lineStyle: LineStyle.Dashed, axisLabelVisible: false });
  }
  series.applyOptions({
    autoscaleInfoProvider(original: () => AutoscaleInfo | null) {
      const info = original();
      const all = [...levels, ...Object.values(info?.priceRange ?? {})];
      return { ...info, priceRange: { minValue: Math.min(...all), maxValue: Math.max(...all) } };
    },
  });
}

/** Draws the candles or the line of closes, which has a point for every slot, so that gaps keep their room. */
export function drawPrice(pane: Pane, scene: Scene, units: Units): Series {
  const { close, candles } = scene;
  pane.addSeries(LineSeries, { priceScaleId: 'slots' }).setData(close.map((_, time) => ({ time })));
  if (!candles) return drawTrace(pane, { name: '', style: 'line', color: NEUTRAL, values: close }, units);
  const colors = { upColor: UP, wickUpColor: UP, downColor: DOWN, wickDownColor: DOWN };
  const series = pane.addSeries(CandlestickSeries, { ...QUIET, ...formatOf(units), ...colors, borderVisible: false });
  series.setData(candlePoints(scene, units.factor));
  return series;
}

/** Draws the volume along the foot of the price pane. */
export function drawVolume(pane: Pane, { volume = [], close, candles }: Scene, { factor }: Units): void {
  const series = pane.addSeries(HistogramSeries, { ...QUIET, priceScaleId: 'volume' });
  const colorAt = (slot: number) => (candles ? signColor((close[slot] ?? 0) - (candles.open[slot] ?? 0)) : NEUTRAL);
  series.setData(points(volume, factor, (_, slot) => `${colorAt(slot)}44`));
  series.priceScale().applyOptions({ scaleMargins: { top: 0.85, bottom: 0 } });
}

/** Draws studies. Their markers and levels go with `price`, or else with the first output that is a line. */
export function drawLayers(pane: Pane, layers: Layer[], units: Units, price?: Series): void {
  const traces = layers.flatMap((layer) => layer.traces);
  const draw = (...styles: Trace['style'][]) =>
    traces.filter(({ style }) => styles.includes(style)).map((trace) => drawTrace(pane, trace, units));
  const [histograms, lines] = [draw('histogram'), draw('line', 'dots')];
  const anchor = price ?? lines[0] ?? histograms[0];
  anchor.applyOptions({ lastValueVisible: true });
  anchor.priceScale().setAutoScale(true);

  const levels = layers.flatMap((layer) => layer.levels.map((level) => level * units.factor));
  if (levels.length > 0) drawLevels(anchor, levels);
  const marks = traces.flatMap((trace) => (trace.style === 'marker' ? markers(trace, anchor === price) : []));
  marks.sort((a, b) => a.time - b.time);
  if (marks.length > 0) createSeriesMarkers(anchor, marks, { autoScale: false });
}
