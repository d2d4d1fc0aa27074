import { type Chunk, PriceFileError, type TableColumn } from '@windrow/ohlcv';
import type { Compressors, FileMetaData, RowGroup, SchemaElement } from 'hyparquet';
import { asDamage, checkSize } from '../errors.ts';
import { columnOf, isPlain, PARSERS } from './cells.ts';
import { loadPageCheck } from './check-pages.ts';

const sum = (counts: (bigint | undefined)[]) => counts.reduce<number>((total, count) => total + Number(count), 0);

/** hyparquet has Snappy built in. The other codecs are a library of their own. */
async function compressorsFor({ row_groups }: FileMetaData): Promise<Compressors> {
  const codecs = new Set(row_groups.flatMap(({ columns }) => columns.map(({ meta_data }) => meta_data?.codec)));
  if (codecs.has('LZO')) throw new PriceFileError('not-text', 'the Parquet file is packed with LZO; use another codec');
  if ([...codecs].every((codec) => codec === 'SNAPPY' || codec === 'UNCOMPRESSED')) return {};
  const { compressors } = await import('hyparquet-compressors');
  return { ...compressors, SNAPPY: undefined };
}

/** A run of equal values takes a few bytes however long it is, so each cell counts as the eight that it will take. */
function checkSizes({ num_rows, row_groups }: FileMetaData, columns: number, limit: number): void {
  const counts = row_groups.map((group) => group.num_rows);
  if (sum(counts) !== Number(num_rows) || counts.some((count) => count < 0)) throw new Error('Rows are missing');
  const pages = row_groups.flatMap((group) => group.columns.map(({ meta_data }) => meta_data?.total_uncompressed_size));
  checkSize(Math.max(sum(pages), 8 * columns * Number(num_rows)), limit);
}

async function* read(bytes: Uint8Array<ArrayBuffer>, limit: number): AsyncGenerator<Chunk> {
  const { parquetMetadata, parquetRead, parquetSchema, flatten } = await import('hyparquet');
  const file = bytes.buffer;
  const metadata = parquetMetadata(file, { geoparquet: false });
  const elements = parquetSchema(metadata)
    .children.map(({ element }) => element)
    .filter(isPlain);
  checkSizes(metadata, elements.length, limit);
  const compressors = await compressorsFor(metadata);
  const checkPages = await loadPageCheck(compressors);

  async function readColumn(group: RowGroup, element: SchemaElement): Promise<TableColumn> {
    const column = group.columns.find(({ meta_data }) => meta_data?.path_in_schema[0] === element.name);
    if (!column?.meta_data) throw new Error('A column is missing');
    const { dictionary_page_offset, data_page_offset, total_compressed_size } = column.meta_data;
    const start = Number(dictionary_page_offset || data_page_offset);
    const rows = Number(group.num_rows);
    await checkPages(bytes.subarray(start, start + Number(total_compressed_size)), column.meta_data, element, rows);
    const pages: Parameters<typeof flatten>[0] = [];
    await parquetRead({
      file,
      metadata: { ...metadata, row_groups: [{ ...group, columns: [column] }] },
      columns: [element.name],
      compressors,
      parsers: PARSERS,
      onChunk: ({ columnData }) => pages.push(columnData),
    });
    const values = flatten(pages);
    if (values.length !== rows) throw new Error('A column lacks rows');
    if (Array.isArray(values) && values.includes(undefined)) throw new Error('A value is not in the dictionary');
    return columnOf(element, values);
  }

  for (const group of metadata.row_groups.filter(({ num_rows }) => num_rows > 0)) {
    const columns: TableColumn[] = [];
    for (const element of elements) columns.push(await readColumn(group, element));
    yield { columns };
  }
}

/** The columns of a Parquet file, unpacked one row group at a time. */
export async function* readParquet(bytes: Uint8Array<ArrayBuffer>, limit: number): AsyncGenerator<Chunk> {
  try {
    yield* read(bytes, limit);
  } catch (error) {
    throw asDamage('Parquet file', error);
  }
}
