import type { AnyIndicator } from '@windrow/engine';
import { code, defaultOf, exampleOf, inputsOf, prose, valuesOf, warmUpOf } from './facts.ts';

/** The doc comment of an indicator, from its definition. */
export function commentFor(indicator: AnyIndicator): string {
  const { meta } = indicator;
  const options = Object.entries(meta.options).map(
    ([name, spec]) =>
      `- ${code(name)} (${spec.required ? '' : 'default '}${defaultOf(spec)}; ${valuesOf(spec)}): ${prose(spec.description)}`,
  );
  const paragraphs = [
    `**${prose(meta.title)}.** ${prose(meta.description)}`,
    `Formula: ${code(meta.formula)}`,
    `Inputs: ${inputsOf(meta)}. Warm-up: ${warmUpOf(indicator)}.`,
    options.length ? ['Options:', ...options].join('\n') : '',
    prose(meta.notes ?? ''),
    meta.origin ? `Source: ${prose(meta.origin)}.` : '',
    `@example\n${exampleOf(meta)}`,
  ];
  const lines = paragraphs.filter(Boolean).join('\n\n').replaceAll('*/', '* /').split('\n');
  return ['/**', ...lines.map((line) => ` * ${line}`.trimEnd()), ' */'].join('\n');
}
