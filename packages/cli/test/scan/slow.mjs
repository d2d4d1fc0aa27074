import { appendFileSync } from 'node:fs';
import { combine, defineIndicator } from '../../../windrow/dist/index.js';

const { PAUSE = 0, LOG, FATAL } = process.env;

/** Gives the close. At a close from 1000 up it notes that in LOG, waits PAUSE milliseconds, and at FATAL it exits. */
export const slow = defineIndicator({
  name: 'slow',
  inputs: ['value'],
  wire: ({ value }) =>
    combine([value], (close) => {
      if (close < 1000) return close;
      if (LOG) appendFileSync(LOG, `${close}\n`);
      if (close === Number(FATAL)) process.exit(3);
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, Number(PAUSE));
      return close;
    }),
});
