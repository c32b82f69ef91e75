import { describe, expect, test } from 'vitest';
import { faultsOf, sourceWith, sourceWithRule } from './support.ts';

/** The source has exactly one fault, with this cause, at the line and column marked by ▸. */
function expectFault(marked, cause) {
  const lines = marked.split('\n');
  const line = lines.findIndex((text) => text.includes('▸'));
  expect(faultsOf(marked.replace('▸', ''))).toEqual([
    {
      line: line + 1,
      column: lines[line].indexOf('▸') + 1,
      message: expect.stringContaining(cause),
    },
  ]);
}

test.each([
  ['plain', 'amount > ▸limt'],
  ['plain over two lines', 'amount >\n          ▸limt'],
  ['single quotes', "'note == ''it is'' || amount > ▸limt'"],
  ['double quotes', '"note == \\"a\\u0062\\x20\\\\n\\U0001F642🙂\\" ||\\n\\tamount > ▸limt"'],
  ['double quotes with leading space', '"    amount > ▸limt"'],
  ['double quotes with a joined line', '"amo\\\n          unt > ▸limt"'],
  ['a folded block', '>- # a comment\n          flag ||\n\n            amount > ▸limt'],
  ['a literal block', '|\n\n          flag || // a comment\n          amount > ▸limt'],
])('a fault is placed inside %s', (_, when) => {
  expectFault(sourceWithRule(when), 'Unknown name "limt". Did you mean "limit"?');
  expectFault(sourceWithRule(when).replaceAll('\n', '\r\n'), 'Unknown name "limt"');
});

test.each([
  ['amount >▸', 'ends too soon'],
  ['(amount > 1▸', 'ends too soon'],
  ['amount ▸= 1', 'Write "==" for "="'],
  ['flag ▸and flag', 'Write "&&" for "and"'],
  ['not ▸flag', 'Write "!" for "not"'],
  ["note == ▸'open", 'Unterminated string'],
  ['▸amount', 'Expected true or false, but "amount" is a number'],
  ['amount + ▸note > 1', 'Expected a number, but "note" is text'],
  ["▸amount == 'many'", 'Cannot compare a number with text'],
  ['▸1 < amount < 3', 'Cannot compare true or false with a number'],
  ["▸amount in ['a']", 'Cannot look for a number in a list of text'],
  ["▸note < 'b'", 'ordered: true'],
  ['▸risk < note', 'ordered: true'],
  ["(flag ? 1 : ▸'a') == 1", 'must be of one type'],
  ["note in ▸['a', 1]", 'all numbers or all text'],
  ['amount in [▸income]', 'only plain numbers or text'],
  ['amount > ▸0x10', 'not a plain number'],
  ['amount > ▸1e200', 'not a plain number'],
  ['amount == ▸null', 'There is no null'],
  ["note == ▸'\\x00'", 'NUL'],
  ['▸amount % 2 == 0', '"%" is not supported'],
  ["▸note.matches('(a+)+')", 'The method "matches" is not supported'],
  ['▸[1].all(x, x > 0)', 'The method "all" is not supported'],
  ['▸amount.cents > 1', 'is not supported'],
  ['▸rond(amount) > 1', 'Did you mean "round"?'],
  ['▸round(amount, 2) > 1', 'takes one number'],
  ['▸min(amount) > 1', 'two or more numbers'],
  ['▸listed(note)', 'takes text and a list'],
  ['▸constructor > 1', 'Unknown name'],
  ['▸age < 18', '"age" is optional and may be absent. Guard it'],
  ['has(age) || ▸age < 18', 'may be absent'],
  ['!has(age) && ▸age < 18', 'may be absent'],
  ['(has(age) || flag) && ▸age < 18', 'may be absent'],
  ['!(has(age) && flag) && ▸age < 18', 'may be absent'],
  ['has(purpose) && ▸age < 18', 'may be absent'],
  ['(has(age) ? 1 : ▸age) < 18', 'may be absent'],
  ['has(▸amount)', 'always has a value'],
  ['has(▸age + 1)', 'the name of an optional field'],
  ['has(▸fullName)', 'is identifying. Only decision fields'],
  ['▸assets > 1', 'is advisory'],
  ["▸race == 'a'", 'is monitoring'],
  ["▸diagnosis == 'a'", 'is discard'],
  ["risk == ▸'hihg'", 'Did you mean "high"?'],
  ["▸'ke' == country", 'country can never be "ke". Did you mean "KE"?'],
  ["country in ['KE', ▸'UGA']", 'two-letter country code'],
  ["listed(region, [▸'New York'])", 'region can never be'],
  ["(has(purpose) ? purpose : 'car') == ▸'boat'", 'must be one of: car, home'],
  ["opened < ▸'2021-02-29'", 'real date'],
])('the expression %s: %s', (when, cause) => {
  expectFault(sourceWithRule(JSON.stringify(when)), cause);
});

