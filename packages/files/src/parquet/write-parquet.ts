import type { SchemaElement } from 'hyparquet-writer';

/** Rows as columns of equal length. A column of text is a plain array. */
export type ParquetPage = Readonly<Record<string, Float64Array | readonly string[] | undefined>>;

type Value = string | number | bigint | null;

/** Pages of any size are gathered into row groups of this many rows, which bounds the memory of writer and reader. */
const ROWS_PER_GROUP = 100_000;

function elementOf(name: string, values: ParquetPage[string]): SchemaElement {
  const column = { name, repetition_type: 'OPTIONAL' } as const;
  if (!(values instanceof Float64Array)) return { ...column, type: 'BYTE_ARRAY', converted_type: 'UTF8' };
  if (name !== 'time') return { ...column, type: 'DOUBLE' };
  const logical_type = { type: 'TIMESTAMP', isAdjustedToUTC: true, unit: 'MILLIS' } as const;
  return { ...column, type: 'INT64', converted_type: 'TIMESTAMP_MILLIS', logical_type };
}

/** No value is written as null. SQL would take NaN for a number, and one that is larger than any other. */
function toStored(value: string | number, { type, name }: SchemaElement): Value {
  if ((typeof value === 'string') !== (type === 'BYTE_ARRAY')) {
    throw new TypeError(
      `writeParquet: ${name} must be a Float64Array on every page, or an array of text on every page`,
    );
  }
  if (typeof value === 'string') return value;
  if (!Number.isFinite(value)) return null;
  return type === 'INT64' ? BigInt(Math.floor(value)) : value;
}

/** A file in the making, with the columns of `first`. */
async function startFile(first: ParquetPage) {
  const { ByteWriter, ParquetWriter } = await import('hyparquet-writer');
  const elements = Object.entries(first).flatMap(([name, values]) => (values ? elementOf(name, values) : []));
  if (elements.length === 0) throw new TypeError('writeParquet: there are no columns');
  const writer = new ByteWriter();
  const file = new ParquetWriter({ writer, schema: [{ name: 'root', num_children: elements.length }, ...elements] });
  const waiting = elements.map((): Value[] => []);

  /** Takes the bytes out of the writer, which goes on counting its place in the file. */
  function takeBytes(): Uint8Array {
    const bytes = new Uint8Array(writer.getBuffer());
    writer.index = 0;
    return bytes;
  }

  function writeGroup(): Uint8Array {
    const columnData = elements.map(({ name }, k) => ({ name, data: waiting[k].splice(0) }));
    file.write({ columnData, rowGroupSize: ROWS_PER_GROUP });
    return takeBytes();
  }

  return {
    *add(page: ParquetPage): Generator<Uint8Array> {
      const columns = elements.map(({ name }) => {
        const values = page[name];
        if (values && values.length === page[elements[0].name]?.length) return values;
        throw new TypeError(`writeParquet: ${name} must be on every page, and as long as the other columns`);
      });
      for (let row = 0; row < columns[0].length; row++) {
        for (let k = 0; k < columns.length; k++) waiting[k].push(toStored(columns[k][row], elements[k]));
        if (waiting[0].length === ROWS_PER_GROUP) yield writeGroup();
      }
    },
    *end(): Generator<Uint8Array> {
      yield writeGroup();
      file.finish();
      yield takeBytes();
    },
  };
}

/**
 * The bytes of a Parquet file, in chunks that are made as they are asked for. The first page sets the columns.
 * `time` becomes a timestamp in UTC, and NaN or an infinity becomes null.
 *
 * @example await writeFile('out.parquet', writeParquet({ ...bars, rsi: rsi(bars) }));
 */
export async function* writeParquet(
  pages: ParquetPage | Iterable<ParquetPage> | AsyncIterable<ParquetPage>,
): AsyncGenerator<Uint8Array> {
  let file: Awaited<ReturnType<typeof startFile>> | undefined;
  for await (const page of Symbol.asyncIterator in pages || Symbol.iterator in pages ? pages : [pages]) {
    file ??= await startFile(page);
    yield* file.add(page);
  }
  yield* (file ?? (await startFile({}))).end();
}
