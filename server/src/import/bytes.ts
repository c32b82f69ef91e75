import type { ByteSource, Seekable } from './table.ts';

const PIECE_BYTES = 64 * 1_024;

/** The first bytes of a file, or all of a shorter one. */
export async function startOf(bytes: ByteSource, length: number): Promise<Buffer> {
  const pieces: Uint8Array[] = [];
  let size = 0;
  for await (const piece of bytes()) {
    pieces.push(piece);
    size += piece.length;
    if (size >= length) break;
  }
  return Buffer.concat(pieces, Math.min(size, length));
}

/** A source that cannot seek is held in memory. */
export async function seekableOf(bytes: ByteSource): Promise<Seekable> {
  if (bytes.seekable) return bytes.seekable;
  const whole = await startOf(bytes, Number.POSITIVE_INFINITY);
  return { size: whole.length, read: async (at, length) => whole.subarray(at, at + length) };
}

/** A file that is stored in chunks of one size, but for the last. */
export function chunkedSource(
  size: number,
  chunkBytes: number,
  fetchChunk: (number: number) => Promise<Uint8Array>,
): ByteSource {
  let kept: { number: number; chunk: Promise<Uint8Array> } | undefined;
  async function* between(start: number, end: number): AsyncGenerator<Uint8Array> {
    for (let at = start; at < Math.min(end, size); ) {
      const number = Math.floor(at / chunkBytes);
      if (kept?.number !== number) kept = { number, chunk: fetchChunk(number) };
      const from = at - number * chunkBytes;
      const piece = (await kept.chunk).subarray(from, from + Math.min(end - at, PIECE_BYTES));
      if (piece.length === 0) throw new Error('A stored file is shorter than its size');
      at += piece.length;
      yield piece;
    }
  }
  const read = (start: number, length: number) =>
    startOf(() => between(start, start + length), length);
  return Object.assign(() => between(0, size), { seekable: { size, read } });
}
