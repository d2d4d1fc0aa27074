import { LineSeries } from 'lightweight-charts';
import { lastSlot, type Scene } from '../scene/scene.ts';
import type { Library } from './create-library.ts';
import { drawPane, type Stage } from './draw-pane.ts';
import { layerRow, legendBox, priceRow } from './legend.ts';
import { keyOf } from './time-axis.ts';
import { unitsOfVolume } from './units.ts';

/** A scene on the chart. */
export interface Drawn {
  /** Shows a slot's values in the legends. */
  describe(slot: number): void;
  /** Puts the crosshair on a slot's close. */
  pointAt(slot: number): void;
  /** Puts each legend in its pane, once the library has laid the panes out, and makes room for it. */
  layOut(): void;
  /** Shows the scene's last bar, which is new or revised. Gives the number of slots that it added. */
  follow(): number;
  erase(): void;
}

/** Panes outlive a scene if their number stays, so that they keep the heights that the user gave them. */
function setPanes(chart: Library, { panes }: Scene): void {
  const count = panes.length;
  if (chart.panes().length === count) return;
  while (chart.panes().length > count) chart.removePane(chart.panes().length - 1);
  while (chart.panes().length < count) chart.addPane(true);
  // A pane that several studies share needs room for their legends.
  for (const [k, pane] of chart.panes().entries()) pane.setStretchFactor(k === 0 ? 3.2 : 0.5 + 0.5 * panes[k].length);
}

/** Draws a scene on an empty chart. */
export function drawScene(stage: Stage): Drawn {
  const { chart, scene } = stage;
  setPanes(chart, scene);
  const panes = chart.panes();
  const drawn = panes.map((pane) => drawPane(stage, pane));
  const [price] = drawn;

  // Points without values give each slot its place on the time axis.
  const pointsOf = (from: number, to: number) =>
    Array.from({ length: to - from }, (_, k) => ({ time: keyOf(scene, from + k) }));
  const addPoints = (from: number, to: number) => {
    const series = panes[0].addSeries(LineSeries, { visible: false, priceScaleId: 'slots' });
    series.setData(pointsOf(from, to));
    return series;
  };
  let latest = lastSlot(scene);
  const ahead = addPoints(latest + 1, scene.slots.count);
  const behind = addPoints(0, latest + 1);

  const volumeUnits = unitsOfVolume(scene.volume ?? []);
  const legends = drawn.map(({ picture, units }) => {
    const rows = picture.layers.map((layer) => layerRow(layer, units));
    if (picture.price) rows.unshift(priceRow(scene, units, volumeUnits));
    return { box: legendBox(rows), rows };
  });

  return {
    describe(slot) {
      for (const { rows } of legends) for (const row of rows) row.show(slot);
    },
    pointAt(slot) {
      const close = (scene.close[slot] ?? 0) * price.units.factor;
      if (price.series.priceToCoordinate(close) === null) chart.clearCrosshairPosition();
      else chart.setCrosshairPosition(close, keyOf(scene, slot), price.series);
    },
    layOut() {
      legends.forEach(({ box }, k) => {
        panes[k].getHTMLElement()?.querySelector('canvas')?.after(box);
        const top = Math.min((box.offsetHeight + 12) / Math.max(panes[k].getHeight(), 1), 0.4);
        const bottom = k === 0 && scene.volume ? 0.16 : 0.07;
        panes[k].priceScale('right').applyOptions({ scaleMargins: { top, bottom } });
      });
    },
    follow() {
      const added = lastSlot(scene) - latest;
      latest += added;
      if (added > 0) {
        volumeUnits.refine();
        for (const pane of drawn) pane.follow();
      }
      // Even a point that is there already makes the library rescale and repaint.
      behind.update({ time: latest });
      return added;
    },
    erase() {
      for (const { box } of legends) box.remove();
      for (const series of [behind, ahead, ...drawn.map((pane) => pane.series)]) chart.removeSeries(series);
    },
  };
}
