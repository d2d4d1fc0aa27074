import type { AnyIndicator, Meta, OptionSpec } from '@windrow/engine';

// What both an editor's hover and the reference say of an indicator, in Markdown.

export const code = (text: unknown): string => `\`${text}\``;
export const prose = (text: string): string => text.replace(/[*_|<[]/g, '\\$&');

/** Such as "from 0 to 100", "from 0" or "up to 0". */
export function boundsOf({ min, max }: { min?: number; max?: number }): string {
  const bound = (word: string, value?: number) =>
    value === undefined ? [] : [word, value.toLocaleString('en-US', { maximumFractionDigits: 10 })];
  return [...bound('from', min), ...bound(min === undefined ? 'up to' : 'to', max)].join(' ');
}

/** The values that an option accepts. */
export const valuesOf = (spec: OptionSpec): string =>
  spec.choices?.map(code).join(', ') ??
  `${spec.kind === 'integer' ? 'whole number' : spec.kind} ${boundsOf(spec)}`.trim();

export const defaultOf = (spec: OptionSpec): string =>
  spec.default === undefined ? (spec.required ? 'required' : 'none') : code(spec.default);

/** The period that is shown for an indicator that has no default one. */
const SAMPLE_PERIOD = 20;

const needsPeriod = ({ options }: Meta) => 'period' in options && options.period.default === undefined;

export function warmUpOf({ meta, lookback }: AnyIndicator): string {
  const bars = lookback(needsPeriod(meta) ? SAMPLE_PERIOD : {});
  const usually = Object.keys(meta.options).length ? ' with the defaults' : '';
  return `${bars} ${bars === 1 ? 'bar' : 'bars'}${needsPeriod(meta) ? ` at period ${SAMPLE_PERIOD}` : usually}`;
}

/** A batch call and a stream. It reads `close` and `price`, `bars` and `bar`, or `xs`, `ys`, `x` and `y`. */
export function exampleOf(meta: Meta): string {
  const { name, inputs, outputs } = meta;
  const leading = needsPeriod(meta)
    ? [`period: ${SAMPLE_PERIOD}`]
    : Object.entries(meta.options)
        .slice(0, 2)
        .filter(([, spec]) => spec.default !== undefined)
        .map(([key, spec]) => `${key}: ${typeof spec.default === 'string' ? `'${spec.default}'` : spec.default}`);
  const options = leading.length ? `{ ${leading.join(', ')} }` : '';
  const [series, latest] = inputs.includes('value')
    ? ['close', 'price']
    : inputs.includes('y')
      ? ['{ x: xs, y: ys }', '{ x, y }']
      : ['bars', 'bar'];
  return [
    `const result = ${name}(${[series, options].filter(Boolean).join(', ')});${outputs.length > 1 ? ` // { ${outputs.join(', ')} }` : ''}`,
    `const live = ${name}.stream(${options});`,
    `const latest = live.add(${latest});`,
  ].join('\n');
}

export const inputsOf = ({ inputs }: Meta): string =>
  inputs[0] === 'value' ? 'one series' : inputs.map(code).join(', ');
