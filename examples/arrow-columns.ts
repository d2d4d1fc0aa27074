import { Float64, Table, vectorFromArray } from 'apache-arrow';
import { sma, withNulls } from 'windrow';

const close = vectorFromArray([10, 12, null, 14], new Float64());

// Pass the vector itself. Its null is a gap.
export const right = sma(close, 2);

// WARNING: toArray() turns null into 0, which is a price like any other.
export const wrong = sma(close.toArray(), 2);

// On the way back, NaN has to become null: to Arrow it is a value.
export const table = new Table({ close, average: vectorFromArray(withNulls(right), new Float64()) });

console.log({ right, wrong });
