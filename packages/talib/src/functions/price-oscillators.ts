import type { Line } from '@windrow/engine';
import { divide, subtract } from '@windrow/rolling/operators';
import { inOrder } from '../conventions.ts';
import { bars, maType } from '../core/parameters.ts';
import { talibFunction } from '../core/talib-function.ts';
import { averageOf, MA_Type, orDefault } from '../ma-type.ts';

const averagesOf = (x: Line, fastperiod: number, slowperiod: number, type: number) =>
  inOrder(fastperiod, slowperiod).map((period) => averageOf(x, period, type));

const percentApart = ([fast, slow]: Line[]) => divide(subtract(fast, slow), slow, 0, 100);

/** Absolute price oscillator: `APO(real, fastperiod = 12, slowperiod = 26, matype = 0)`. */
export const APO = talibFunction({
  name: 'APO',
  group: 'Momentum Indicators',
  definition: 'apo',
  inputs: ['real'],
  parameters: [bars('fastperiod', 12), bars('slowperiod', 26), maType('matype')],
  wire({ real }, { fastperiod, slowperiod, matype }) {
    const [fast, slow] = averagesOf(real, fastperiod, slowperiod, matype);
    return subtract(fast, slow);
  },
});

/** Percentage price oscillator: `PPO(real, fastperiod = 12, slowperiod = 26, matype = 0)`. */
export const PPO = talibFunction({
  name: 'PPO',
  group: 'Momentum Indicators',
  definition: 'ppo',
  inputs: ['real'],
  parameters: [bars('fastperiod', 12), bars('slowperiod', 26), maType('matype')],
  wire: ({ real }, { fastperiod, slowperiod, matype }) =>
    percentApart(averagesOf(real, fastperiod, slowperiod, matype)),
});

/** Percentage volume oscillator: `PVO(volume, fastperiod = 12, slowperiod = 26, matype = 1)`. */
export const PVO = talibFunction({
  name: 'PVO',
  group: 'Volume Indicators',
  definition: 'pvo',
  inputs: ['volume'],
  parameters: [bars('fastperiod', 12), bars('slowperiod', 26), maType('matype', MA_Type.EMA)],
  wire: ({ volume }, { fastperiod, slowperiod, matype }) =>
    percentApart(averagesOf(volume, fastperiod, slowperiod, orDefault(matype, MA_Type.EMA))),
});
