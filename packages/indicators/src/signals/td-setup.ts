import { choiceOption, defineIndicator, defineKernel, lag, periodOption } from '@windrow/engine';
import { equal } from '@windrow/rolling/operators';

const counting = defineKernel({
  name: 'tdSetup',
  inputs: ['x', 'earlier'],
  outputs: ['count'],
  params: ['period', 'keepsOnTie'],
  state: { count: 1 },
  mayBeMissing: false,
  run({ x, earlier, count }, { period, keepsOnTie }, from, to) {
    for (let i = from; i < to; i++) {
      const before = Math.abs(count[i - 1]) === period ? 0 : count[i - 1];
      if (x[i] > earlier[i]) count[i] = Math.max(before, 0) + 1;
      else if (x[i] < earlier[i]) count[i] = Math.min(before, 0) - 1;
      else count[i] = keepsOnTie ? before : 0;
    }
  },
});

/** TD setup. Counts closes in a row above or below the close four bars earlier. The ninth suggests that the move is spent. */
export const tdSetup = defineIndicator({
  name: 'tdSetup',
  title: 'TD setup',
  group: 'signals',
  description:
    'Counts closes in a row above or below the close four bars earlier. The ninth suggests that the move is spent.',
  formula:
    'count = 1, 2, 3 and so on while x is above the x of barsBack bars earlier, and -1, -2, -3 while it is below; sell = 1 where it reaches period, and buy = 1 where it reaches -period',
  notes:
    'The count starts afresh after a completed setup. This is the first phase of TD Sequential: there is no countdown, and no test of whether a setup is perfected. The TDS of trading-signals has ties keep, and gives 1 for sell and -1 for buy.',
  aliases: ['tds', 'tdseq', 'tdsequential'],
  origin: 'Thomas DeMark, The New Science of Technical Analysis (1994)',
  ranges: { buy: { min: 0, max: 1 }, sell: { min: 0, max: 1 } },
  inputs: ['value'],
  options: {
    period: periodOption(9, 'Closes that complete a setup'),
    barsBack: periodOption(4, 'Bars back to the close that each is compared with'),
    ties: choiceOption(['reset', 'keep'], 'What an equal close does to the count'),
  },
  outputs: ['count', 'buy', 'sell'],
  plot: {
    pane: 'price',
    styles: { count: 'hidden', buy: 'marker', sell: 'marker' },
    directions: { buy: 'up', sell: 'down' },
  },
  wire({ value }, { period, barsBack, ties }) {
    const { count } = counting(
      { x: value, earlier: lag(value, barsBack) },
      { period, keepsOnTie: ties === 'keep' ? 1 : 0 },
    );
    return { count, buy: equal(count, -period), sell: equal(count, period) };
  },
});
