import { periodOption } from '@windrow/engine';

export const relativeVolatilityOptions = {
  period: periodOption(14, "Bars in Wilder's averages"),
  deviationPeriod: periodOption(10, 'Bars in the standard deviation', 2),
};
