import type { TableColumn } from '@windrow/ohlcv';
import type { SchemaElement } from 'hyparquet';

const PER_MILLISECOND = { MILLIS: 1, MICROS: 1000, NANOS: 1_000_000 };

/** pandas stores an index that has no name under this one. */
const UNNAMED_INDEX = /^__index_level_\d+__$/;

/** Whether a column holds one number, time or text in each row. Lists, structures, flags and the like are passed over. */
export const isPlain = ({ type, repetition_type, converted_type }: SchemaElement): boolean =>
  type !== undefined &&
  type !== 'BOOLEAN' &&
  repetition_type !== 'REPEATED' &&
  !['BSON', 'INTERVAL', 'JSON'].includes(converted_type ?? '');

/** A 32-bit float as the shortest decimal that gives it: 10.1, as in the text that it came from, not 10.100000381. */
function shortestDecimal(value: number): number {
  for (let digits = 6; digits < 9; digits++) {
    const decimal = Number(value.toPrecision(digits));
    if (Math.fround(decimal) === value) return decimal;
  }
  return Number(value.toPrecision(9));
}

// A file gives a column's meaning as a logical type, or as the converted type of older writers, or as both.

function kindOfTime({ type, converted_type: older, logical_type: logical }: SchemaElement): TableColumn['time'] {
  if (logical?.type === 'TIMESTAMP') return logical.isAdjustedToUTC ? 'instant' : 'local';
  if (older === 'DATE') return 'date';
  return older?.startsWith('TIMESTAMP') || type === 'INT96' ? 'instant' : undefined;
}

function converterOf({ type, converted_type: older, logical_type: logical }: SchemaElement) {
  if (type === 'FLOAT') return shortestDecimal;
  const unit = logical?.type === 'TIME' ? logical.unit : /^TIME_(MILLIS|MICROS)$/.exec(older ?? '')?.[1];
  if (!unit) return undefined;
  const perMillisecond = PER_MILLISECOND[unit as keyof typeof PER_MILLISECOND];
  return (sinceMidnight: number) => new Date(sinceMidnight / perMillisecond).toISOString().slice(11, -1);
}

/** The library's values as a column for the readers. */
export function columnOf(element: SchemaElement, values: Float64Array | string[]): TableColumn {
  const convert = converterOf(element);
  return {
    name: element.name.replace(UNNAMED_INDEX, ''),
    time: kindOfTime(element),
    values:
      convert && values instanceof Float64Array
        ? Array.from(values, (value) => (Number.isNaN(value) ? null : convert(value)))
        : values,
  };
}