test.each([
  ['▸!flag', 'Put the expression in double quotes'],
  ['▸! flag', 'Put the expression in double quotes'],
  ['▸flag ? true : false', 'Put text that contains ": " in double quotes'],
  ['▸&shared flag', 'anchors and aliases are not supported'],
  ['▸[flag]', 'must be a single value'],
  ['▸[flag', 'this bracket has no match'],
])('the YAML %s: %s', (when, cause) => {
  expectFault(sourceWithRule(when), cause);
});

test.each([
  ['p: ▸45%', 'flag', 'not a plain number'],
  ['p: ▸0x10', 'amount > p', 'not a plain number'],
  ['p: ▸null', 'amount > p', 'must have a value'],
  ['▸p:', 'amount > p', 'must have a value'],
  ['p: ▸[1, a]', 'flag', 'all numbers or all text'],
  ['p: [KE, ▸UGA]', 'country in p', 'country can never be "UGA"'],
  ['p: { value: low, by: country, overrides: { KE: ▸hgh } }', 'risk > p', 'Did you mean "high"?'],
  ['p: { value: 1, by: ▸regoin, overrides: {} }', 'flag', 'Did you mean "region"?'],
  ['p: { value: 1, by: ▸race, overrides: {} }', 'flag', 'is monitoring'],
  ['p: { value: 1, by: ▸amount, overrides: {} }', 'flag', 'one of these types'],
  ['p: { value: 1, by: ▸region }', 'flag', 'needs "overrides"'],
  ['p: { value: 1, ▸overrides: { CH: 2 } }', 'flag', 'needs "by"'],
  ['p: { value: 1, by: risk, overrides: { ▸lw: 2 } }', 'flag', 'Did you mean "low"?'],
  ['p: { value: 1, by: region, overrides: { CH: 2, ▸ch: 3 } }', 'flag', 'given twice'],
  ['p: { value: 1, by: region, overrides: { CH: ▸two } }', 'flag', 'must be a number'],
  ['p: { value: a, format: ▸money }', 'flag', 'Only a number has a format'],
  ['▸limit: 1', 'flag', 'given twice'],
  ['▸amount: 1', 'flag', 'already the name of'],
  ['▸toString: 1', 'flag', 'reserved word'],
  ['▸max-age: 1', 'flag', 'letters and digits'],
])('the parameter %s', (parameter, when, cause) => {
  expectFault(sourceWithRule(when, parameter), cause);
});

