import type { Cell } from '../cells/kinds.ts';

/** The cells of a record, and the line on which it starts. */
export interface Row {
  readonly cells: readonly Cell[];
  readonly line: number;
  /** Its place among the rows of a JSON document, counted from 1, where the line does not tell them apart. */
  readonly item?: number;
}
