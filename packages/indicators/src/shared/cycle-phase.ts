import { defineKernel, type Line } from '@windrow/engine';
import { type Cycle, LONGEST_CYCLE } from './hilbert.ts';

const DEGREES = 180 / Math.PI;

const waves: Float64Array[] = [];

/** One turn in `length` steps: the sine and the cosine of each. */
function waveOf(length: number): Float64Array {
  waves[length] ??= Float64Array.from({ length: 2 * length }, (_, k) =>
    (k % 2 ? Math.cos : Math.sin)((2 * Math.PI * (k >> 1)) / length),
  );
  return waves[length];
}

// One term of a Fourier transform: the last cycle's prices, set against a sine and a cosine of the same length.
const fourierPhase = defineKernel({
  name: 'cyclePhase',
  inputs: ['x', 'period'],
  outputs: ['phase'],
  state: { price: LONGEST_CYCLE - 1 },
  mayBeMissing: false,
  run({ x, period, price, phase }, _, from, to) {
    for (let i = from; i < to; i++) {
      price[i] = x[i];
      const length = Math.round(period[i]);
      const wave = waveOf(length);
      let sine = 0;
      let cosine = 0;
      for (let age = 1; age < length; age++) {
        // A whole turn cancels any level, so leaving it out changes nothing but the rounding on flat prices.
        const swing = price[i - age] - x[i];
        sine += wave[2 * age] * swing;
        cosine += wave[2 * age + 1] * swing;
      }
      // The smoothed price is one bar late, which the last term makes up for.
      const angle = Math.atan2(sine, cosine) * DEGREES + 90 + 360 / period[i];
      const turned = sine < 0 && cosine < 0 ? angle + 360 : angle;
      phase[i] = turned > 315 ? turned - 360 : turned;
    }
  },
});

/** Where the price is in its dominant cycle, in degrees up to 315. */
export const phaseOf = ({ price, period }: Cycle): Line => fourierPhase({ x: price, period }).phase;

const sines = defineKernel({
  inputs: ['phase'],
  outputs: ['sine', 'leadSine'],
  mayBeMissing: false,
  run({ phase, sine, leadSine }, _, from, to) {
    for (let i = from; i < to; i++) {
      sine[i] = Math.sin(phase[i] / DEGREES);
      leadSine[i] = Math.sin((phase[i] + 45) / DEGREES);
    }
  },
});

/** The sine of a phase, and that of the phase an eighth of a turn ahead. */
export const sinesOf = (phase: Line): Record<'sine' | 'leadSine', Line> => sines({ phase });
