import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { compilePolicy, runExamples } from '../../../server/src/policy/index.ts';
import { changeBetween, diffLines, passagesOf } from '../../src/lib/editor/diff.ts';
import {
  fromText,
  toText,
} from '../../src/routes/(app)/policies/drafts/[id]/thresholds/settings.ts';
import { keyFor, renamed, STARTER } from '../../src/routes/(app)/policies/starter.ts';

const without = (lines, kind) =>
  lines
    .filter((it) => it.kind !== kind)
    .map((it) => it.text)
    .join('\n');

test('a diff holds both texts, for every pair of short ones', () => {
  const longer = (texts) => texts.flatMap((text) => [...'abc'].map((line) => `${text}\n${line}`));
  const one = [...'abc'];
  const texts = ['', ...one, ...longer(one), ...longer(longer(one))];
  for (const before of texts) {
    for (const after of texts) {
      const lines = diffLines(before, after);
      expect([without(lines, 'added'), without(lines, 'removed')]).toEqual([before, after]);
      const { from, to, insert } = changeBetween(before, after);
      expect(before.slice(0, from) + insert + before.slice(to)).toBe(after);
    }
  }
});

test('a diff marks only what changed, and folds what is far from it', () => {
  const before = Array.from({ length: 30 }, (_, n) => `line ${n + 1}`).join('\n');
  const lines = diffLines(before, before.replace('line 2\n', '').replace('line 20', 'twenty'));
  expect(lines.filter(({ kind }) => kind !== 'same')).toEqual([
    { kind: 'removed', text: 'line 2', number: 2 },
    { kind: 'removed', text: 'line 20', number: 20 },
    { kind: 'added', text: 'twenty', number: 19 },
  ]);
  const folded = passagesOf(lines).filter((it) => it.isFoldable);
  expect(folded.map((it) => it.lines.length)).toEqual([11, 7]);
});

test('two texts of 50,000 lines are compared without a table of every pair', () => {
  const [before, after] = ['a\n'.repeat(50_000), 'b\n'.repeat(50_000)];
  expect(without(diffLines(before, after), 'removed')).toBe(after);
});

test('the starter and a copy compile under their new name, and their examples pass', () => {
  const fintech = readFileSync(
    new URL('../../../server/products/fintech.yaml', import.meta.url),
    'utf8',
  );
  const name = 'Crédit: "auto" $& #1';
  for (const source of [
    STARTER,
    fintech,
    fintech.replace('name: Digital', 'name: >-\n  Digital'),
  ]) {
    const policy = compilePolicy(renamed(source, keyFor(name), name));
    expect(policy).toMatchObject({ product: 'credit-auto-1', name });
    expect(new Set(runExamples(policy).map(({ passed }) => passed))).toEqual(new Set([true]));
  }
});

test.for([
  ['0.07', '7'],
  ['0.4475', '44.75'],
  ['0.0005', '0.05'],
  ['12', '1200'],
  ['-0.1', '-10'],
  ['0', '0'],
])('the share %s is typed as %s percent, exactly', ([share, percent]) => {
  expect(toText(share, 'PERCENT')).toBe(percent);
  expect(fromText(`${percent} %`, '0', 'PERCENT')).toBe(share);
});

test('a number with a comma is not guessed at, and a list keeps an item that has one', () => {
  expect(fromText('1,500', '0', 'MONEY')).toBeNull();
  const list = ['Korea, North', 'Iran'];
  expect(fromText(toText(list, 'LIST'), list, 'LIST')).toEqual(list);
  expect(fromText('KE, UG,', ['KE'], 'LIST')).toEqual(['KE', 'UG']);
});
