import { isNumber } from '../cells/kinds.ts';
import type { Settings } from '../options.ts';
import type { Head } from './find-header.ts';
import { isBesideBar, meaningOf } from './headings.ts';
import { possiblePrices } from './infer-prices.ts';
import { Sample } from './sample.ts';
import { mostly, type SampledColumn } from './sampled-column.ts';
import { noSuchSymbol, severalSymbols } from './symbol-errors.ts';

/** The columns of each symbol, without those that all of them share. */
type Groups = Map<string, SampledColumn[]>;

const FIELD = '(?<field>adj[a-z]*[ ._]*close|adjusted|open|high|low|close|volume)';
const SYMBOL = '(?<symbol>.+?)';
const JOINT = String.raw`(?:'?, ?'?|[ ._:|/-]+| ?\()`;
const STYLES = [SYMBOL + JOINT + FIELD, FIELD + JOINT + SYMBOL].map(
  (style) => new RegExp(`^\\(?'?${style}'?\\)?$`, 'i'),
);
const NO_SYMBOL = /^(bid|ask|mid|prev|previous|pre|adj\.?|adjusted|price|time|date|units|nanos?)$/i;

const isClose = ({ meaning }: SampledColumn) => meaning?.field === 'close';

function grouped(entries: (readonly [symbol: string, column: SampledColumn])[]): Groups {
  const groups: Groups = new Map();
  for (const [symbol, column] of entries) groups.set(symbol, [...(groups.get(symbol) ?? []), column]);
  return groups;
}

/** Headings such as `AAPL.Close` or `Close_AAPL`, in whichever style gives more symbols a close. */
function byCompoundHeadings(columns: readonly SampledColumn[]): Groups {
  const [first, second] = STYLES.map((style) => {
    const entries = columns.flatMap((column) => {
      const { symbol, field } = style.exec(column.name?.slice(0, 100) ?? '')?.groups ?? {};
      return symbol && !NO_SYMBOL.test(symbol) ? [[symbol, { ...column, meaning: meaningOf(field) }] as const] : [];
    });
    return new Map([...grouped(entries)].filter(([, own]) => own.some(isClose)));
  });
  return first.size >= second.size ? first : second;
}

/** Tickers such as C, T, LOW and MA only look like fields or indicators. */
const couldBeTicker = ({ name = '' }: SampledColumn) => /^[A-Z]{1,4}$/.test(name) && !/^(LAST|DATE|TIME)$/.test(name);

function holdsSeries(column: SampledColumn): boolean {
  const { number, name, meaning, values } = column;
  if (number === 1 || !name || (values.length > 0 && !mostly(column, isNumber))) return false;
  return couldBeTicker(column) || !(meaning?.field === 'time' || isBesideBar(name));
}

/** A column of closes for each symbol, under its name. */
function byPlainHeadings(columns: readonly SampledColumn[], settings: Settings): Groups {
  const series = columns.filter(holdsSeries);
  const known = series.filter(({ meaning }) => meaning);
  const areTickers = known.length * 2 <= series.length && known.every(couldBeTicker);
  if (!areTickers || columns.some(({ meaning }) => meaning?.field === 'symbol')) return new Map();
  // The headings of one bar may be in an unknown language.
  if (series.length >= 4 && possiblePrices(new Sample(series, {}, settings), series).length > 0) return new Map();
  return grouped(series.map((column) => [column.name ?? '', { ...column, meaning: meaningOf('close') }]));
}

function byHeadings(columns: readonly SampledColumn[], settings: Settings): Groups {
  const hasPlainClose = columns.some((column) => column.meaning?.rank === 0 && isClose(column) && column.name !== 'C');
  if (hasPlainClose || settings.columns?.close || !(settings.everySymbol || settings.symbol)) return new Map();
  const groups = byCompoundHeadings(columns);
  return groups.size > 1 ? groups : byPlainHeadings(columns, settings);
}

/** The symbols to read where several stand side by side, each with its columns and the shared ones; else nothing. */
export function sideBySide(columns: SampledColumn[], head: Head, settings: Settings): Groups | undefined {
  const { symbols, headings } = head;
  const above = (column: SampledColumn) => (column.number > 1 && symbols?.[column.number - 1]) || '';
  const groups = symbols
    ? grouped(columns.filter(above).map((column) => [above(column), column]))
    : byHeadings(headings ? columns : [], settings);
  if (!symbols && groups.size < 2) return undefined;

  const wanted = settings.symbol?.toLowerCase();
  const chosen = [...groups].filter(([symbol]) => wanted === undefined || symbol.toLowerCase() === wanted);
  // Headings are only a hint: without a match, the file is read as one that names no symbol.
  if (chosen.length === 0 && !symbols) return undefined;
  if (chosen.length === 0) throw noSuchSymbol(settings.symbol, [...groups.keys()]);
  if (chosen.length > 1 && !settings.everySymbol) throw severalSymbols([...groups.keys()]);
  const owned = new Set([...groups.values()].flat().map(({ number }) => number));
  const shared = columns.filter(({ number }) => !owned.has(number));
  return new Map(chosen.map(([symbol, own]) => [symbol, [...shared, ...own]]));
}
