import { isValue } from '../cells/kinds.ts';
import { meaningOf } from '../layout/headings.ts';
import { cellSplitter } from './split-cells.ts';

const SEPARATORS = [',', ';', '\t', '|', ' '];

const isHeading = (cell: string) => /^[a-z]{3,9}$/i.test(cell) && meaningOf(cell)?.rank === 0;

function rowsOf(lines: readonly string[], separator: string): string[][] {
  const split = cellSplitter(separator);
  return lines.map((line) => split(line.slice(0, 400)).cells);
}

/**
 * Best first: by how much of the text each turns into values and headings. Among equals, by how many lines it gives the
 * same number of cells, which tells a single column of decimal commas from two columns.
 */
function ranked(lines: readonly string[]): { separator: string; understood: number }[] {
  const scored = SEPARATORS.map((separator) => {
    const rows = rowsOf(lines, separator);
    const understood = rows
      .flat()
      .reduce((sum, cell) => sum + (isValue(cell) || isHeading(cell) ? cell.length + 1 : 0), 0);
    const regular = rows.filter((cells) => cells.length === rows.at(-1)?.length).length;
    // Blanks also stand inside cells, so they must win clearly.
    return { separator, understood: separator === ' ' ? understood / 1.5 : understood, regular };
  });
  return scored.sort((a, b) => b.understood - a.understood || b.regular - a.regular);
}

/** The separator of some first lines. The one that a resumed feed knew is kept while it gives rows of the same width. */
export function findSeparator(lines: readonly string[], known?: { separator?: string; width: number }): string {
  if (known?.separator) {
    const split = cellSplitter(known.separator);
    const fits = ({ cells }: { cells: string[] }) => cells.length === known.width && cells.some(isValue);
    if (lines.map(split).some(fits)) return known.separator;
  }
  // In most files, one line from the middle leaves no doubt.
  if (lines.length >= 50) {
    const line = lines[lines.length >> 1];
    const [best, second] = ranked([line]);
    if (best.understood > Math.max(2 * second.understood, Math.min(line.length, 400) / 2)) return best.separator;
  }
  return ranked(lines)[0].separator;
}
