import { createHash } from 'node:crypto';

const sha256 = (...parts) => createHash('sha256').update(Buffer.concat(parts)).digest();

/** The Merkle tree hash of RFC 6962, section 2.1, written as the RFC defines it. */
export function treeHash(leaves) {
  if (leaves.length === 0) return sha256();
  if (leaves.length === 1) return sha256(Buffer.of(0), leaves[0]);
  let split = 1;
  while (2 * split < leaves.length) split *= 2;
  return sha256(Buffer.of(1), treeHash(leaves.slice(0, split)), treeHash(leaves.slice(split)));
}

/** The root of a tree, given those of its full subtrees, largest first. */
export function joinRoots(roots) {
  if (roots.length === 0) return sha256();
  return roots.reduceRight((right, left) => sha256(Buffer.of(1), left, right));
}

function splitOf(size) {
  return 2 ** Math.ceil(Math.log2(size) - 1);
}

/** PATH(m, D[n]) of section 2.1.1. */
export function auditPath(m, leaves) {
  if (leaves.length === 1) return [];
  const k = splitOf(leaves.length);
  const [left, right] = [leaves.slice(0, k), leaves.slice(k)];
  return m < k
    ? [...auditPath(m, left), treeHash(right)]
    : [...auditPath(m - k, right), treeHash(left)];
}

/** PROOF(m, D[n]) of section 2.1.2, by way of SUBPROOF. */
export function consistencyPath(m, leaves, isComplete = true) {
  if (m === leaves.length) return isComplete ? [] : [treeHash(leaves)];
  const k = splitOf(leaves.length);
  const [left, right] = [leaves.slice(0, k), leaves.slice(k)];
  return m <= k
    ? [...consistencyPath(m, left, isComplete), treeHash(right)]
    : [...consistencyPath(m - k, right, false), treeHash(left)];
}
