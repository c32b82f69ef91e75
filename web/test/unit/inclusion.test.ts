import { hash } from 'node:crypto';
import { expect, test } from 'vitest';
import { inclusionRanges } from '../../../server/src/audit/proofs.ts';
import { leadsToRoot } from '../../src/lib/evidence/inclusion.ts';

const sha256 = (prefix, ...parts) =>
  hash('sha256', Buffer.concat([Buffer.of(prefix), ...parts]), 'buffer');
const leafAt = (index) => `{"event":"é${index}"}`;

function rootOf({ from, to }) {
  if (to - from === 1) return sha256(0, Buffer.from(leafAt(from)));
  const middle = from + 2 ** Math.ceil(Math.log2(to - from) - 1);
  return sha256(1, rootOf({ from, to: middle }), rootOf({ from: middle, to }));
}

test.for([1, 2, 7, 8, 13])(
  'of %i events, each proof holds for its own event only',
  async (size) => {
    const head = { size, rootHash: rootOf({ from: 0, to: size }).toString('base64') };
    for (let index = 0; index < size; index++) {
      const hashes = inclusionRanges(index, size).map((range) => rootOf(range).toString('base64'));
      const proof = { index, leaf: leafAt(index), hashes };
      expect(await leadsToRoot(proof, head)).toBe(true);
      expect(await leadsToRoot({ ...proof, leaf: leafAt(index + 1) }, head)).toBe(false);
      expect(await leadsToRoot({ ...proof, index: index + 1 }, head)).toBe(false);
    }
  },
);
