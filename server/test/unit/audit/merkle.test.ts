import { expect, test } from 'vitest';
import { Frontier, frontierIndexes } from '../../../src/audit/merkle.ts';
import { joinRoots, treeHash } from './rfc6962.ts';

/** Builds the frontier anew from the stored hashes for each leaf, as the sealer may have to. */
function rootOf(leaves) {
  const stored = [];
  const roots = () => frontierIndexes(stored.length).map((index) => stored[index].at(-1));
  for (const leaf of leaves) {
    stored.push(new Frontier(stored.length, roots()).append(treeHash([leaf])));
  }
  return joinRoots(roots()).toString('hex');
}

// The test vectors of transparency-dev/merkle.
const LEAVES = [
  ...['', '00', '10', '2021', '3031', '40414243'],
  ...['5051525354555657', '606162636465666768696a6b6c6d6e6f'],
].map((hex) => Buffer.from(hex, 'hex'));

test.each([
  [0, 'e3b0c44298fc1c149afbf4c8996fb92427ae41e4649b934ca495991b7852b855'],
  [1, '6e340b9cffb37a989ca544e6bb780a2c78901d3fb33738768511a30617afa01d'],
  [3, 'aeb6bcfe274b70a14fb067a5e5578264db0fa9b51af5e0ba159158f329e06e77'],
  [7, 'ddb89be403809e325750d3d263cd78929c2942b7942a34b77e122c9594a74c8c'],
  [8, '5dc9da79a70659a9ad559cb701ded9a2ab9d823aad2f4960cfe370eff4604328'],
])('a tree of %i leaves has the reference root', (size, root) => {
  expect(rootOf(LEAVES.slice(0, size))).toBe(root);
  expect(treeHash(LEAVES.slice(0, size)).toString('hex')).toBe(root);
});

test('every size up to 130 has the root that the recursive definition gives', () => {
  const leaves = [];
  while (leaves.push(Buffer.from(`leaf ${leaves.length}`)) <= 130) {
    expect(rootOf(leaves)).toBe(treeHash(leaves).toString('hex'));
  }
});

test('indexes beyond 32 bits are exact', () => {
  expect(frontierIndexes(2 ** 40 + 3)).toEqual([2 ** 40 - 1, 2 ** 40 + 1, 2 ** 40 + 2]);
});

test('a tree with a missing subtree is not extended', () => {
  expect(() => new Frontier(3, [Buffer.alloc(32)])).toThrow('gap below index 3');
});
