import type { Scene } from '../scene/scene.ts';
import type { Viewport } from './viewport.ts';

export const KEYS = 'Left and right arrows, Page Up, Page Down, Home and End move the crosshair. Plus and minus zoom.';

/** Scrolls or zooms as a key asks, and returns the slot for the crosshair. Other keys give `undefined`. */
export function followKey(viewport: Viewport, scene: Scene, key: string, slot: number): number | undefined {
  const range = viewport.current();
  if (!range) return;
  const page = Math.round(range.to - range.from);
  const steps: Record<string, number | undefined> = {
    ArrowLeft: -1,
    ArrowRight: 1,
    PageUp: -page,
    PageDown: page,
    Home: -Infinity,
    End: Infinity,
  };
  const zooms: Record<string, number | undefined> = { '+': 0.8, '=': 0.8, '-': 1.25 };
  if (!steps[key] && !zooms[key]) return;
  const next = Math.max(0, Math.min(slot + (steps[key] ?? 0), scene.slots.count - 1));
  const [from, to] = [range.from, range.to].map((edge) => next + (edge - next) * (zooms[key] ?? 1));
  const shift = Math.min(next - 1 - from, 0) + Math.max(next + 1 - to, 0);
  viewport.choose({ from: from + shift, to: to + shift });
  return next;
}
