import type { BigSource } from 'big.js';
import * as newer from '../index.ts';
import { older } from './older.ts';

/** Simple moving average. */
export class SMA extends older(newer.SMA) {
  /** The mean of `prices`. */
  static getResultFromBatch(prices: readonly BigSource[]): newer.Big {
    return newer.getAverage(prices);
  }
}
/** Simple moving average, in numbers. */
export class FasterSMA extends older(newer.FasterSMA) {}

/** Exponential moving average, seeded with the first price. */
export class EMA extends older(newer.EMA) {}
/** Exponential moving average, seeded with the first price, in numbers. */
export class FasterEMA extends older(newer.FasterEMA) {}

/** Double exponential moving average. */
export class DEMA extends older(newer.DEMA) {}
/** Double exponential moving average, in numbers. */
export class FasterDEMA extends older(newer.FasterDEMA) {}

/** Wilder's smoothed moving average. */
export class WSMA extends older(newer.WSMA) {}
/** Wilder's smoothed moving average, in numbers. */
export class FasterWSMA extends older(newer.FasterWSMA) {}

/** Dual moving average. */
export class DMA extends older(newer.DMA, [SMA]) {}
/** Dual moving average, in numbers. */
export class FasterDMA extends older(newer.FasterDMA, [FasterSMA]) {}

/** Momentum. */
export class MOM extends older(newer.MOM) {}
/** Momentum, in numbers. */
export class FasterMOM extends older(newer.FasterMOM) {}

/** Rate of change, as a fraction. */
export class ROC extends older(newer.ROC) {}
/** Rate of change, as a fraction, in numbers. */
export class FasterROC extends older(newer.FasterROC) {}

/** Awesome oscillator. */
export class AO extends older(newer.AO, [SMA]) {}
/** Awesome oscillator, in numbers. */
export class FasterAO extends older(newer.FasterAO, [FasterSMA]) {}

/** Accelerator oscillator. */
export class AC extends older(newer.AC, [AO, SMA, MOM]) {}
/** Accelerator oscillator, in numbers. */
export class FasterAC extends older(newer.FasterAC, [FasterAO, FasterSMA, FasterMOM]) {}

/** Commodity channel index. */
export class CCI extends older(newer.CCI) {}
/** Commodity channel index, in numbers. */
export class FasterCCI extends older(newer.FasterCCI) {}

/** Centre of gravity. */
export class CG extends older(newer.CG, [SMA]) {}
/** Centre of gravity, in numbers. */
export class FasterCG extends older(newer.FasterCG, [FasterSMA]) {}

/** Moving average convergence divergence. */
export class MACD extends older(newer.MACD) {}
/** Moving average convergence divergence, in numbers. */
export class FasterMACD extends older(newer.FasterMACD) {}

/** Relative strength index. */
export class RSI extends older(newer.RSI) {}
/** Relative strength index, in numbers. */
export class FasterRSI extends older(newer.FasterRSI) {}

/** Stochastic oscillator. */
export class StochasticOscillator extends older(newer.StochasticOscillator) {}
/** Stochastic oscillator, in numbers. */
export class FasterStochasticOscillator extends older(newer.FasterStochasticOscillator) {}

/** Stochastic RSI. */
export class StochasticRSI extends older(newer.StochasticRSI) {}
/** Stochastic RSI, in numbers. */
export class FasterStochasticRSI extends older(newer.FasterStochasticRSI) {}

/** Directional movement index. */
export class DX extends older(newer.DX) {}
/** Directional movement index, in numbers. */
export class FasterDX extends older(newer.FasterDX) {}

/** Average directional index. */
export class ADX extends older(newer.ADX) {}
/** Average directional index, in numbers. */
export class FasterADX extends older(newer.FasterADX) {}

/** True range. */
export class TR extends older(newer.TR) {}
/** True range, in numbers. */
export class FasterTR extends older(newer.FasterTR) {}

/** Average true range. */
export class ATR extends older(newer.ATR) {}
/** Average true range, in numbers. */
export class FasterATR extends older(newer.FasterATR) {}

/** Acceleration bands. */
export class AccelerationBands extends older(newer.AccelerationBands) {}
/** Acceleration bands, in numbers. */
export class FasterAccelerationBands extends older(newer.FasterAccelerationBands) {}

/** Bollinger bands. */
export class BollingerBands extends older(newer.BollingerBands) {}
/** Bollinger bands, in numbers. */
export class FasterBollingerBands extends older(newer.FasterBollingerBands) {}

/** Bollinger bands width. */
export class BollingerBandsWidth extends older(newer.BollingerBandsWidth) {}
/** Bollinger bands width, in numbers. */
export class FasterBollingerBandsWidth extends older(newer.FasterBollingerBandsWidth) {}

/** Mean absolute deviation. */
export class MAD extends older(newer.MAD) {}
/** Mean absolute deviation, in numbers. */
export class FasterMAD extends older(newer.FasterMAD) {}

/** The highest and lowest of a window. */
export class Period extends older(newer.Period) {}
/** The highest and lowest of a window, in numbers. */
export class FasterPeriod extends older(newer.FasterPeriod) {}

/** Rolling population standard deviation. */
export class RollingStandardDeviation extends older(newer.RollingStandardDeviation) {}
/** Rolling population standard deviation, in numbers. */
export class FasterRollingStandardDeviation extends older(newer.FasterRollingStandardDeviation) {}

/** On-balance volume. As in trading-signals 3, `candles` holds every candle, and so grows without end. */
export class OBV extends older(newer.OBV, [], { showsAll: true }) {}
/** On-balance volume, in numbers. */
export class FasterOBV extends older(newer.FasterOBV, [], { showsAll: true }) {}
