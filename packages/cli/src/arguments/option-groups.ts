import { GAPS } from '@windrow/scan/internal';
import { InvalidArgumentError, Option } from 'commander';
import { FORMATS } from '../output/format.ts';
import { READER_FLAGS } from './reader-flags.ts';

// The flags that `windrow` and `windrow scan` share.

/** Flags under one heading of the help. */
export const group = (heading: string, ...options: Option[]): Option[] =>
  options.map((option) => option.helpGroup(heading));

/** Reads the value of `--tail`. */
export function parseTail(text: string): number {
  if (text === 'all') return Infinity;
  if (/^\d+$/.test(text)) return Number(text);
  throw new InvalidArgumentError('It must be a whole number, or all.');
}

/** The form and the place of the rows, with the command's own flags about them. */
export const outputOptions = (...own: Option[]): Option[] =>
  group(
    'Output:',
    new Option('-f, --format <format>', 'by default a table on a terminal, else CSV').choices(FORMATS),
    new Option('-o, --output <file>', 'write to a file, whole or not at all').conflicts('follow'),
    ...own,
    new Option('--no-header', 'leave out the row of column names'),
  );

/** `--import`, which a worker takes as well. */
export const importOption = (): Option =>
  new Option('--import <module>', 'add the indicators that a JavaScript file exports; repeatable').argParser(
    (path, paths: string[] = []) => [...paths, path],
  );

/** A flag for each of the `RunOptions`. */
export const runOptions = (): Option[] => [
  ...group(
    'Bars:',
    new Option('-r, --resample <interval>', 'merge into longer bars first: 5m, 4h, 1d, 1w, 1M'),
    new Option('--time-zone <zone>', 'where resampled periods begin (default: UTC)'),
  ),
  ...group(
    'Indicators:',
    new Option('--gaps <policy>', 'what a missing value does; skip by default').choices(GAPS),
    importOption(),
  ),
];

/** A flag for each option of the reader. */
export const readerOptions = (): Option[] =>
  group('Reading (needed only when a message asks):', ...Object.values(READER_FLAGS));

/** How much is said on standard error, and the help. */
export const messageOptions = (): Option[] =>
  group(
    'Messages:',
    new Option('-v, --verbose', 'say how the input was read and computed').conflicts('quiet'),
    new Option('--progress', 'show progress even if standard error is no terminal').conflicts('quiet'),
    new Option('-q, --quiet', 'no progress and no remarks, only errors'),
    new Option('-h, --help', 'show this help'),
  );
