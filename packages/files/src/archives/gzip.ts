import { asDamage, checkSize } from '../errors.ts';
import { Checksum, type Fflate } from './checksum.ts';
import { holdBack, pump, SLICE } from './inflating.ts';

/** Prices pack to between a third and a twentieth. A piece that grew far more may be the start of a flood. */
const SUSPICIOUS_PIECE = 50 * SLICE;

/** A gzip file is one or more members. Each ends with the CRC-32 of its bytes, and their number modulo 2^32. */
function* inflate(fflate: Fflate, packed: Uint8Array, limit: number): Generator<Uint8Array> {
  const view = new DataView(packed.buffer, packed.byteOffset, packed.length);
  const output: Uint8Array[] = [];
  let member = new Checksum(fflate);
  let size = 0;
  const endMember = (end: number) => {
    member.verify(view.getUint32(end - 8, true));
    if (member.size % 2 ** 32 !== view.getUint32(end - 4, true)) throw new Error('The length does not match');
    member = new Checksum(fflate);
  };
  const stream = new fflate.Gunzip((piece) => {
    size += piece.length;
    checkSize(size, limit);
    member.add(piece);
    output.push(piece);
  });
  stream.onmember = endMember;
  yield* pump(packed, stream, output);
  endMember(packed.length);
}

/** gzip does not state its size. A run that keeps nothing meets the limit before the bars can fill the memory. */
function measure({ Gunzip }: Fflate, packed: Uint8Array, limit: number): void {
  let size = 0;
  const stream = new Gunzip(({ length }) => {
    size += length;
    checkSize(size, limit);
  });
  for (let at = 0; at < packed.length; at += SLICE) stream.push(packed.subarray(at, at + SLICE));
}

/** The unpacked bytes of a gzip file. */
export async function* gunzip(packed: Uint8Array, limit: number): AsyncGenerator<Uint8Array> {
  const fflate = await import('fflate');
  let isMeasured = false;
  try {
    for (const piece of holdBack(inflate(fflate, packed, limit))) {
      yield piece;
      if (isMeasured || piece.length < SUSPICIOUS_PIECE) continue;
      measure(fflate, packed, limit);
      isMeasured = true;
    }
  } catch (error) {
    throw asDamage('gzip file', error);
  }
}
