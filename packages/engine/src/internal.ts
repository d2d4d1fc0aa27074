// What Windrow's other packages build on. It is no part of the API.
export { buildIndicator, setupOf } from './build-indicator.ts';
export type { LooseDefinition } from './definition.ts';
export { constantBeside } from './graph/operand.ts';
export { fieldOf, readBar } from './input/read-bar.ts';
export { readBlock, readColumns } from './input/read-table.ts';
export { laterTime, readTime, timeKeyOf } from './input/read-time.ts';
export type { Reading } from './input/reading.ts';
export { type Table, tableOf } from './input/table.ts';
export { tailsOfWholeBars } from './run/tails.ts';
export type { Setup } from './setup.ts';
export { encode as encodeNumber } from './stream/snapshot.ts';
