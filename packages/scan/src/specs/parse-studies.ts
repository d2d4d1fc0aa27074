import type { Gaps } from '@windrow/engine';
import { asUsageError, UsageError } from './errors.ts';
import { findIndicator } from './find-indicator.ts';
import type { Catalogue } from './load-catalogue.ts';
import { columnNames, studyName } from './names.ts';
import { isNumeric, parseOptions, seriesKeys } from './parse-options.ts';
import { BAR_FIELDS, MEANS, type Reference, type Study } from './study.ts';

const PRICES: readonly string[] = BAR_FIELDS.slice(1);

function referenceTo(text: string, results: readonly string[]): Reference {
  if (PRICES.includes(text) || results.includes(text)) return { name: text };
  if (isNumeric(text)) return { level: Number(text) };
  if (MEANS.includes(text)) throw new UsageError(`${text} can only be a source; x and y take single columns.`);
  return { heading: text.replace(/^@(?=.)/, '') };
}

function parseStudy(spec: string, results: readonly string[], catalogue: Catalogue, gaps?: Gaps): Study {
  const [, label, typed, rest = ''] = /^(?:([^:=]*)=(?=\s*[a-z]))?([^:]*)(?::(.*))?$/is.exec(spec) as RegExpExecArray;
  if (label !== undefined && !/^[a-z]\w*$/i.test(label)) {
    throw new UsageError(`The name "${label}" must begin with a letter and hold only letters, digits and _.`);
  }
  const indicator = findIndicator(typed, catalogue);
  const { meta } = indicator;
  const given = parseOptions(meta, rest);
  const { timeframe, developing, restart, ...options } = given;
  if (developing !== undefined && developing !== 'true' && developing !== 'false') {
    throw new UsageError(`${meta.name}: developing must be true or false, got "${developing}".`);
  }
  if (developing === 'true' && timeframe === undefined) {
    throw new UsageError(`${meta.name}: developing needs a timeframe, as in ${spec},timeframe=1h.`);
  }
  const timing = { timeframe, restart, developing: developing === 'true' } as Study['timing'];
  const inputs: Study['inputs'] = {};
  for (const key of seriesKeys(meta)) {
    if (key === 'y' && !('y' in given)) {
      throw new UsageError(
        `${meta.name} compares two series. Name the second, as in ${spec}${rest ? ',' : ':'}y=open.`,
      );
    }
    const text = String(given[key] ?? 'close');
    if (key === 'source' && (PRICES.includes(text) || MEANS.includes(text))) continue;
    inputs[key === 'source' ? 'close' : key] = referenceTo(text, results);
    delete options[key];
  }
  // The warm-up of an earlier result is no gap in the file.
  const chained = Object.values(inputs).some((from) => 'name' in from && results.includes(from.name));
  if (gaps && !(gaps === 'throw' && chained)) options.gaps ??= gaps;
  asUsageError(() => indicator.lookback(options));
  const name = label ?? studyName(meta, given);
  return { spec, name, indicator, options, inputs, timing, columns: columnNames(meta, name) };
}

/** Reads specs such as `sma:20` and `slow=ema:50,source=hl2`. Each may read the results of those before it. */
export function parseStudies(specs: readonly string[], catalogue: Catalogue, gaps?: Gaps): Study[] {
  const studies: Study[] = [];
  for (const spec of new Set(specs)) {
    const results = studies.flatMap(({ columns }) => columns);
    const study = parseStudy(spec, results, catalogue, gaps);
    const taken = [...BAR_FIELDS, ...MEANS, ...results, ...studies.map(({ name }) => name)];
    const clash = [study.name, ...study.columns].find((name) => taken.includes(name));
    if (clash) {
      const unnamed = spec.replace(/^\w+=/, '');
      throw new UsageError(`The name ${clash} is taken. Give ${spec} another, as in other=${unnamed}.`);
    }
    studies.push(study);
  }
  return studies;
}
