// hyparquet believes the counts in a file. One wrong byte can make it fill gigabytes or loop for minutes, so the counts
// are checked first, and the checksums of pages that have them. The layout is that of parquet-format's Encodings.md.
import type { ColumnMetaData, Compressors, SchemaElement } from 'hyparquet';
import { Checksum } from '../archives/checksum.ts';

interface Reader {
  view: DataView;
  offset: number;
}

/** Writers fill up the last run of a page, DuckDB to as many as 256 values. */
const PADDING = 1024;

const readerOf = (bytes: Uint8Array): Reader => ({
  view: new DataView(bytes.buffer, bytes.byteOffset, bytes.length),
  offset: 0,
});

function demand(holds: boolean, what: string): void {
  if (!holds) throw new Error(`${what} is impossible`);
}

/** Loads what is needed to check the pages of a column in one row group, and returns the check. */
export async function loadPageCheck(compressors: Compressors) {
  const [{ parquetHeader }, { decompressPage }, { readVarInt }] = await Promise.all([
    import('hyparquet/src/column.js'),
    import('hyparquet/src/datapage.js'),
    import('hyparquet/src/thrift.js'),
  ]);

  /** A run is a value that is repeated, or (with the lowest bit set) groups of eight values of `width` bits each. */
  function checkRuns(bytes: Uint8Array, width: number, count: number): void {
    const reader = readerOf(bytes);
    for (let seen = 0; seen < count && reader.offset < bytes.length; ) {
      const header = readVarInt(reader);
      const length = header >>> 1;
      seen += header & 1 ? 8 * length : length;
      reader.offset += header & 1 ? length * width : Math.ceil(width / 8);
      demand(seen <= count + PADDING, 'The length of a run');
    }
  }

  return async (chunk: Uint8Array, meta: ColumnMetaData, element: SchemaElement, rows: number): Promise<void> => {
    const reader = readerOf(chunk);
    const isOptional = element.repetition_type !== 'REQUIRED';
    for (let left = rows; left > 0; ) {
      const header = parquetHeader(reader);
      const { compressed_page_size: packedSize, uncompressed_page_size: size, data_page_header_v2: v2 } = header;
      demand(packedSize >= 0 && size >= 0 && size <= meta.total_uncompressed_size, 'The size of a page');
      const packed = chunk.subarray(reader.offset, reader.offset + packedSize);
      reader.offset += packedSize;
      if (header.crc !== undefined) new Checksum(await import('fflate')).add(packed).verify(header.crc);
      const data = header.type === 'DATA_PAGE' ? header.data_page_header : v2;
      if (header.type === 'DICTIONARY_PAGE' || !data) {
        demand((header.dictionary_page_header?.num_values ?? 0) <= 8 * size, 'The size of a dictionary');
        continue;
      }
      const count = data.num_values;
      demand(count >= 0 && count <= left && (v2?.num_nulls ?? 0) >= 0, 'The number of values');
      left -= count;
      // Runs that mark the nulls come first. Version 1 packs them with the values, after their length; 2 does not.
      const page = v2 ? packed : decompressPage(packed, size, meta.codec, compressors);
      const nullsFrom = v2 ? v2.repetition_levels_byte_length : isOptional ? 4 : 0;
      const nullsSize = v2 ? v2.definition_levels_byte_length : isOptional ? readerOf(page).view.getUint32(0, true) : 0;
      if (isOptional) checkRuns(page.subarray(nullsFrom), 1, count);
      if (!data.encoding.endsWith('DICTIONARY')) continue;
      const start = nullsFrom + nullsSize;
      const isPacked = v2 && v2.is_compressed !== false && size > start;
      const rest = page.subarray(start);
      const indices = isPacked ? decompressPage(rest, size - start, meta.codec, compressors) : rest;
      checkRuns(indices.subarray(1), indices[0], count);
    }
  };
}
