import type { AnyIndicator } from '@windrow/engine';
import { applyStudy, type Study, type Values } from '@windrow/scan/internal';
import type { Flags } from '../arguments/flags.ts';
import { mergeBars } from './merge-bars.ts';

/** All that a run must remember. */
export interface LiveState {
  /** One for each study. */
  streams: ReturnType<AnyIndicator['stream']>[];
  /** The latest bar of the input. */
  latest?: Values<number>;
  /** With `--resample`, the merge of the bars before it, in the period of the last of them. */
  merged?: Values<number>;
}

/** The state before any bar. */
export const freshState = (studies: readonly Study[]): LiveState => ({
  streams: studies.map(({ indicator, options }) => indicator.stream(options)),
});

const isSameBar = (a: Values<number>, b: Values<number>) =>
  Object.keys(a).every((key) => a[key] === b[key] || (Number.isNaN(a[key]) && Number.isNaN(b[key])));

/** Turns bars into rows, one at a time, and keeps `state` up to date. */
export class LiveRun {
  /** Until a resumed run meets something new, the input is repeating what the last run has answered. */
  #catchingUp = true;
  /** The bar that the indicators saw last. */
  #open?: Values<number>;

  constructor(
    readonly state: LiveState,
    private readonly studies: readonly Study[],
    private readonly flags: Flags,
  ) {
    if (state.latest) this.#open = this.#resampled(state.latest);
  }

  /** The row for a bar, or nothing if an earlier run has given it. */
  take(bar: Values<number>): Values<number> | undefined {
    const { state } = this;
    const { latest } = state;
    if (this.#catchingUp && latest && (bar.time < latest.time || isSameBar(bar, latest))) return undefined;
    this.#catchingUp = false;
    if (this.flags.resample !== undefined && bar.time !== latest?.time) state.merged = this.#open;
    state.latest = bar;

    const open = this.#resampled(bar);
    const revises = open.time !== undefined && open.time === this.#open?.time;
    this.#open = open;
    const row = { ...open };
    this.studies.forEach((study, k) => {
      applyStudy(study, row, Number, (input) => state.streams[k][revises ? 'replace' : 'add'](input));
    });
    return row;
  }

  #resampled(bar: Values<number>): Values<number> {
    return this.flags.resample === undefined ? bar : mergeBars(this.state.merged, bar, this.flags);
  }
}
