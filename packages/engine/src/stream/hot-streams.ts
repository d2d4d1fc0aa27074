import type { Step } from '../run/step.ts';
import { type Compiled, plainWorkspace, simdWorkspace, type Workspace } from '../run/workspace.ts';
import { linkOneBar } from '../simd/one-bar.ts';

// In JavaScript a bar costs a call for each step. So a stream that is fed a lot moves to WebAssembly memory, where one
// call does all its steps. If that memory is full, or the host has none, the stream stays where it is.

/** What all the streams of one plan have in common. */
export interface Heat {
  /** How many bars they have taken one by one, in JavaScript. */
  bars: number;
  /** Linked when the first of them moves. */
  linked?: { oneBar: Compiled | undefined };
}

/** Linking takes about as long as this many bars, so the streams of a plan must have taken as many between them. */
const BARS_BEFORE_LINKING = 50_000;
/** A stream that ends sooner than this is not worth its room. */
const BARS_BEFORE_MOVING = 1000;
/** Sixty-four megabytes, of which the host commits only what is touched. */
const LENGTH = 2 ** 23;

let workspace: Workspace | undefined;
let used = 0;
/** Where the rooms of streams that the host has collected start, by their length. */
const vacant = new Map<number, number[]>();
let registry: FinalizationRegistry<Room> | undefined;

type Room = [start: number, length: number];

function vacate([start, length]: Room): void {
  const starts = vacant.get(length) ?? [];
  starts.push(start);
  vacant.set(length, starts);
}

/** Memory that is lent for as long as the array that it returns is held. */
function roomOf(length: number): Float64Array | undefined {
  workspace ??= simdWorkspace(LENGTH) ?? plainWorkspace(0);
  const start = vacant.get(length)?.pop() ?? used;
  if (start + length > workspace.memory.length || !globalThis.FinalizationRegistry) return undefined;
  used = Math.max(used, start + length);
  const room = workspace.memory.subarray(start, start + length);
  registry ??= new FinalizationRegistry(vacate);
  registry.register(room, [start, length]);
  return room;
}

const isLent = (memory: Float64Array): boolean => memory.buffer === workspace?.memory.buffer;

/** Counts a block of a stream that has now taken `bars` bars. If it is time to move, this is its `memory` in the new place. */
export function movedIfHot(heat: Heat, memory: Float64Array, block: number, bars: number): Float64Array | undefined {
  heat.bars = Math.min(heat.bars + block, BARS_BEFORE_LINKING);
  if (heat.bars < BARS_BEFORE_LINKING || bars < BARS_BEFORE_MOVING || isLent(memory)) return undefined;
  const room = roomOf(memory.length);
  room?.set(memory);
  return room;
}

/** The function that does one bar of these steps, if their memory has been moved and the host accepts the module. */
export function oneBarOf(heat: Heat, steps: Step[], memory: Float64Array): Compiled | undefined {
  if (!isLent(memory)) return undefined;
  heat.linked ??= { oneBar: workspace?.compile?.(linkOneBar(steps, memory.byteOffset)) };
  return heat.linked.oneBar;
}
