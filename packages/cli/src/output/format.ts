import { extname } from 'node:path';

/** The values of `--format`. */
export const FORMATS = ['table', 'csv', 'json', 'jsonl', 'parquet'] as const;
export type Format = (typeof FORMATS)[number];

const BY_EXTENSION: Record<string, Format> = {
  '.json': 'json',
  '.jsonl': 'jsonl',
  '.ndjson': 'jsonl',
  '.parquet': 'parquet',
};

/** As `--format` says; else by the extension of `--output`; else a table on a terminal and CSV in a pipe. */
export function formatOf({ format, output }: { format?: Format; output?: string }): Format {
  if (format) return format;
  if (output !== undefined) return BY_EXTENSION[extname(output).toLowerCase()] ?? 'csv';
  return process.stdout.isTTY ? 'table' : 'csv';
}
