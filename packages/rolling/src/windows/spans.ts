import { type Line, lag } from '@windrow/engine';

// A window statistic is a merge of spans whose sizes are powers of four: a window of 14 is three spans of 4 and two
// single bars. Nothing is ever subtracted back out, so a result depends on its window alone and the cost is log(period).

/** The statistics of a run of `size` bars. */
export type Span<Key extends string> = Record<Key, Line> & { size: number };

/** Up to five spans in a row, oldest first. Spare places repeat the first, with a size of 0. */
export type Five<Key extends string> = [Span<Key>, Span<Key>, Span<Key>, Span<Key>, Span<Key>];

/** How to summarise a longer span from shorter ones in a row. */
export interface Merger<Key extends string> {
  /** Four of one size, oldest first. */
  four(a: Span<Key>, b: Span<Key>, c: Span<Key>, d: Span<Key>): Record<Key, Line>;
  five(...spans: Five<Key>): Record<Key, Line>;
}

const earlier = <Key extends string>(span: Span<Key>, bars: number) =>
  Object.fromEntries(
    Object.entries<Line | number>(span).map(([key, line]) => [key, typeof line === 'number' ? line : lag(line, bars)]),
  ) as Span<Key>;

/** The spans that make up a window, oldest first, each lagged to its place. */
export function spansOf<Key extends string>(period: number, bar: Record<Key, Line>, four: Merger<Key>['four']) {
  const spans: Span<Key>[] = [];
  let span: Span<Key> = { ...bar, size: 1 };
  for (let covered = 0; ; ) {
    const { size } = span;
    const left = (period - covered) / size;
    // Five spans can go into the last merge as they are, which saves a pass: 20 is five spans of 4.
    for (let count = left === 5 && !covered ? 5 : left % 4; count > 0; count--) {
      spans.unshift(earlier(span, covered));
      covered += size;
    }
    if (covered === period) return spans;
    span = { ...four(earlier(span, 3 * size), earlier(span, 2 * size), earlier(span, size), span), size: 4 * size };
  }
}

export const sizeOf = (spans: { size: number }[]): number => spans.reduce((sum, span) => sum + span.size, 0);

export const padded = <Key extends string>(spans: Span<Key>[]) =>
  [0, 1, 2, 3, 4].map((k) => spans[k] ?? { ...spans[0], size: 0 }) as Five<Key>;

/**
 * A window as at most five spans. A round period that would take more is cut into fifths, for as long as it divides,
 * which takes fewer passes: 30 is five windows of 6.
 */
export function lastSpans<Key extends string>(
  period: number,
  bar: Record<Key, Line>,
  merger: Merger<Key>,
  isFifth?: boolean,
): Five<Key> {
  const spans = spansOf(period, bar, merger.four);
  if (period % 5 === 0 && (isFifth || spans.length > 5)) {
    const size = period / 5;
    const fifth = { ...mergeWindow(size, bar, merger, true), size };
    return [0, 1, 2, 3, 4].map((k) => earlier(fifth, (4 - k) * size)) as Five<Key>;
  }
  while (spans.length > 5) {
    const newest = spans.splice(-5);
    spans.push({ ...merger.five(...padded(newest)), size: sizeOf(newest) });
  }
  return padded(spans);
}

/** The statistics of the whole window, given those of a single bar. */
export function mergeWindow<Key extends string>(
  period: number,
  bar: Record<Key, Line>,
  merger: Merger<Key>,
  isFifth?: boolean,
): Record<Key, Line> {
  const spans = lastSpans(period, bar, merger, isFifth);
  return spans[1].size ? merger.five(...spans) : spans[0];
}

/** One property of each span, named `a` to `e` after a prefix, as a merging kernel takes them. */
export const linesOf = <Each, Key extends keyof Each, Prefix extends string = ''>(
  spans: Each[],
  key: Key,
  prefix?: Prefix,
) =>
  Object.fromEntries(spans.map((span, k) => [(prefix ?? '') + 'abcde'[k], span[key]])) as Record<
    `${NoInfer<Prefix>}${'a' | 'b' | 'c' | 'd' | 'e'}`,
    Each[Key]
  >;

/** The spans' sizes `na` to `ne`, and their total `n`. */
export const sizesOf = (spans: { size: number }[]) => ({ ...linesOf(spans, 'size', 'n'), n: sizeOf(spans) });

/** Single bars and spare places have no sum of their own, so of the spans' sums `sa` to `se` theirs are `none`. */
export const ownSums = <Key extends string>(spans: Span<Key>[], key: Key, none: Line) =>
  linesOf(
    spans.map((span) => (span.size > 1 ? span : { ...span, [key]: none })),
    key,
    's',
  );
