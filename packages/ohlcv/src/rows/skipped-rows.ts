import type { Settings } from '../options.ts';
import { quote } from '../price-file-error.ts';
import { remarkOf } from '../remark.ts';
import type { Row } from './row.ts';

const NAMED_IN_A_FILE = 5;

/** Remarks on rows that are no bars: on each in a feed, and in a file on the first few, with a count of the rest. */
export class SkippedRows {
  private count = 0;

  constructor(private readonly settings: Settings) {}

  add({ cells, line, item }: Row, why: string): void {
    if (++this.count > NAMED_IN_A_FILE && !this.settings.live) return;
    const cause = `the row ${quote(cells.join(' ').trim())} was skipped, as ${why}`;
    this.settings.onRemark?.(remarkOf('skipped-row', cause, { line, item }));
  }

  end(): void {
    if (this.count <= NAMED_IN_A_FILE || this.settings.live) return;
    this.settings.onRemark?.(remarkOf('skipped-row', `${this.count} rows that are no bars were skipped in all`));
  }
}
