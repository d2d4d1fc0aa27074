import { SECOND_PASS, TIME } from './bar-sink.ts';

/** Follows the times of one series, which tell the two passes of the repeated autumn hour apart. */
export class Timeline {
  latest = Number.NaN;
  /** 1 for oldest first, -1 for newest first, 0 until two times have differed. */
  direction = 0;
  shortestStep = Number.POSITIVE_INFINITY;
  /** Whether rows may step back a little for other reasons than a change of clocks. */
  mayOverlap = false;

  constructor(private readonly trades = false) {}

  /** Whether a time lies beyond the latest. */
  continuesWith(time: number): boolean {
    return this.direction === 0 ? time !== this.latest : (time - this.latest) * this.direction > 0;
  }

  /** The instant of a parsed row. */
  instantOf(row: Float64Array): number {
    return Number.isNaN(row[SECOND_PASS]) ? row[TIME] : this.choosePass(row[TIME], row[SECOND_PASS]);
  }

  advanceTo(time: number): void {
    const step = Math.abs(time - this.latest);
    if (step < this.shortestStep) this.shortestStep = step;
    if (this.direction === 0 && step > 0) this.direction = Math.sign(time - this.latest);
    this.latest = time;
  }

  /** The pass that the series reaches first, unless it is already past that. */
  private choosePass(earlier: number, later: number): number {
    const direction = this.direction || (later < this.latest ? -1 : 1);
    const [near, far] = direction > 0 ? [earlier, later] : [later, earlier];
    const shift = later - earlier;
    const stepBack = (this.latest - near) * direction;
    // Hourly bars show the same time twice in a row. In anything finer, that is a revision or another trade.
    if (stepBack === 0) return !this.trades && this.shortestStep >= shift ? far : near;
    return stepBack > 0 && !(this.mayOverlap && stepBack < shift / 2) ? far : near;
  }
}
