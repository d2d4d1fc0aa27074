import type { AnyIndicator } from '@windrow/engine';
import * as rolling from '@windrow/rolling';
import * as indicators from './index.ts';

// Neither `volumeProfile` nor the `default` that CommonJS interop adds to a namespace is a definition.
const definitions = Object.values<unknown>({ ...rolling, ...indicators }).filter(
  (value): value is AnyIndicator => typeof value === 'function' && 'meta' in value,
);

/** Every definition in this package and in `@windrow/rolling`, by name. */
export const catalog: readonly AnyIndicator[] = definitions.sort((a, b) => (a.meta.name < b.meta.name ? -1 : 1));
