import { FIELDS, type Field } from './bars.ts';
import { DATE_FORMATS, dateFormatOf } from './cells/date-format.ts';
import { findZone } from './cells/zone-names.ts';
import type { FeedSnapshot } from './feed-snapshot.ts';
import { PriceFileError, quote, quoteAll } from './price-file-error.ts';
import type { Remark } from './remark.ts';
import { decoderFor } from './text/host-codecs.ts';

/** Options of `createBarFeed`. None is needed unless an error asks for it. */
export interface FeedOptions {
  /** Which column is which: a heading, a position counted from 1, or `null` to leave the field out. */
  columns?: { readonly [Name in Field]?: string | number | null };
  /**
   * The order of a date's parts (`'dmy'`, `'mdy'`, `'ymd'`, or a pattern such as `'DD/MM/YYYY'`), the unit of epoch
   * times (`'s'`, `'ms'`, `'us'`, `'ns'`), or `'excel'` for a spreadsheet's day numbers.
   */
  dateFormat?: string;
  /** The decimal mark. */
  decimal?: '.' | ',';
  /** The character between cells. A space stands for any run of blanks. */
  separator?: string;
  /** The symbol to read from a file that holds several. */
  symbol?: string;
  /** A code page, such as `'shift_jis'` or `'cp949'`. A byte-order mark overrides it. */
  encoding?: string;
  /** The IANA zone of times that are written without one. Default: UTC. Plain dates are never shifted. */
  inputZone?: string;
  /** Each row is a trade, so rows with the same time all count. */
  trades?: boolean;
  /** Also read the adjusted close, beside the raw bar. */
  adjustedClose?: boolean;
  /** Called for what is worth knowing but is no fault, such as a skipped row or an unused column. */
  onRemark?: (remark: Remark) => void;
  /** The most input to accept. Default: 4 GiB for a file, no limit for a feed. */
  maxBytes?: number;
  /** The most characters in a line of CSV. Default: 1,000,000. */
  maxLineLength?: number;
  /** The most columns. Default: 10,000. */
  maxColumns?: number;
}

/** Options of `readBars`, `readSymbols` and their readers. None is needed unless an error asks for it. */
export interface ReadOptions extends FeedOptions {
  /** Of rows with the same time, keep the `'first'` in the file, the `'last'`, or `'all'`. Default: refuse them. */
  repeats?: 'first' | 'last' | 'all';
  /** Sort rows that run neither oldest first nor newest first. Default: refuse them. */
  sort?: boolean;
  /** The sheet of a workbook, by name or by position from 1. It is for `@windrow/files`, and has no effect on text. */
  sheet?: string | number;
  /** The file within an archive. It is for `@windrow/files`, and has no effect on text. */
  entry?: string;
}

/** What a reader is for. */
export interface Purpose {
  /** A feed, which cannot wait for later rows. */
  live?: boolean;
  /** Whether several symbols are all read, rather than refused. */
  everySymbol?: boolean;
  /** What the feed had learnt when it was stopped. */
  resume?: FeedSnapshot;
}

/** Checked options, with the limits filled in. */
export type Settings = ReadOptions & Purpose & { maxBytes: number; maxLineLength: number; maxColumns: number };

/** The values of the option `repeats`. */
export const REPEATS = ['first', 'last', 'all'];

const isText = (value: unknown): value is string => typeof value === 'string' && value !== '';
const isCount = (value: unknown) => value === Infinity || (Number.isInteger(value) && Number(value) > 0);
const isColumnEntry = ([field, column]: [string, unknown]) =>
  FIELDS.some((known) => known === field) &&
  (isText(column) || isCount(column) || column === undefined || (column === null && field !== 'close'));

type Rule = [accepts: (value: unknown) => boolean, wanted: string];

const COUNT = 'a whole number above 0';
const SWITCH: Rule = [(value) => typeof value === 'boolean', 'true or false'];
const RULES: Record<keyof ReadOptions, Rule> = {
  columns: [
    (value) => typeof value === 'object' && Object.entries(value ?? {}).every(isColumnEntry),
    `an object that gives a heading or a position from 1 for any of ${FIELDS.join(', ')}`,
  ],
  dateFormat: [
    (value) => isText(value) && dateFormatOf(value) !== undefined,
    `one of ${quoteAll(DATE_FORMATS)}, or a pattern such as "DD/MM/YYYY"`,
  ],
  decimal: [(value) => value === '.' || value === ',', '"." or ","'],
  separator: [(value) => isText(value) && /^[^"\r\n\d\ufeff]$/.test(value), 'one character, such as ";"'],
  symbol: [isText, 'text'],
  encoding: [(value) => isText(value) && Boolean(decoderFor(value)), 'the name of an encoding, such as "windows-1251"'],
  inputZone: [(value) => isText(value) && Boolean(findZone(value)), 'a time zone such as "America/New_York"'],
  trades: SWITCH,
  adjustedClose: SWITCH,
  onRemark: [(value) => typeof value === 'function', 'a function'],
  maxBytes: [isCount, COUNT],
  maxLineLength: [isCount, COUNT],
  maxColumns: [isCount, COUNT],
  repeats: [(value) => isText(value) && REPEATS.includes(value), `one of ${quoteAll(REPEATS)}`],
  sort: SWITCH,
  sheet: [(value) => isText(value) || isCount(value), 'a name, or a position from 1'],
  entry: [isText, 'text'],
};

/** Checks the options and fills in the limits. */
export function settingsOf(options: ReadOptions, purpose: Purpose): Settings {
  if (typeof options !== 'object' || options === null) {
    throw new PriceFileError('bad-option', `the options must be an object, not ${quote(options)}`);
  }
  for (const [name, value] of Object.entries(options)) {
    if (value === undefined) continue;
    if (!Object.hasOwn(RULES, name)) throw new PriceFileError('bad-option', `there is no option ${quote(name)}`);
    const option = name as keyof ReadOptions;
    const [accepts, wanted] = RULES[option];
    if (accepts(value)) continue;
    const given = typeof value === 'object' ? 'the value' : quote(value);
    throw new PriceFileError('bad-option', `${given} is not ${wanted}`, { option });
  }
  const { maxBytes = purpose.live ? Infinity : 2 ** 32, maxLineLength = 1e6, maxColumns = 1e4 } = options;
  const adjustedClose = options.adjustedClose || Boolean(options.columns?.adjustedClose);
  return { ...options, ...purpose, adjustedClose, maxBytes, maxLineLength, maxColumns };
}
