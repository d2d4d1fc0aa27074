import type { AnyIndicator } from '@windrow/engine';
import { catalog } from '@windrow/indicators/catalog';
import { entry } from './entry.ts';
import { table } from './table.ts';

const FAMILIES: Record<string, string> = {
  averages: 'Averages',
  trend: 'Trend',
  momentum: 'Momentum',
  volatility: 'Bands and volatility',
  volume: 'Volume',
  price: 'Price transforms',
  statistics: 'Statistics',
  cycles: 'Cycles',
  patterns: 'Candlestick patterns',
  signals: 'Signals',
  risk: 'Risk',
  rolling: 'Rolling statistics',
};

const GENERATED = '<!-- Generated from the catalogue by `npm run docs`. Edit the definitions, not this page. -->';

/** Each alias outside the candlestick patterns, which are easy to find by their own names, with a link to its entry. */
function otherNames(): string {
  const names = catalog
    .filter(({ meta }) => meta.group !== 'patterns')
    .flatMap(({ meta: { name, group, aliases = [] } }) =>
      aliases.map((alias) => `\`${alias}\` [${name}](${group}.md#${name.toLowerCase()})`),
    );
  return names.sort().join(' ·\n');
}

/** The pages of docs/reference, by file name: one for each family of the catalogue, and an index. */
export function referencePages(): Record<string, string> {
  const stray = catalog.find(({ meta }) => !(meta.group in FAMILIES));
  if (stray) throw new Error(`${stray.meta.name} is in the group "${stray.meta.group}", which has no reference page`);
  const families = Object.entries(FAMILIES).map(([group, title]) => ({
    file: `${group}.md`,
    title,
    members: catalog.filter(({ meta }) => meta.group === group),
  }));
  const page = (...blocks: string[]) => `${[GENERATED, ...blocks].join('\n\n')}\n`;
  const links = (members: AnyIndicator[], file = '') =>
    members.map(({ meta }) => `[${meta.name}](${file}#${meta.name.toLowerCase()})`).join(', ');
  return {
    'README.md': page(
      '# Reference',
      `All ${catalog.length} definitions. [Calling indicators](../calling-indicators.md) has what they share: inputs, results, and the options \`source\`, \`gaps\` and \`out\`. The warm-up is the number of bars before every output has a value, as \`lookback(options)\` gives it. A range holds on bars with positive prices whose high and low enclose the rest. An exception is a case in which the formula cannot keep a promise of [the contract](../architecture.md#the-contract).`,
      table(
        ['Family', 'Definitions'],
        families.map(({ file, title, members }) => [`[${title}](${file})`, links(members, file)]),
      ),
      'The [volume profile](../volume-profile.md) gives one result for a stretch of bars, and has a page of its own.',
      '## Names used elsewhere',
      otherNames(),
    ),
    ...Object.fromEntries(
      families.map(({ file, title, members }) => [file, page(`# ${title}`, links(members), ...members.map(entry))]),
    ),
  };
}
