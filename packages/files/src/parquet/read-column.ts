import type { Compressors, DecodedArray, ParquetParsers, SchemaElement } from 'hyparquet';
import type { Library } from './library.ts';
import { type ColumnChunk, pagesOf } from './pages.ts';

/** Has the library give dates and timestamps as epoch milliseconds, and make no `Date` of each. */
const PARSERS: Partial<ParquetParsers> = {
  dateFromDays: (days) => days * 86_400_000,
  timestampFromMilliseconds: Number,
  timestampFromMicroseconds: (count) => Number(count / 1000n),
  timestampFromNanoseconds: (count) => Number(count / 1_000_000n),
};

const isText = ({ type, converted_type, logical_type }: SchemaElement) =>
  (type === 'BYTE_ARRAY' || type === 'FIXED_LEN_BYTE_ARRAY') &&
  converted_type !== 'DECIMAL' &&
  logical_type?.type !== 'FLOAT16';

/** The values of a column in one row group: numbers with NaN for null, or text with an empty one. */
export async function readColumn(
  library: Library,
  codecs: Compressors,
  element: SchemaElement,
  chunk: ColumnChunk,
): Promise<Float64Array | string[]> {
  // Without a path in the schema, the library takes a page for nothing but values.
  const { type, codec } = chunk.meta;
  const decoder = {
    type,
    codec,
    element,
    schemaPath: [],
    pathInSchema: [],
    parsers: { ...library.DEFAULT_PARSERS, ...PARSERS },
  };
  const column = isText(element)
    ? new Array<string>(chunk.rows).fill('')
    : new Float64Array(chunk.rows).fill(Number.NaN);
  const cellOf = isText(element) ? String : Number;
  let dictionary: DecodedArray | undefined;
  let first = 0;
  for await (const { encoding, values, count, rows, present } of pagesOf(library, codecs, chunk)) {
    const header = { num_values: count, encoding } as Parameters<Library['readDataPage']>[1];
    const stored = count > 0 ? library.readDataPage(values, header, decoder).dataPage : [];
    const isIndices = encoding.endsWith('DICTIONARY');
    const decoded = isIndices ? dictionary : library.convert(stored, decoder);
    if (rows === undefined) {
      dictionary = decoded;
      continue;
    }
    for (let row = 0, next = 0; row < rows; row++) {
      if (present && !present[row]) continue;
      const value = decoded?.[isIndices ? stored[next++] : next++];
      if (value === undefined) throw new Error('A value is missing from its page, or from the dictionary');
      column[first + row] = cellOf(value);
    }
    first += rows;
  }
  return column;
}
