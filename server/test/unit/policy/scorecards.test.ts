import { describe, expect, test } from 'vitest';
import { applicantReasons, compilePolicy } from '../../../src/policy/index.ts';
import { codes, decide, exampleOf, faultsOf, shipped, sourceWith } from './support.ts';

const CARD = `
      share: { value: amount / (income + 1), format: percent }
      score:
        scorecard:
          base: 100
          factors:
            age:
              reason: AGE
              missing: { points: 4, reason: UNKNOWN }
              bins: [{ below: 21, points: 0 }, { from: 21, below: 30, points: 5 }, { from: 30, points: 10 }]
            share:
              reason: SHARE
              bins: [{ below: 0.5, points: 20 }, { from: 0.5, points: -0.5 }]
            risk:
              reason: RISK
              bins: [{ is: low, points: 30 }, { is: [medium, high], points: 0 }]
            flag:
              reason: FLAG
              bins: [{ is: true, points: 0 }, { is: false, points: 10 }]
            region:
              reason: REGION
              otherwise: 0
              bins: [{ is: US, points: 2 }, { is: US-CA, points: 1 }]`;
const REASONS = ['LOW', 'AGE', 'UNKNOWN', 'SHARE', 'RISK', 'FLAG', 'REGION'];
const BEST = { age: 30, amount: 0, risk: 'low', flag: false, region: 'US-NY' };
const WORST = { age: 20, amount: 1, risk: 'high', flag: true, region: 'CH' };

function sourceOf(values, rule = '{ when: score < 172, then: decline, reason: LOW }') {
  const declared = REASONS.map((code) => `${code}: Text, `).join('');
  return sourceWith(
    `  - name: scoring\n    values:${values}\n  - { name: deciding, rules: [${rule}] }`,
  ).replace(
    'reasons: { ',
    `reasons: { INTERNAL: { text: Text, tellApplicant: THIRD }, ${declared}`,
  );
}

const policy = compilePolicy(sourceOf(CARD));
const reasonsFor = (fields, source = policy.source) =>
  codes(decide(compilePolicy(source), fields).assessment.reasons);

test("a stage records each factor's value, bin and points", () => {
  const { stages, assessment } = decide(policy, { amount: 1, income: 1, region: 'us-ca' });
  const [{ factors, ...card }] = stages[0].scorecards;
  expect(card).toEqual({ name: 'score', label: 'Score', base: '100', score: '114.5' });
  expect(assessment.score).toBe('114.5');
  expect(factors[1]).toStrictEqual({
    name: 'share',
    reading: { label: 'Share', format: 'percent', value: '0.5' },
    bin: '50% or more',
    points: '-0.5',
    pointsLost: '20.5',
    reason: 'SHARE',
  });
  expect(factors.map((it) => [it.reading.value, it.bin, it.points])).toEqual([
    [null, 'missing', '4'],
    ['0.5', '50% or more', '-0.5'],
    ['medium', 'medium, high', '0'],
    [false, 'false', '10'],
    ['US-CA', 'US-CA', '1'],
  ]);
});

test.each([
  [20, 'under 21'],
  [21, '21 to 29'],
  [29, '21 to 29'],
  [30, '30 or more'],
])('an age of %i falls into "%s"', (age, bin) => {
  expect(decide(policy, { age }).stages[0].scorecards[0].factors[0].bin).toBe(bin);
});

test('a stage without a scorecard has no such property', () => {
  const { stages } = decide(shipped.fintech, exampleOf(shipped.fintech));
  expect(Object.keys(stages[1])).toEqual(['stage', 'values', 'rules']);
});

describe('principal factors', () => {
  const RANKED = ['RISK', 'SHARE', 'AGE', 'FLAG'];

  test.each([
    ['are the four greatest losses, a tie going to the first', WORST, RANKED],
    ['leave out what lost nothing', { ...BEST, region: 'CH' }, ['REGION']],
    ['name an absent value as such', { ...BEST, age: null }, ['UNKNOWN']],
    ['are not given for an approval', BEST, []],
  ])('%s', (_, fields, expected) => {
    expect(reasonsFor(fields)).toEqual(expected);
  });

  test('count together where they share a reason', () => {
    const source = sourceOf(CARD.replace('reason: FLAG', 'reason: SHARE'));
    expect(reasonsFor(WORST, source)).toEqual(['SHARE', 'RISK', 'AGE', 'REGION']);
  });

  test.each([
    ['when: score < 150, then: refer', RANKED],
    ['when: half < 75, then: decline', RANKED],
    ['when: score < 150 && flag, then: decline', ['LOW', ...RANKED]],
    ['when: score < 150, then: hold', ['LOW']],
    ['when: flag, then: decline', ['LOW']],
    ['when: score / income < 150, then: decline', ['RULE_NOT_EVALUATED']],
  ])('under "%s" the reasons are %j', (rule, expected) => {
    const source = sourceOf(`${CARD}\n      half: score / 2`, `{ ${rule}, reason: LOW }`);
    expect(reasonsFor(WORST, source)).toEqual(expected);
  });

  test("give way to the rule's own reason if no factor lost a point", () => {
    expect(reasonsFor(BEST, policy.source.replace('172', '200'))).toEqual(['LOW']);
  });

  test('keep their rank for the applicant, while a stand-in hides among the other reasons', () => {
    const told = (...list) =>
      codes(
        applicantReasons(
          policy,
          list.map((code) => ({ code })),
        ),
      );
    expect(told('INTERNAL', ...RANKED, 'FIRST')).toEqual(['FIRST', 'THIRD', ...RANKED]);
    expect(told(...RANKED, 'FIRST', 'THIRD')).toEqual(['FIRST', 'THIRD', ...RANKED]);
  });
});

