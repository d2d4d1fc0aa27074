import type { AnyIndicator } from '@windrow/engine';
import { UsageError } from './errors.ts';
import { type Catalogue, namesIn } from './load-catalogue.ts';
import { didYouMean, matchName } from './suggest.ts';

/** The indicator that the user means, or an error with the nearest names. */
export function findIndicator(typed: string, catalogue: Catalogue): AnyIndicator {
  const names = namesIn(catalogue);
  const name = matchName(typed, names);
  if (name) return catalogue[names.indexOf(name)];
  if (/^\d/.test(typed)) throw new UsageError(`Options follow their indicator after a colon, as in sma:${typed}.`);
  const withColon = typed.replace(/^([a-z]+)[\s(_=-]?(\d[\d.,]*)\)?$/i, '$1:$2');
  const advice =
    withColon !== typed && matchName(withColon.split(':')[0], names)
      ? `Did you mean ${withColon}?`
      : didYouMean(typed, names);
  throw new UsageError(`There is no indicator "${typed}". ${advice ?? 'See "windrow list".'}`);
}
