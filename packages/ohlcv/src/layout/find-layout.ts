import { type Column, FIELDS, type Layout } from '../bars.ts';
import type { Settings } from '../options.ts';
import { type Remark, remarkOf } from '../remark.ts';
import { checkHeadings } from './check-headings.ts';
import { chooseByHeading, onlyValues } from './choose-by-heading.ts';
import { chooseByPosition } from './choose-by-position.ts';
import { chooseTime } from './choose-time.ts';
import { completeBar } from './complete-bar.ts';
import type { Head } from './find-header.ts';
import { inferSymbol } from './infer-symbol.ts';
import { columnCalled } from './named-column.ts';
import { Sample } from './sample.ts';
import { askForColumn, type Choice, labelOf, type SampledColumn, sampleColumns } from './sampled-column.ts';
import { sideBySide } from './side-by-side.ts';

/** The columns of one series, and its symbol where a heading names it. */
export interface SeriesPlan {
  symbol?: string;
  columns: Layout['columns'];
}

/** A column that may yet prove to hold the symbol, and the one value that it has had. */
export interface WatchedColumn {
  column: Column;
  value: string;
}

/** How to read the rows of a table. */
export interface Plan {
  available: readonly Column[];
  /** More than one only where symbols stand side by side. They then share the time. */
  series: SeriesPlan[];
  watched: WatchedColumn[];
  remarks: Remark[];
}

const publicly = ({ number, name }: Column): Column => (name ? { number, name } : { number });

/** Decides which column is which: as the user says, then by heading or position, then by what the rows show. */
function chooseColumns(columns: readonly SampledColumn[], headed: boolean, settings: Settings) {
  const choice: Choice = {};
  for (const field of FIELDS) {
    const wanted = settings.columns?.[field];
    if (wanted !== undefined) choice[field] = wanted === null ? null : columnCalled(wanted, field, columns);
  }
  chooseTime(columns, choice, headed);
  const sample = new Sample(columns, choice, settings);
  if (headed) chooseByHeading(sample);
  const remarks = headed ? [] : chooseByPosition(sample);
  const { found, watched } = inferSymbol(sample);
  if (found) {
    choice.symbol = found;
    remarks.push(remarkOf('inferred-columns', `going by the rows, took ${labelOf(found)} for the symbol`));
  }
  remarks.push(...completeBar(sample));
  choice.close ??= onlyValues(sample);
  if (settings.adjustedClose && !choice.adjustedClose) {
    const among = sample.unused(() => true);
    throw askForColumn('no-column', 'no heading says which column is the adjusted close', 'adjustedClose', among);
  }
  remarks.push(...checkHeadings(sample));
  const taken = FIELDS.flatMap((field) => (choice[field] ? [[field, publicly(choice[field])]] : []));
  return {
    columns: Object.fromEntries(taken),
    watched: watched.filter((column) => !Object.values(choice).includes(column)),
    remarks,
  };
}

/** Works out from the top of a table how to read it. */
export function findLayout(head: Head, settings: Settings): Plan {
  const all = sampleColumns(head);
  const groups: Iterable<[string | undefined, SampledColumn[]]> = sideBySide(all, head, settings) ?? [[undefined, all]];
  const chosen = [...groups].map(([symbol, own]) => ({
    symbol,
    ...chooseColumns(own, Boolean(head.headings), settings),
  }));
  const [{ symbol, watched, remarks }] = chosen;
  return {
    available: all.map(publicly),
    series: chosen.map(({ symbol, columns }) => ({ symbol, columns })),
    watched: symbol ? [] : watched.map((column) => ({ column: publicly(column), value: String(column.values[0]) })),
    remarks,
  };
}