test('a factor that cannot be computed leaves no score, and refers', () => {
  const broken = compilePolicy(sourceOf(CARD.replace('(income + 1)', 'income')));
  const { stages, assessment } = decide(broken, BEST);
  expect(stages[0].values.score).toMatchObject({ value: null, error: 'division by zero' });
  expect(assessment).toMatchObject({ recommendation: 'REVIEW', score: null });
  expect(broken.stages[1].exits).toContain('REVIEW');
});

test('a skipped stage adds up the scorecard that its hard stop needs', () => {
  const source = sourceOf(CARD, '{ when: score < 150, then: hold, reason: LOW }').replace(
    'stages:\n',
    'stages:\n  - { name: first, rules: [{ when: flag, then: decline, reason: FIRST }] }\n',
  );
  const { assessment } = decide(compilePolicy(source), WORST);
  expect([codes(assessment.reasons), codes(assessment.holds)]).toEqual([['FIRST'], ['LOW']]);
});

const TABLES = `
      score:
        table: { by: amount, rows: [{ from: 0, below: 1/3, value: 1 }, { from: 1/3, value: 2 }] }
      tier:
        table: { by: purpose, missing: none, otherwise: plain, rows: [{ is: Car, value: gold }] }`;

test.each([
  [{ amount: '0.33333333333333333333', purpose: 'car' }, '1', 'gold'],
  [{ amount: '0.33333333333333333334', purpose: 'home' }, '2', 'plain'],
  [{}, '2', 'none'],
])('tables give %j the values %s and %s', (fields, score, tier) => {
  const { values } = decide(compilePolicy(sourceOf(TABLES)), fields).stages[0];
  expect([values.score.value, values.tier.value]).toEqual([score, tier]);
});

/** `^` marks where the fault is reported. */
test.each(
  [
    [CARD, 'from: 30,', 'from: ^31,', 'a gap from 30 to 31'],
    [CARD, 'from: 30,', 'from: ^29,', 'overlaps'],
    [CARD, '{ from: 30,', '^{', 'overlaps'],
    [CARD, 'from: 30,', 'from: ^thirty,', 'a plain number'],
    [CARD, '{ below: 21', '{ from: ^18, below: 21', 'a gap below 18'],
    [CARD, 'from: 30,', 'from: 30, below: ^99,', 'a gap from 99'],
    [CARD, '{ from: 30,', '{ from: 30, below: ^30, points: 1 }, { from: 30,', 'No number is'],
    [CARD, '{ below: 21', '{ is: ^20', 'Use "from" and "below"'],
    [CARD, '[{ is: low, points: 30 }, ', '^[', 'give "otherwise", or list low'],
    [CARD, '[medium, high]', '[medium, high, ^LOW]', 'given twice'],
    [CARD, '[medium, high]', '[medium, high, ^hihg]', 'can never be'],
    [CARD, 'otherwise: 0\n              bins: ', 'bins: ^', 'with "otherwise"'],
    [CARD, /missing: .*\n +bins: /, 'bins: ^', 'with "missing"'],
    [CARD, 'reason: FLAG', 'reason: FLAG\n              missing: ^0', 'always has a value'],
    [CARD, 'reason: SHARE', 'reason: SHARE\n              otherwise: ^0', 'cover every number'],
    [CARD, 'reason: FLAG', 'reason: ^FLAGS', 'not declared'],
    [CARD, 'reason: FLAG', 'reason: ^INTERNAL', 'internal or a stand-in'],
    [CARD, 'reason: FLAG', 'reason: ^THIRD', 'internal or a stand-in'],
    [CARD, ' region:', ' ^race:', 'Only decision fields'],
    [CARD, ' region:', ' ^regoin:', 'Did you mean "region"?'],
    [CARD, ' region:', ' ^limit:', 'not a field, or a value'],
    [CARD, 'points: 30', 'points: ^1e100', 'at most 9 digits'],
    [CARD, 'base: 100', 'base: ^1/3', 'and 6 after it'],
    [CARD, 'score:', '^score:\n        value: 1', 'and only one'],
    [TABLES, 'value: 2', 'value: ^two', 'must be a number'],
    [TABLES, 'otherwise: plain', 'otherwise: ^1', 'must be text'],
    [TABLES, '[{ is: Car, value: gold }]', '^[]', 'at least one'],
  ].map(([values, before, after, cause]) => [cause, sourceOf(values.replace(before, after))]),
)('a fault says "%s" where it is', (cause, marked) => {
  const lines = marked.slice(0, marked.indexOf('^')).split('\n');
  expect(faultsOf(marked.replace('^', ''))).toEqual([
    {
      line: lines.length,
      column: lines.at(-1).length + 1,
      message: expect.stringContaining(cause),
    },
  ]);
});
