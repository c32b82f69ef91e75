import { nodeHash } from './merkle.ts';

// The proofs of RFC 6962, section 2.1. A proof is the roots of some ranges of leaves, and which
// ranges follows from the sizes alone, so making and checking one share the same walk.

/** The leaves from `from` up to, and without, `to`. */
export interface Range {
  from: number;
  to: number;
}

export interface TreeHead {
  size: number;
  root: Buffer;
}

/** Goes down from the root towards a leaf. Gives the ranges passed by, the lowest first. */
function descend(index: number, size: number, stop: (reached: Range) => boolean) {
  const passed: Range[] = [];
  let reached: Range = { from: 0, to: size };
  while (reached.to - reached.from > 1 && !stop(reached)) {
    const { from, to } = reached;
    let width = 1;
    while (2 * width < to - from) width *= 2;
    const left = { from, to: from + width };
    const right = { from: from + width, to };
    passed.unshift(index < left.to ? right : left);
    reached = index < left.to ? left : right;
  }
  return { passed, reached };
}

export function inclusionRanges(index: number, size: number): Range[] {
  return descend(index, size, () => false).passed;
}

export function consistencyRanges(oldSize: number, size: number): Range[] {
  if (oldSize === 0) return [];
  const { passed, reached } = descend(oldSize - 1, size, ({ to }) => to === oldSize);
  // A range from 0 is the old tree itself, whose root the verifier has.
  return reached.from === 0 ? passed : [reached, ...passed];
}

export function provesInclusion(
  proof: Buffer[],
  index: number,
  leaf: Buffer,
  { size, root }: TreeHead,
): boolean {
  const ranges = inclusionRanges(index, size);
  if (index < 0 || index >= size || proof.length !== ranges.length) return false;
  let reached = leaf;
  for (const [step, { to }] of ranges.entries()) {
    const sibling = proof[step] as Buffer;
    reached = to <= index ? nodeHash(sibling, reached) : nodeHash(reached, sibling);
  }
  return reached.equals(root);
}

export function provesConsistency(proof: Buffer[], older: TreeHead, newer: TreeHead): boolean {
  const ranges = consistencyRanges(older.size, newer.size);
  if (older.size > newer.size || proof.length !== ranges.length) return false;
  if (older.size === 0) return true;
  let oldRoot = older.root;
  let newRoot = older.root;
  for (const [step, { to }] of ranges.entries()) {
    const hash = proof[step] as Buffer;
    if (to === older.size) [oldRoot, newRoot] = [hash, hash];
    else if (to > older.size) newRoot = nodeHash(newRoot, hash);
    else [oldRoot, newRoot] = [nodeHash(hash, oldRoot), nodeHash(hash, newRoot)];
  }
  return oldRoot.equals(older.root) && newRoot.equals(newer.root);
}
