import { expect, test } from 'vitest';
import { briefOf } from '../../../src/assistant/case/brief.ts';
import { breachesOf } from '../../../src/drafting/house-rules.ts';
import { letterTemplate } from '../../../src/drafting/letter.ts';
import { memoTemplate } from '../../../src/drafting/memo.ts';
import { mergeIn } from '../../../src/drafting/placeholders.ts';
import { textOf } from '../../../src/drafting/template.ts';
import { compilePolicy } from '../../../src/policy/index.ts';
import { shippedPolicies } from '../../../src/products/shipped-files.ts';
import { decided, factsOf, shipped } from './facts.ts';

function draft(kind, facts) {
  const template = (kind === 'memo' ? memoTemplate : letterTemplate)(facts, briefOf(facts));
  const text = textOf(template, facts.policy.assistant.houseRules[kind].sections);
  const check = (edit) => breachesOf(edit(text), kind, facts, template).map((it) => it.message);
  return { text, check };
}

const banking = shipped('banking');
const withRules = (rules) => compilePolicy(`${banking.source}\nassistant: ${rules}`);
const sanctioned = (policy = banking) => factsOf(policy, { sanctionsHit: true });

const TERMS = {
  ...{ amount: '8000', currency: 'USD', termMonths: 36, rate: '0.179', apr: '0.1937', fee: '160' },
  ...{ monthlyPayment: '288.82', finalPayment: '288.7', totalOfPayments: '10397.4' },
};

test('every composed draft of every shipped example keeps the house rules', () => {
  const offer = { status: 'OPEN', expiresAt: new Date('2027-01-04') };
  const cases = shippedPolicies().flatMap((policy) =>
    policy.examples.flatMap(({ fields }) => {
      const facts = factsOf(policy, fields);
      const ends = ['APPROVED', 'DECLINED', 'INCOMPLETE', 'WITHDRAWN'];
      const countered = decided({ ...facts, offer }, 'COUNTEROFFERED', { terms: TERMS });
      return [facts, countered, ...ends.map((outcome) => decided(facts, outcome))];
    }),
  );
  expect(cases.length).toBeGreaterThan(100);
  for (const facts of cases) {
    for (const kind of ['memo', 'letter']) expect(draft(kind, facts).check(String)).toEqual([]);
  }
});

test('a letter gives the terms that were offered', () => {
  const offer = { status: 'OPEN', expiresAt: new Date('2027-01-04') };
  const facts = decided(factsOf(banking, {}, { offer }), 'COUNTEROFFERED', { terms: TERMS });
  expect(draft('letter', facts).text).toMatch(
    /USD 8,000 over 36 months.*17\.9% a year \(APR 19\.37%\).*the last is USD 288\.70.*until 4 January 2027/s,
  );
});

test("a held case's letter is that of any other referral", () => {
  const referred = factsOf(banking, { annualIncome: 40000 });
  expect(draft('letter', sanctioned()).text).toBe(draft('letter', referred).text);
});

test.each([
  ['SANCTIONS_HIT', '“SANCTIONS_HIT” is not a reason that the applicant is given.'],
  ['You are on a watchlist.', '“watchlist” is not a reason that the applicant is given.'],
  [
    'Employment could not  be CONFIRMED.',
    '“Employment could not be confirmed” is not a reason that the applicant is given.',
  ],
  ['Your score was 300.', '“300” is not a figure that the applicant is given.'],
  ['It is GUARAN\u00adTEED.', '“guaranteed” is a forbidden phrase.'],
  ['[Your name]', expect.stringContaining('“[Your name]” would be left unfilled.')],
  ['{{taxId}}', expect.stringContaining('“{{taxId}}” would be left unfilled.')],
  ['word '.repeat(400), expect.stringMatching(/^It may have at most 400 words, and has 4\d\d\.$/)],
])('a letter cannot add: %s', (addition, message) => {
  const { check } = draft('letter', decided(sanctioned(), 'DECLINED'));
  expect(check((text) => `${text}\n${addition}`)).toEqual([message]);
});

test("a lender's house rules take the place of the defaults", () => {
  const rules = '{ letter: { forbidden: [sorry], allowedFigures: [800-555-0100], minWords: 300 } }';
  const { check } = draft('letter', decided(sanctioned(withRules(rules)), 'DECLINED'));
  expect(check((text) => `${text}\nCall 800-555-0100. It is guaranteed.`)).toEqual([
    expect.stringContaining('It needs at least 300 words'),
    '“sorry” is a forbidden phrase.',
  ]);
});

test.each([
  ['{ regenerations: 11 }', 'a whole number from 0 to 10'],
  ['{ memo: { maxWords: 1.5 } }', 'a whole number from 1 to 2000'],
  ['{ memo: { minWords: 50, maxWords: 40 } }', 'minWords (50) is above maxWords (40)'],
  ['{ letter: { section: [A] } }', 'Did you mean "sections"?'],
])('the policy refuses %s', (rules, message) => expect(() => withRules(rules)).toThrow(message));

test('a name is merged in as it is, and a missing address leaves no empty line', () => {
  const particulars = { name: '$& {{date}}', address: '', date: 'today' };
  expect(mergeIn('{{name}}\n{{address}}\n{{date}}.', particulars)).toBe('$& {{date}}\ntoday.');
});
