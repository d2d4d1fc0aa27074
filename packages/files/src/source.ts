import { checkSize } from './errors.ts';

type Bytes = ArrayBufferView | ArrayBuffer;

/** What is used of a `Blob` or a `File`. */
interface BlobLike {
  readonly size: number;
  slice(from: number, to: number): { arrayBuffer(): Promise<ArrayBuffer> };
}

/** A price file: its bytes or text, a `Blob` or `File`, or its chunks, such as those of a Node stream. */
export type Source = Bytes | string | BlobLike | Iterable<Bytes | string> | AsyncIterable<Bytes | string>;

/** A piece of a file, as it came. */
export type Piece = Uint8Array | string;

const BLOB_PIECE = 1 << 20;

function pieceOf(chunk: unknown): Piece | undefined {
  if (typeof chunk === 'string') return chunk;
  if (ArrayBuffer.isView(chunk)) return new Uint8Array(chunk.buffer, chunk.byteOffset, chunk.byteLength);
  return typeof (chunk as ArrayBuffer)?.byteLength === 'number' ? new Uint8Array(chunk as ArrayBuffer) : undefined;
}

function refuseSource(): never {
  throw new TypeError('A price file must be given as bytes, text, a Blob, or a stream of bytes');
}

/** The pieces of any source. */
export async function* piecesOf(source: Source): AsyncGenerator<Piece, void> {
  const whole = pieceOf(source);
  if (whole !== undefined) yield whole;
  else if (typeof source !== 'object' || source === null) refuseSource();
  else if (Symbol.asyncIterator in source || Symbol.iterator in source) {
    for await (const chunk of source) yield pieceOf(chunk) ?? refuseSource();
  } else if ('size' in source) {
    for (let at = 0; at < source.size; at += BLOB_PIECE) {
      yield new Uint8Array(await source.slice(at, at + BLOB_PIECE).arrayBuffer());
    }
  } else refuseSource();
}

/** Pieces of bytes as one array. */
export function join(pieces: readonly Uint8Array[]): Uint8Array<ArrayBuffer> {
  const whole = new Uint8Array(pieces.reduce((size, { length }) => size + length, 0));
  let at = 0;
  for (const piece of pieces) {
    whole.set(piece, at);
    at += piece.length;
  }
  return whole;
}

/** All the bytes of a packed file. Each piece is copied as it comes, since its source may reuse the memory. */
export async function gather(pieces: AsyncIterable<Piece>, limit: number): Promise<Uint8Array<ArrayBuffer>> {
  const kept: Uint8Array<ArrayBuffer>[] = [];
  let size = 0;
  for await (const piece of pieces) {
    if (typeof piece === 'string') refuseSource();
    size += piece.length;
    checkSize(size, limit);
    kept.push(new Uint8Array(piece));
  }
  return kept.length === 1 ? kept[0] : join(kept);
}
