import { lastSlot, type Scene, type Slots } from '../scene/scene.ts';
import type { Library } from './create-library.ts';

const PIXELS_PER_BAR = 7;

/** The slots at the left and the right edge of the chart. */
export type View = { from: number; to: number };

export type Viewport = ReturnType<typeof createViewport>;

/** Keeps track of which slots are in view. Until the user moves it, the view is the latest bars, or all of them. */
export function createViewport(chart: Library, plot: HTMLElement) {
  // The library moves to a view only when it next paints, and until then it reports the old one.
  let pending: View | undefined;
  let isMoved = false;
  for (const gesture of ['wheel', 'pointerdown']) {
    plot.addEventListener(gesture, () => (isMoved = true), { capture: true, passive: true });
  }

  function set(view: View): void {
    pending = view;
    chart.timeScale().setVisibleLogicalRange(view);
  }
  const current = (): View | null => pending ?? chart.timeScale().getVisibleLogicalRange();
  const shift = ({ from, to }: View, slots: number) => set({ from: from + slots, to: to + slots });

  /** Shows all the slots, or as many of the latest as can be told apart. */
  function showLatest({ slots }: Scene, all: boolean): void {
    const shown = Math.min(all ? Infinity : Math.max(plot.clientWidth / PIXELS_PER_BAR, 20), slots.count);
    const margin = Math.max(shown / 100, 0.5);
    set({ from: slots.count - shown - margin, to: slots.count - 1 + margin });
  }

  return {
    current,
    /** The view that the user chose, if any. */
    chosen: () => (isMoved ? current() : null),
    painted(): void {
      pending = undefined;
    },
    choose(view: View): void {
      isMoved = true;
      set(view);
    },
    reset(scene: Scene, all: boolean): void {
      isMoved = false;
      showLatest(scene, all);
    },
    /** Shows the bars that `view` showed of the slots `before`. A view that reached an end follows it. */
    restore(scene: Scene, view: View, before: Slots): void {
      const atEnd = view.to >= before.count - 1;
      if (atEnd && view.from <= 0) showLatest(scene, true);
      else shift(view, atEnd ? scene.slots.count - before.count : before.first - scene.slots.first);
    },
    /** A view that had the last bar in it moves on with the slots that are added. Any other stays on its bars. */
    advance(scene: Scene, view: View, added: number): void {
      if (view.to >= lastSlot(scene) - added) shift(view, added);
    },
    /** A chart may have been drawn while it was hidden, and had no width to fit its view to. */
    resized(scene: Scene, all: boolean): void {
      if (!isMoved) showLatest(scene, all);
      else if (pending) set(pending);
    },
  };
}
