import { printable } from './console.ts';
import { lengthOf, type Sheet } from './sheet.ts';
import { numberStyle, timeStyle } from './table-cells.ts';

interface Column {
  name: string;
  width: number;
  /** It says which row this is. It is aligned to the left, and repeated in each part of a wide table. */
  isLabel: boolean;
  cell(row: number): string;
}

const GUTTER = '  ';
const LINES_PER_CHUNK = 2048;

function lineOf(columns: Column[], text: (column: Column) => string): string {
  const cells = columns.map((column) => text(column)[column.isLabel ? 'padEnd' : 'padStart'](column.width));
  return `${cells.join(GUTTER)}\n`;
}

const headerOf = (columns: Column[]) =>
  lineOf(columns, ({ name }) => name) + lineOf(columns, ({ width }) => '-'.repeat(width));

const linesOf = (columns: Column[], from: number, to: number) =>
  Array.from({ length: to - from }, (_, k) => lineOf(columns, ({ cell }) => cell(from + k))).join('');

function columnOf(name: string, values: Float64Array): Column {
  const isLabel = name === 'time';
  const { show, width } = isLabel ? timeStyle(values) : numberStyle(values);
  return { name, isLabel, width: Math.max(width, name.length), cell: (row) => show(values[row]) };
}

function symbolColumn(symbols: readonly string[]): Column {
  const name = 'symbol';
  const width = symbols.reduce((widest, symbol) => Math.max(widest, symbol.length), name.length);
  return { name, isLabel: true, width, cell: (row) => printable(symbols[row]) };
}

/** Deals the columns into parts that fit the screen. Each begins with the labels, and a group is split only if it must be. */
function partsOf(groups: Column[][], screenWidth: number): Column[][] {
  const fits = (columns: Column[]) => lineOf(columns, () => '').length <= screenWidth;
  const labels = groups.flat().filter(({ isLabel }) => isLabel);
  const pieces = groups
    .slice(labels.length)
    .flatMap((group) => (fits([...labels, ...group]) ? [group] : group.map((column) => [column])));
  const parts: Column[][] = [];
  for (const piece of pieces) {
    const part = parts.at(-1);
    if (part && fits([...part, ...piece])) part.push(...piece);
    else parts.push([...labels, ...piece]);
  }
  return parts;
}

/** A table for people: rounded and aligned, and continued below where it is wider than the screen. */
export function* table(sheet: Sheet, header: boolean, screenWidth: number): Generator<string> {
  const groups = sheet.groups.map((names) => names.map((name) => columnOf(name, sheet.values[name])));
  if (sheet.symbols) groups.unshift([symbolColumn(sheet.symbols)]);
  const length = lengthOf(sheet);
  for (const [k, columns] of partsOf(groups, screenWidth).entries()) {
    yield (k ? '\n' : '') + (header ? headerOf(columns) : '');
    for (let from = 0; from < length; from += LINES_PER_CHUNK) {
      yield linesOf(columns, from, Math.min(length, from + LINES_PER_CHUNK));
    }
  }
}

/** Rows of a table whose later values are not known yet: the widths are fixed, and each cell is rounded on its own. */
export function liveTable(sheet: Sheet, header: boolean): string {
  const columns = sheet.groups.flat().map((name): Column => {
    const cell = (row: number) => columnOf(name, sheet.values[name].subarray(row, row + 1)).cell(0);
    const isLabel = name === 'time';
    return { name, isLabel, cell, width: isLabel ? 19 : Math.max(name.length, name === 'volume' ? 11 : 9) };
  });
  return (header ? headerOf(columns) : '') + linesOf(columns, 0, lengthOf(sheet));
}
