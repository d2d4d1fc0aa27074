export const [MINUTE, HOUR, DAY] = [60_000, 3_600_000, 86_400_000];

export const plain = (columns) =>
  Object.fromEntries(Object.entries(columns).map(([key, column]) => [key, [...column]]));

export const objectsOf = (columns) =>
  Array.from(columns.close, (_, i) =>
    Object.fromEntries(Object.entries(columns).map(([key, column]) => [key, column[i]])),
  );

/** Bars at ISO times, whose closes count from 1 and whose volumes are 1. */
export const barsAt = (...times) => times.map((time, i) => ({ time: Date.parse(time), close: i + 1, volume: 1 }));

export const isoOf = (times) => Array.from(times, (time) => new Date(time).toISOString().replace(':00.000', ''));
