import { anyOf, auditLog, type Queryable } from '@lendgraph/db';
import { OperatorError } from '../support/errors.ts';
import { frontierIndexes, HASH_BYTES, joinRoots } from './merkle.ts';
import { consistencyRanges, inclusionRanges, type Range } from './proofs.ts';

/** The stored log is not the one that was signed. */
export class BrokenLog extends OperatorError {}

/** The full subtrees that a range consists of, largest first. */
export function fullSubtrees({ from, to }: Range): Range[] {
  const ends = frontierIndexes(to - from).map((last) => from + last + 1);
  return ends.map((end, position) => ({ from: ends[position - 1] ?? from, to: end }));
}

/** Reads, in one query, what it takes to give the root of each of these ranges. */
export async function readRoots(db: Queryable, ranges: Range[]): Promise<(range: Range) => Buffer> {
  const indexes = new Set(ranges.flatMap(fullSubtrees).map(({ to }) => to - 1));
  const rows = await db
    .select({ index: auditLog.index, hashes: auditLog.hashes })
    .from(auditLog)
    .where(anyOf(auditLog.index, [...indexes]));
  const stored = new Map(rows.map(({ index, hashes }) => [index, hashes]));
  const storedRoot = ({ from, to }: Range): Buffer => {
    const start = Math.round(Math.log2(to - from)) * HASH_BYTES;
    const root = stored.get(to - 1)?.subarray(start, start + HASH_BYTES);
    if (root?.length === HASH_BYTES) return root;
    throw new BrokenLog(`The audit log has lost the hashes of event ${to - 1}.`);
  };
  return (range) => joinRoots(fullSubtrees(range).map(storedRoot));
}

export async function inclusionProofs(
  db: Queryable,
  indexes: number[],
  size: number,
): Promise<Buffer[][]> {
  const paths = indexes.map((index) => inclusionRanges(index, size));
  const rootOf = await readRoots(db, paths.flat());
  return paths.map((ranges) => ranges.map(rootOf));
}

export async function consistencyProof(
  db: Queryable,
  oldSize: number,
  size: number,
): Promise<Buffer[]> {
  const ranges = consistencyRanges(oldSize, size);
  return ranges.map(await readRoots(db, ranges));
}
