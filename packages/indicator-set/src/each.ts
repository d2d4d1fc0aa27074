import { isObject, refuse } from '@windrow/core-empty/internal';
import { tableOf, tailsOfWholeBars } from '@windrow/engine/internal';
import { batch, runBatch } from './batch.ts';
import { CALLER, located } from './errors.ts';
import { jointSetupOf } from './plan/joint.ts';
import type { Plan } from './plan/plan.ts';
import { isRecord } from './plan/set-options.ts';
import type { Columns } from './plan/slots.ts';
import { outputsOf } from './run/runner.ts';

function readTail(options: unknown = {}): number | undefined {
  if (!isRecord(options)) refuse(CALLER, 'the options of each', 'an object such as { tail: 1 }', options);
  for (const key in options) if (key !== 'tail') refuse(CALLER, 'an option of each', 'tail', key);
  const { tail } = options;
  if (tail === undefined || tail === Infinity) return undefined;
  if (typeof tail === 'number' && Number.isInteger(tail) && tail >= 1) return tail;
  return refuse(CALLER, 'tail', 'a whole number from 1', tail, typeof tail === 'number' ? RangeError : TypeError);
}

/** Makes a function that gives the last `tail` bars of a batch call. Its calls share their working columns. */
function tailsOf(plan: Plan, tail: number) {
  const { members, outputSlots } = plan;
  plan.joint ??= jointSetupOf(plan);
  const { joint } = plan;
  const tails: Columns = [];
  const shared: Columns = [];
  const sharedColumn = (length: number, slot: number) => {
    if (shared[slot]?.length !== length) {
      const hasRoom = shared[slot]?.buffer.byteLength >= 8 * length;
      shared[slot] = hasRoom ? new Float64Array(shared[slot].buffer, 0, length) : new Float64Array(length);
    }
    return shared[slot];
  };
  return (bars: unknown) => {
    const table = tableOf(plan, bars);
    const jointTails = joint && tailsOfWholeBars(joint, table, tail);
    if (jointTails) for (let k = 0; k < outputSlots.length; k++) tails[outputSlots[k]] = jointTails[k];
    else {
      const columns = runBatch(plan, { ...table, latestTime: NaN }, sharedColumn);
      for (const slot of outputSlots) tails[slot] = columns[slot].slice(-tail);
    }
    return outputsOf(members, tails);
  };
}

/** Runs a set on each series of an array, a `Map` or an object. An error names the series. */
export function each(plan: Plan, series: unknown, options: unknown): unknown {
  const tail = readTail(options);
  const run = tail ? tailsOf(plan, tail) : (bars: unknown) => batch(plan, bars);
  const runOne = (bars: unknown, key: unknown) => {
    try {
      return run(bars);
    } catch (error) {
      throw located(error, `series ${String(key)}`);
    }
  };
  if (Array.isArray(series)) return Array.from(series, runOne);
  // By its tag, so that a Map from another realm passes too.
  if (isObject(series) && Object.prototype.toString.call(series) === '[object Map]') {
    return new Map(Array.from(series as unknown as Map<unknown, unknown>, ([key, bars]) => [key, runOne(bars, key)]));
  }
  if (!isRecord(series)) refuse(CALLER, 'the series of each', 'an array, a Map or an object', series);
  return Object.fromEntries(Object.entries(series).map(([key, bars]) => [key, runOne(bars, key)]));
}
