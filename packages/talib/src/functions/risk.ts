import type { Line } from '@windrow/engine';
import { rogersSatchellVolatility, sharpe, sortino } from '@windrow/indicators';
import { multiply } from '@windrow/rolling/operators';
import { real, timeperiod } from '../core/parameters.ts';
import { talibFunction } from '../core/talib-function.ts';

// TA-Lib takes its rates per bar. So each figure is asked for per bar, and then scaled to a year.
const yearly = (perBar: Line, annualization: number) => multiply(perBar, Math.sqrt(annualization));

/** Sharpe ratio: `SHARPE(real, timeperiod = 20, riskfreerate = 0, annualization = 252)`. */
export const SHARPE = talibFunction({
  name: 'SHARPE',
  group: 'Statistic Functions',
  definition: 'sharpe',
  inputs: ['real'],
  parameters: [
    timeperiod(20),
    real('riskfreerate', 0, 'The return to beat in each bar, as a fraction', { min: -1, max: 1 }),
    real('annualization', 252, 'Bars in a year', { min: 0 }),
  ],
  wire: ({ real }, { timeperiod, riskfreerate, annualization }) =>
    yearly(sharpe.of(real, { period: timeperiod, riskFreeRate: riskfreerate, barsPerYear: 1 }), annualization),
});

/** Sortino ratio: `SORTINO(real, timeperiod = 20, mar = 0, annualization = 252)`. */
export const SORTINO = talibFunction({
  name: 'SORTINO',
  group: 'Statistic Functions',
  definition: 'sortino',
  inputs: ['real'],
  parameters: [
    timeperiod(20),
    real('mar', 0, 'The least acceptable return in each bar, as a fraction', { min: -1, max: 1 }),
    real('annualization', 252, 'Bars in a year', { min: 0 }),
  ],
  wire: ({ real }, { timeperiod, mar, annualization }) =>
    yearly(sortino.of(real, { period: timeperiod, riskFreeRate: mar, barsPerYear: 1 }), annualization),
});

/** Rogers-Satchell volatility: `ROGERSSATCHELL(open, high, low, close, timeperiod = 10, annualization = 252)`. */
export const ROGERSSATCHELL = talibFunction({
  name: 'ROGERSSATCHELL',
  group: 'Volatility Indicators',
  definition: 'rogersSatchellVolatility',
  inputs: ['open', 'high', 'low', 'close'],
  parameters: [timeperiod(10, 1), real('annualization', 252, 'Bars in a year', { min: 0 })],
  wire: (prices, { timeperiod, annualization }) =>
    yearly(rogersSatchellVolatility.of(prices, { period: timeperiod, barsPerYear: 1 }), annualization),
});