describe('declarations', () => {
  const sound = sourceWithRule('flag');

  test.each([
    ['{ type: ▸mony }', 'Did you mean "money"?'],
    ['{ ▸typ: money }', 'Unknown setting "typ". Did you mean "type"?'],
    ['{ type: text, min: ▸1 }', 'does not apply to a field of type text'],
    ['{ type: text, maxLength: ▸0 }', 'from 1 to 20000'],
    ['{ type: text, maxLength: ▸1001 }', '1000 is its maximum'],
    ['{ type: money, min: ▸-1 }', 'never negative'],
    ['{ type: money, min: 1, above: ▸1 }', 'not both'],
    ['{ type: number, above: 2, max: ▸2 }', 'No number fits'],
    ['{ type: integer, max: 9, default: ▸10 }', 'must be at most 9'],
    ['{ type: date, example: ▸2021-02-30 }', 'real date'],
    ['{ type: boolean, optional: ▸yes }', 'one of: true, false'],
    ['{ type: choice, choices: [a, ▸A] }', 'given twice'],
    ['{ type: email, class: ▸decision }', 'cannot be a decision field'],
    ['{ type: text, class: monitoring, default: ▸a }', 'Only a decision field'],
    ['{ type: text, label: ▸"\\0" }', 'NUL'],
  ])('the field %s', (field, cause) => {
    expectFault(sound.replace('fields:', `fields:\n  extra: ${field}`), cause);
  });

  test.each([
    ['product: sample', 'product: ▸My Loan', 'a key in lower case'],
    ['product: sample', '▸name: Sample', 'must have "product"'],
    ['currency: USD', 'currency: ▸dollars', 'three-letter currency code'],
    ['currency: USD', 'currency: USD # ▸\0', 'control character'],
    ['fields:', 'fields:\n  ▸extra: { type: choice }', 'must list its "choices"'],
    ['THIRD: Third reason', '▸third: Text', 'a code in capitals'],
    ['THIRD: Third reason', '▸RULE_NOT_EVALUATED: Text', 'is built in'],
    ['THIRD: Third reason', '▸AML_FLAG: Text', 'must not reach an applicant'],
    ['Third reason', '{ text: Text, tellApplicant: ▸SECND }', 'Did you mean "SECOND"?'],
    ['Third reason', '{ text: Text, tellApplicant: ▸THIRD }', 'itself kept from applicants'],
    ['name: only', 'name: ▸review', 'is reserved'],
    ['name: only', 'name: ▸Only', 'lower case'],
    ['then: refer', 'then: ▸approve', 'one of: decline, refer, hold'],
    ['then: refer', 'then: refer\n        final: ▸true', 'Only a decline can be final'],
    ['then: refer', 'then: decline\n        secondApproval: ▸true', 'refers or holds'],
    ['reason: FIRST', 'reason: ▸FRIST', 'not declared under "reasons". Did you mean "FIRST"?'],
    ['reason: FIRST', 'reason: FIRST\n▸---\nproduct: other', 'single YAML document'],
  ])('%j changed to %j', (before, after, cause) => {
    expectFault(sound.replace(before, after), cause);
  });

  test.each([
    ['  ▸[]', 'at least one stage'],
    ['  - ▸name: a', 'at least one rule or value'],
    ['  - { name: a, values: { x: 1 } }\n  - { name: ▸a, values: { y: 1 } }', 'already a stage'],
    ['  - { name: a, values: { x: ▸later, later: 1 } }', 'a value defined above'],
    ['  - { name: a, values: { x: ▸x + 1 } }', 'Unknown name "x"'],
    ['  - { name: a, values: { score: ▸flag } }', 'Expected a number'],
    ['  - { name: a, values: { x: ▸"[1]" } }', 'cannot be a list'],
  ])('the stages %j', (stages, cause) => {
    expectFault(sourceWith(stages), cause);
  });
});

test('all faults are reported together, in the order of the text', () => {
  const source = `product: sample
stages:
  - name: only
    rules:
      - { when: amont > 1 && rate > 2, then: refer, reason: HIGH }
currency: usd
fields:
  amount: { type: money }
  rate: { type: percent }
reasons: {}
`;
  const places = faultsOf(source).map(({ line, column }) => `${line}:${column}`);
  expect(places).toEqual(['5:17', '5:61', '6:11', '9:17']);
});
