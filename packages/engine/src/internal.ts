// What Windrow's other packages build on. It is no part of the API.
export { buildIndicator, setupOf } from './build-indicator.ts';
export type { LooseDefinition } from './definition.ts';
export { constantBeside, toLine } from './graph/operand.ts';
export type { OtherTimeKeys, ParsedBar, ParsedBars } from './input/fields.ts';
export { fieldOf, readBar, timeOfUpdate } from './input/read-bar.ts';
export { readBlock, readColumns } from './input/read-table.ts';
export { timeKeyOf } from './input/read-time.ts';
export { placesOf, type Reading } from './input/reading.ts';
export type { Table } from './input/table.ts';
export { tableOf } from './input/table-of.ts';
export { laterTime } from './input/time-order.ts';
export { tailsOfWholeBars } from './run/tails.ts';
export type { Setup } from './setup.ts';
export { Ensemble } from './stream/ensemble.ts';
export { type Layout, layoutOf } from './stream/ensemble-layout.ts';
export { positionOf } from './stream/live-stream.ts';
export type { Position as StreamPosition } from './stream/position.ts';
export { encode as encodeNumber } from './stream/snapshot.ts';
