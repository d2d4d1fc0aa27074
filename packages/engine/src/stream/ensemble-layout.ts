import type { Column } from '../graph/line.ts';
import { largest } from '../graph/plan.ts';
import type { Setup } from '../setup.ts';
import type { Heat } from './hot-streams.ts';

/** One indicator of an ensemble. Series are passed between the parts under numbers, their slots. */
interface Part {
  setup: Setup;
  inputSlots: readonly number[];
  outputSlots: readonly number[];
}

/** The memory of one column: its past, the open bar, and room for a block of further bars. */
interface Stretch {
  past: number;
  /** Where its open bar is at the start of a block. */
  front: number;
}

/** A column as one part sees it. */
export interface Place {
  stretch: Stretch;
  lag: number;
}

/** Where the parts have their columns in one memory. All the streams of a set share it. */
export interface Layout {
  parts: (Part & { places: Map<Column, Place> })[];
  bySlot: Place[];
  levels: ReadonlyMap<number, number>;
  /** The longest past, and so the index of the open bar at the start of a block. */
  origin: number;
  block: number;
  length: number;
  heat: Heat;
}

/**
 * Parts that read the same slot share its column, and a part that reads another's output finds it where it was written.
 * @param fields the slots that each bar is written to
 * @param levels the slots that hold one number on every bar
 */
export function layoutOf(given: readonly Part[], fields: readonly number[], levels: Layout['levels']): Layout {
  const stretches: Stretch[] = [];
  const bySlot: Place[] = [];
  const newPlace = (): Place => {
    const stretch = { past: 0, front: 0 };
    stretches.push(stretch);
    return { stretch, lag: 0 };
  };
  const keep = ({ stretch, lag }: Place, bars: number) => {
    stretch.past = Math.max(stretch.past, lag + bars);
  };

  for (const slot of [...fields, ...levels.keys()]) bySlot[slot] = newPlace();
  const parts = given.map((part) => {
    const { inputs, outputs, columns } = part.setup.plan;
    const places = new Map(inputs.map(({ column }, k) => [column, bySlot[part.inputSlots[k]]]));
    for (const column of columns) {
      const place = places.get(column) ?? newPlace();
      places.set(column, place);
      keep(place, column.past);
    }
    for (const [k, slot] of part.outputSlots.entries()) {
      const { stretch, lag } = places.get(outputs[k].column) as Place;
      bySlot[slot] = { stretch, lag: lag + outputs[k].lag };
      // The previous value can be asked for.
      keep(bySlot[slot], 1);
    }
    return { ...part, places };
  });

  const origin = largest(stretches, ({ past }) => past);
  // The past is moved once a block, so the block grows with it.
  const block = 64 + Math.floor(origin / 4);
  // A view reaches back by the longest past, into the columns before its own, which it never reads.
  let length = origin;
  for (const stretch of stretches) {
    stretch.front = length + stretch.past;
    length = stretch.front + block + 1;
  }
  return { parts, bySlot, levels, origin, block, length, heat: { bars: 0 } };
}
