// The settings as the query in the page's address, such as `timeframe=1h&study=rsi&period=7&study=sma&source=rsi`.
// An option belongs to the study before it. Nothing of the user's file is ever written here.
import type { OptionSpec } from '@windrow/engine';
import { catalog } from '@windrow/indicators/catalog';
import type { SampleKind } from '../data/sample.ts';
import type { OptionValue } from '../option-control.ts';
import { type Choice, choose, specsOf } from './choice.ts';
import { MARKET_SPECS, type Market } from './market.ts';

export interface Settings {
  sample: SampleKind;
  market: Market;
  choices: Choice[];
}

// Anyone can write a link, and it must not be able to stall the page.
const MOST_STUDIES = 40;
const MOST_BARS = 100_000;
const LONGEST_TEXT = 64;

export function writeQuery({ sample, market, choices }: Settings): string {
  const query = new URLSearchParams({ sample });
  for (const [key, value] of Object.entries(market)) if (value) query.append(key, value);
  for (const { name, indicator, settings } of choices) {
    const usual = choose(indicator, []).settings;
    query.append('study', name);
    for (const [key, value] of Object.entries(settings))
      if (value !== usual[key]) query.append(key, String(value ?? ''));
  }
  return query.toString();
}

/** The value that a text gives an option, or `null` if it does not suit it. */
function settingOf(specs: Record<string, OptionSpec>, key: string, text: string): OptionValue | null {
  if (!Object.hasOwn(specs, key) || text.length > LONGEST_TEXT) return null;
  const { kind, choices } = specs[key];
  if (text === '') return undefined;
  if (choices) return choices.includes(text) ? text : null;
  if (kind === 'text') return text;
  const value = Number(text);
  return Number.isFinite(value) && (kind === 'number' || Math.abs(value) <= MOST_BARS) ? value : null;
}

function choiceNamed(name: string, others: Choice[]): Choice | undefined {
  const indicator = catalog.find(({ meta }) => meta.name === name.replace(/_\d{1,3}$/, ''));
  if (!indicator || others.length >= MOST_STUDIES || others.some((other) => other.name === name)) return undefined;
  return { ...choose(indicator, others), name };
}

/** Takes from a query only what the controls could have set, and tells whether that was all of it. */
export function readQuery(query: string): Settings & { isWhole: boolean } {
  const read = { sample: 'daily' as SampleKind, market: {}, choices: [] as Choice[], isWhole: true };
  let specs: Record<string, OptionSpec> = MARKET_SPECS;
  let target: Record<string, OptionValue> = read.market;
  for (const [key, text] of new URLSearchParams(query)) {
    if (key === 'sample' && (text === 'daily' || text === 'intraday')) read.sample = text;
    else if (key === 'study') {
      const choice = choiceNamed(text, read.choices);
      [specs, target] = choice ? [specsOf(choice.indicator, read.choices), choice.settings] : [{}, {}];
      if (choice) read.choices.push(choice);
      else read.isWhole = false;
    } else {
      const value = settingOf(specs, key, text);
      if (value === null) read.isWhole = false;
      else target[key] = value;
    }
  }
  return read;
}
