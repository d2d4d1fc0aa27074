import { isNumber } from '../cells/kinds.ts';
import { PriceFileError, quote } from '../price-file-error.ts';
import type { Sample } from './sample.ts';
import { askForColumn, mostly, prefer, type SampledColumn } from './sampled-column.ts';

/** The keys under which a server says how a request went. */
const STATUS = /(^|\.)((ret|err|error|status)?_?code|status|errno|rc|s)$/i;
const MESSAGE = /(msg|message|errors?|note|information|detail|reason)$/i;

const numbersRows = ({ number, values }: SampledColumn) =>
  number === 1 && values.every((cell, at) => Number(cell) === Number(values[0]) + at && Number(values[0]) <= 1);

/** A failed download often leaves the server's reply in the file. Its error code must not pass for a price. */
function refuseReply(columns: readonly SampledColumn[]): void {
  const filled = columns.filter(({ values }) => values.length > 0);
  const isStatus = ({ name = '' }: SampledColumn) => STATUS.test(name);
  const said = filled.find(({ name = '' }) => MESSAGE.test(name)) ?? filled.find(isStatus);
  if (!said || said.cells.length > 1) return;
  // An empty column may be a price with a gap.
  const couldBePrice = (column: SampledColumn) =>
    column.values.length === 0 || (mostly(column, isNumber) && (!isStatus(column) || column === said));
  if (columns.some(couldBePrice)) return;
  throw new PriceFileError(
    'no-bars',
    `the file holds no prices, only a reply with ${quote(said.name)}: ${quote(said.values[0])}`,
  );
}

/** The only column of numbers, whatever its name. A volume or a row number beside it does not count. */
export function onlyValues({ columns, choice }: Sample): SampledColumn {
  const free = columns.filter((column) => column !== choice.time && column !== choice.timeOfDay);
  refuseReply(free);
  const numeric = prefer(free, (column) => mostly(column, isNumber));
  const found = prefer(numeric, (column) => column.meaning?.field !== 'volume' && !numbersRows(column));
  if (found.length === 1 && (numeric.length === 1 || !found[0].meaning)) return found[0];
  const among = numeric.length > 0 ? numeric : columns;
  throw askForColumn('no-column', 'no heading says which column is the close', 'close', among);
}
