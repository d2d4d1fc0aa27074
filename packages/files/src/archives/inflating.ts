/** Packed bytes are inflated this many at a time. Deflate can make them about a thousand times as many. */
export const SLICE = 1 << 14;

/** How much is held back until the checksum at the end has been seen. */
const HELD = 1 << 24;

/** Feeds `packed` to one of fflate's streams, a slice at a time, and gives what that has put into `output`. */
export function* pump(
  packed: Uint8Array,
  stream: { push(slice: Uint8Array, isLast: boolean): void },
  output: Uint8Array[],
): Generator<Uint8Array> {
  for (let at = 0; at < packed.length; at += SLICE) {
    stream.push(packed.subarray(at, at + SLICE), at + SLICE >= packed.length);
    yield* output.splice(0);
  }
}

/**
 * Holds the pieces of a file of up to 16 MiB back until its checksum has passed, so that damage is reported as such
 * and not as the odd cell that it makes. A larger file flows on, and fails at its end.
 */
export function* holdBack(pieces: Iterable<Uint8Array>): Generator<Uint8Array> {
  const held: Uint8Array[] = [];
  let size = 0;
  for (const piece of pieces) {
    held.push(piece);
    size += piece.length;
    if (size > HELD) yield* held.splice(0);
  }
  yield* held;
}
