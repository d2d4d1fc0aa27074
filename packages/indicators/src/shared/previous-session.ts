import { defineKernel, type Line } from '@windrow/engine';
import { countedBars } from './counted-bars.ts';
import { whereCounted } from './sessions.ts';

const summaries = defineKernel({
  name: 'session',
  inputs: ['open', 'high', 'low', 'close', 'session'],
  outputs: ['previousHigh', 'previousLow', 'previousClose', 'firstOpen'],
  history: () => ({ close: 1 }),
  state: { number: 1, highest: 1, lowest: 1, previousHigh: 1, previousLow: 1, previousClose: 1, firstOpen: 1 },
  start(
    { open, high, low, session, number, highest, lowest, previousHigh, previousLow, previousClose, firstOpen },
    _,
    i,
  ) {
    number[i] = session[i];
    highest[i] = high[i];
    lowest[i] = low[i];
    firstOpen[i] = open[i];
    previousHigh[i] = previousLow[i] = previousClose[i] = NaN;
  },
  run(
    { open, high, low, close, session, number, highest, lowest, previousHigh, previousLow, previousClose, firstOpen },
    _,
    from,
    to,
  ) {
    for (let i = from; i < to; i++) {
      const isNew = session[i] !== number[i - 1];
      number[i] = session[i];
      highest[i] = isNew ? high[i] : Math.max(highest[i - 1], high[i]);
      lowest[i] = isNew ? low[i] : Math.min(lowest[i - 1], low[i]);
      firstOpen[i] = isNew ? open[i] : firstOpen[i - 1];
      previousHigh[i] = isNew ? highest[i - 1] : previousHigh[i - 1];
      previousLow[i] = isNew ? lowest[i - 1] : previousLow[i - 1];
      previousClose[i] = isNew ? close[i - 1] : previousClose[i - 1];
    }
  },
});

// Only DeMark's pivots read this, so it is a kernel of its own, and other methods do not store its state.
const opens = defineKernel({
  name: 'previousOpen',
  inputs: ['firstOpen', 'session'],
  outputs: ['open'],
  history: () => ({ firstOpen: 1, session: 1 }),
  state: { open: 1 },
  start({ open }, _, i) {
    open[i] = NaN;
  },
  run({ firstOpen, session, open }, _, from, to) {
    for (let i = from; i < to; i++) open[i] = session[i] === session[i - 1] ? open[i - 1] : firstOpen[i - 1];
  },
});

/**
 * The prices of the last session that had bars (NaN during the first), and the open of the current one. Give `counts`
 * if some bars may not count. They are then left out of their session, and have no value.
 */
export function previousSession(bars: Record<'open' | 'high' | 'low' | 'close', Line>, number: Line, counts?: Line) {
  const counted = counts && countedBars(bars, { number, counts });
  const session = counted?.number ?? number;
  const { previousHigh, previousLow, previousClose, firstOpen } = summaries({ ...(counted?.bars ?? bars), session });
  const shown = (line: Line) => (counted ? whereCounted(line, counted.hasPrevious) : line);
  return {
    open: shown(opens({ firstOpen, session }).open),
    high: shown(previousHigh),
    low: shown(previousLow),
    close: shown(previousClose),
    nextOpen: firstOpen,
  };
}
