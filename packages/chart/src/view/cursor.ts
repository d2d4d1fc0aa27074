import { lastSlot, type Scene } from '../scene/scene.ts';
import type { Library } from './create-library.ts';
import type { Drawn } from './draw-scene.ts';
import { followKey } from './keys.ts';
import type { Viewport } from './viewport.ts';

/** Makes the legends follow the pointer and the keys, and rest on the last bar. */
export function followCursor(
  chart: Library,
  plot: HTMLElement,
  viewport: Viewport,
  shown: () => { scene: Scene; drawn?: Drawn },
) {
  let pointedAt: number | undefined;
  let byKeys = false;
  const slot = () => pointedAt ?? lastSlot(shown().scene);
  const describe = () => shown().drawn?.describe(slot());

  function rest(): void {
    byKeys = false;
    chart.clearCrosshairPosition();
    pointedAt = undefined;
    describe();
  }

  chart.subscribeCrosshairMove(({ time, logical = 0, sourceEvent }) => {
    // The library also reports when the bars move under a still crosshair, which must not undo a key.
    if (sourceEvent) byKeys = false;
    const next = time !== undefined && logical < shown().scene.slots.count ? logical : undefined;
    if (byKeys || next === pointedAt) return;
    pointedAt = next;
    describe();
  });
  plot.addEventListener('blur', () => byKeys && rest());
  plot.addEventListener('keydown', (event) => {
    if (event.ctrlKey || event.metaKey || event.altKey) return;
    const next = followKey(viewport, shown().scene, event.key, slot());
    if (next === undefined) return;
    event.preventDefault();
    byKeys = true;
    pointedAt = next;
    describe();
    // The library scrolls in the next frame, and only then can it place the crosshair.
    requestAnimationFrame(() => byKeys && plot.isConnected && shown().drawn?.pointAt(slot()));
  });
  return { rest, describe };
}
