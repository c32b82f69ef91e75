import { describe, expect, test } from 'vitest';
import { applicantReasons, compilePolicy } from '../../../src/policy/index.ts';
import { summary } from './oracles.ts';
import { codes, decide, shipped, sourceWith } from './support.ts';

const BROKEN = 'amount / income > 1';
const DOUBT = 'RULE_NOT_EVALUATED';

function rule(when, effect, reason = 'FIRST', extra = '') {
  return `{ when: "${when}", then: ${effect}, reason: ${reason}, ${extra} }`;
}

function policyOf(...stages) {
  const lines = stages.map((stage, index) => `  - { name: s${index}, ${stage} }`);
  return compilePolicy(sourceWith(lines.join('\n')));
}

const rules = (...list) => `rules: [${list.join(', ')}]`;
const outcomeOf = (...stages) => summary(decide(policyOf(...stages), {}).assessment);

describe('doubt never approves', () => {
  test.each([
    ['decline', '', [], false],
    ['refer', '', [], false],
    ['hold', '', [DOUBT], false],
    ['decline', 'final: true', [DOUBT], false],
    ['refer', 'secondApproval: true', [], true],
  ])('a broken rule to %s %s refers', (effect, extra, holds, needsSecondApproval) => {
    expect(outcomeOf(rules(rule(BROKEN, effect, 'FIRST', extra)))).toEqual({
      recommendation: 'REVIEW',
      score: null,
      reasons: [DOUBT],
      holds,
      needsSecondApproval,
    });
  });

  test('a value that cannot be computed refers, though no rule reads it', () => {
    const policy = policyOf('values: { score: amount / income }', rules(rule('flag', 'decline')));
    const { stages, assessment } = decide(policy, {});
    expect(stages[0].values.score).toMatchObject({ value: null, error: 'division by zero' });
    expect(summary(assessment)).toMatchObject({ recommendation: 'REVIEW', reasons: [DOUBT] });
    expect(codes(applicantReasons(policy, assessment.reasons))).toEqual(['ASSESSMENT_INCOMPLETE']);
  });

  test('a hold that reads a failed value of an earlier stage holds', () => {
    const policy = policyOf('values: { ratio: amount / income }', rules(rule('ratio > 1', 'hold')));
    const { stages, assessment } = decide(policy, {});
    expect(stages[1].rules[0]).toMatchObject({ outcome: 'error', error: 'division by zero' });
    expect(codes(assessment.holds)).toEqual([DOUBT]);
  });
});

test('a decline outranks earlier referrals, holds and errors, and is the only reason', () => {
  const earlier = rules(rule('true', 'hold'), rule(BROKEN, 'refer', 'SECOND'));
  expect(outcomeOf(earlier, rules(rule('true', 'decline', 'THIRD')))).toMatchObject({
    recommendation: 'DECLINE',
    reasons: ['THIRD'],
    holds: ['FIRST'],
  });
});

test('a later stage reads the exact values of an earlier one, false and zero included', () => {
  const values = 'values: { third: amount / 3, none: income, isSet: flag, level: risk }';
  const when = "third * 3 == amount && none == 0 && !isSet && level > 'low'";
  expect(outcomeOf(values, rules(rule(when, 'refer'))).reasons).toEqual(['FIRST']);
});

describe('skipped stages', () => {
  const scoring = 'values: { half: amount / 2, unused: amount / income, score: half + base }';
  const stops = rules(
    rule('score == 57', 'hold', 'SECOND'),
    rule('true', 'refer', 'THIRD', 'secondApproval: true'),
    rule('true', 'refer'),
    rule('true', 'decline'),
  );

  test('still give their hard stops, from only the values needed, and no score', () => {
    const first = `values: { base: 7 }, ${rules(rule('true', 'decline'))}`;
    const { stages, assessment } = decide(policyOf(first, scoring, stops), {});
    expect(stages).toHaveLength(1);
    expect(summary(assessment)).toEqual({
      recommendation: 'DECLINE',
      score: null,
      reasons: ['FIRST'],
      holds: ['SECOND'],
      needsSecondApproval: true,
    });
    expect(assessment.skippedHardStops).toMatchObject([
      { stage: 's1', rules: [] },
      { stage: 's2', rules: [{ reason: 'SECOND' }, { reason: 'THIRD' }] },
    ]);
    expect(Object.keys(assessment.skippedHardStops[0].values)).toEqual(['half', 'score']);
  });

  test.each([
    ['true', 'SECOND'],
    [BROKEN, DOUBT],
  ])('after a referral, a final decline on %s holds with %s', (when, code) => {
    const first = `stopOnReferral: true, ${rules(rule('true', 'refer'))}`;
    expect(outcomeOf(first, rules(rule(when, 'decline', 'SECOND', 'final: true')))).toMatchObject({
      recommendation: 'REVIEW',
      reasons: ['FIRST', code],
      holds: [code],
    });
  });

  test('are not skipped for a referral raised before the stage that stops on one', () => {
    const stopping = `stopOnReferral: true, ${rules(rule('flag', 'refer'))}`;
    const last = rules(rule('true', 'decline'));
    expect(outcomeOf(rules(rule('true', 'refer')), stopping, last).recommendation).toBe('DECLINE');
  });
});

describe('exits', () => {
  const declines = rules(rule('flag', 'decline'));
  const refers = rules(rule('flag', 'refer'));
  const mayFail = rules(rule(BROKEN, 'decline'));

  test.each([
    [[declines], ['APPROVE DECLINE'], false],
    [[mayFail], ['APPROVE DECLINE REVIEW'], true],
    [[refers, declines], ['', 'APPROVE DECLINE REVIEW'], true],
    [['values: { ratio: amount / income }', declines], ['', 'APPROVE DECLINE REVIEW'], true],
    [[`stopOnReferral: true, ${refers}`, declines], ['REVIEW', 'APPROVE DECLINE'], true],
    [[`stopOnReferral: true, ${mayFail}`, declines], ['DECLINE REVIEW', 'APPROVE DECLINE'], true],
  ])('of %j are %j', (stages, exits, canRefer) => {
    const policy = policyOf(...stages);
    expect(policy.stages.map((stage) => stage.exits.join(' '))).toEqual(exits);
    expect(policy.canRefer).toBe(canRefer);
  });
});

test('only the portfolio loan can need a second approval', () => {
  const needing = Object.values(shipped).filter((policy) => policy.canNeedSecondApproval);
  expect(needing.map((policy) => policy.product)).toEqual(['wealth-loan']);
});

test('a reason that the policy does not know reaches the applicant as it is', () => {
  const own = { code: 'OTHER', text: 'The reviewer wrote this' };
  expect(applicantReasons(shipped.basic, [own, own])).toEqual([own]);
});
