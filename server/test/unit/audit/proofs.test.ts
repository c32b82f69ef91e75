import { expect, test } from 'vitest';
import {
  consistencyRanges,
  inclusionRanges,
  provesConsistency,
  provesInclusion,
} from '../../../src/audit/proofs.ts';
import { auditPath, consistencyPath, treeHash } from './rfc6962.ts';

const LEAVES = Array.from({ length: 34 }, (_, index) => Buffer.from(`leaf ${index}`));
const OTHER = treeHash([Buffer.from('other')]);
const headOf = (size) => ({ size, root: treeHash(LEAVES.slice(0, size)) });
const rootOf = ({ from, to }) => treeHash(LEAVES.slice(from, to));
const PAIRS = LEAVES.flatMap((_, last) =>
  LEAVES.slice(0, last + 1).map((_, index) => [index, last + 1]),
);

function spoiled(proof) {
  const changed = proof.flatMap((_, at) => [proof.with(at, OTHER), proof.toSpliced(at, 1)]);
  return [...changed, [...proof, OTHER]];
}

test('inclusion proofs are those of RFC 6962, and no altered one is accepted', () => {
  for (const [index, size] of PAIRS) {
    const proof = auditPath(index, LEAVES.slice(0, size));
    const [leaf, head] = [treeHash([LEAVES[index]]), headOf(size)];
    expect(inclusionRanges(index, size).map(rootOf)).toEqual(proof);
    expect(provesInclusion(proof, index, leaf, head)).toBe(true);
    const wrong = [
      provesInclusion(proof, index, OTHER, head),
      provesInclusion(proof, index + 1, leaf, head),
      provesInclusion(proof, index - 1, leaf, head),
      ...spoiled(proof).map((bad) => provesInclusion(bad, index, leaf, head)),
    ];
    expect(wrong).not.toContain(true);
  }
});

test('consistency proofs are those of RFC 6962, and no altered one is accepted', () => {
  for (const [last, size] of PAIRS) {
    const [older, newer] = [headOf(last + 1), headOf(size)];
    const proof = consistencyPath(older.size, LEAVES.slice(0, size));
    expect(consistencyRanges(older.size, size).map(rootOf)).toEqual(proof);
    expect(provesConsistency(proof, older, newer)).toBe(true);
    const wrong = [
      provesConsistency(proof, { ...older, root: OTHER }, newer),
      provesConsistency(proof, older, { ...newer, root: OTHER }),
      ...spoiled(proof).map((bad) => provesConsistency(bad, older, newer)),
    ];
    expect(wrong).not.toContain(true);
  }
});

test('every tree extends the empty one, and none extends a larger one', () => {
  expect(provesConsistency([], headOf(0), headOf(5))).toBe(true);
  expect(provesConsistency([], headOf(2), { ...headOf(2), size: 1 })).toBe(false);
});
