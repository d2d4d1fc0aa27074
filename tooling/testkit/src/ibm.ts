import { readFileSync } from 'node:fs';

const SOURCE = new URL('../node_modules/talib/src/lib/src/tools/ta_regtest/test_data.c', import.meta.url);

/** The 252 daily IBM bars of 1999 on which TA-Lib computes its reference tables, from the talib package. */
export function ibm(): Record<'open' | 'high' | 'low' | 'close' | 'volume', number[]> {
  const code = readFileSync(SOURCE, 'utf8');
  const [open, high, low, close, volume] = ['open', 'high', 'low', 'close', 'volume'].map((field) => {
    const start = code.indexOf('{', code.indexOf(`TA_SREF_${field}_daily_ref_0_PRIV`)) + 1;
    return code.slice(start, code.indexOf('}', start)).split(',').map(Number);
  });
  return { open, high, low, close, volume };
}
