import { type Column, FIELDS, type Field, type Layout } from '../bars.ts';
import { TimeReader } from '../cells/time-reader.ts';
import type { Settings } from '../options.ts';
import { quote } from '../price-file-error.ts';
import { chooseByHeading } from './choose-by-heading.ts';
import { chooseByPosition } from './choose-by-position.ts';
import { chooseTime } from './choose-time.ts';
import type { Head } from './find-header.ts';
import { askForColumn, type Choice, type SampledColumn, sampleColumns } from './sampled-column.ts';
import { noSuchSymbol, severalSymbols } from './symbol-errors.ts';

const loosely = (text = '') => text.toLowerCase().replace(/[\s_<>]/g, '');
const publicly = ({ number, name }: Column): Column => (name ? { number, name } : { number });

/** The column that the user means: by exact heading, by heading in any case, or by position. */
function columnCalled(wanted: string | number, field: Field, columns: readonly SampledColumn[]): SampledColumn {
  const matches = [
    columns.filter(({ name }) => name === wanted),
    columns.filter(({ name }) => typeof wanted === 'string' && name && loosely(name) === loosely(wanted)),
    columns.filter(({ number }) => number === Number(wanted)),
    columns.filter(({ meaning }) => meaning?.field === wanted && meaning.rank === 0),
  ].find((found) => found.length > 0);
  if (!matches) throw askForColumn('no-column', `there is no column ${quote(wanted)}`, field, columns);
  if (matches.length > 1)
    throw askForColumn('ambiguous', `several columns are headed ${quote(wanted)}`, field, matches);
  return matches[0];
}

/** Where symbols stand side by side, the first column and those of the wanted symbol. */
function columnsOfSymbol(columns: SampledColumn[], symbols: readonly string[], wanted?: string): SampledColumn[] {
  const choices = [...new Set(symbols.slice(1).filter(Boolean))];
  if (wanted === undefined && choices.length === 1) return columns;
  const chosen = columns.filter(
    ({ number }) => number === 1 || symbols[number - 1].toLowerCase() === wanted?.toLowerCase(),
  );
  if (chosen.length > 1) return chosen;
  throw wanted ? noSuchSymbol(wanted, choices) : severalSymbols(choices);
}

function runsNewestFirst({ values }: SampledColumn): boolean {
  const reader = new TimeReader(values);
  const times = values.map((cell) => Number(reader.read(cell))).filter((time) => !Number.isNaN(time));
  return times[0] > times[times.length - 1];
}

/** Decides which column is which: as the user says, then by heading, then by position. */
export function findLayout(head: Head, settings: Settings): Layout {
  const all = sampleColumns(head);
  const columns = head.symbols ? columnsOfSymbol(all, head.symbols, settings.symbol) : all;
  const choice: Choice = {};
  for (const field of FIELDS) {
    const wanted = settings.columns?.[field];
    if (wanted !== undefined) choice[field] = wanted === null ? null : columnCalled(wanted, field, columns);
  }
  chooseTime(columns, choice, Boolean(head.headings));
  if (head.headings) chooseByHeading(columns, choice);
  else {
    const newestFirst = choice.time ? runsNewestFirst(choice.time) : false;
    chooseByPosition(columns, choice, { rows: head.rows, newestFirst, mark: settings.decimal });
  }
  const taken = FIELDS.flatMap((field) => (choice[field] ? [[field, publicly(choice[field])]] : []));
  return { columns: Object.fromEntries(taken), available: all.map(publicly) };
}
