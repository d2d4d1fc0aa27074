import type {
  ChartOptionsImpl,
  IHorzScaleBehavior,
  InternalHorzScaleItem,
  TickMarkWeightValue,
} from 'lightweight-charts';
import { lastSlot, type Scene } from '../scene/scene.ts';
import { slotLabel, tickLabel, tickWeight } from './time-labels.ts';

type Item = InternalHorzScaleItem;
type Key = ReturnType<IHorzScaleBehavior<number>['key']>;

/**
 * The library knows each point of the axis by a key. Up to the last bar, that is its slot. The slots after it count
 * from this number, so that a new bar is put in before them, and the library then weighs its time for a label.
 */
const AHEAD = 2 ** 30;

export const keyOf = (scene: Scene, slot: number): number =>
  slot <= lastSlot(scene) ? slot : AHEAD + slot - lastSlot(scene);

// An item is an object because the library takes a bare 0 for no time.
const toItem = (key: number) => ({ key }) as unknown as Item;
const toKey = (item: Item | number) => (typeof item === 'number' ? item : (item as unknown as { key: number }).key);

/** An axis of slot numbers, labelled with times. The library's own axis needs times that exist and never repeat. */
export function timeAxis(scene: () => Scene): IHorzScaleBehavior<number> {
  let options: ChartOptionsImpl<number>;
  const toSlot = (item: Item) => (toKey(item) < AHEAD ? toKey(item) : toKey(item) - AHEAD + lastSlot(scene()));
  // The library keeps labels by `cacheKey` for good, so no two scenes may share one.
  let labelled: Scene | undefined;
  let sceneCount = 0;
  function cacheKey(item: Item): number {
    if (labelled !== scene()) sceneCount++;
    labelled = scene();
    return sceneCount * 2 * AHEAD + toKey(item);
  }
  return {
    options: () => options,
    setOptions(given) {
      options = given;
    },
    preprocessData() {},
    updateFormatter() {},
    convertHorzItemToInternal: toItem,
    createConverterToInternalObj: () => toItem,
    key: (item) => toKey(item) as Key,
    cacheKey,
    formatHorzItem: (item) => slotLabel(scene(), toSlot(item)),
    formatTickmark: ({ time }) => tickLabel(scene(), toSlot(time)),
    maxTickMarkWeight: (marks) => Math.max(...marks.map(({ weight }) => weight)) as TickMarkWeightValue,
    fillWeightsForPoints(points, from) {
      for (const point of points.slice(from)) {
        point.timeWeight = tickWeight(scene(), toSlot(point.time)) as TickMarkWeightValue;
      }
    },
  };
}
