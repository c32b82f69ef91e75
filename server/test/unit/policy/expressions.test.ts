import { describe, expect, test } from 'vitest';
import { compilePolicy } from '../../../src/policy/index.ts';
import { decide, sourceWith, sourceWithRule } from './support.ts';

function ruleResult(when, fields = {}, parameters = '') {
  const policy = compilePolicy(sourceWithRule(JSON.stringify(when), parameters));
  return decide(policy, fields).stages[0].rules[0];
}

test.each([
  ['1 / 3', '1/3'],
  ['0.1 + 0.2', '0.3'],
  ['9007199254740993 + 0.10000000000000000001', '9007199254740993.10000000000000000001'],
  ['1e3 - -2 * (3 + 4)', '1014'],
  ['round(2.5)', '3'],
  ['round(-2.5)', '-3'],
  ['round(2.49999999999999999999)', '2'],
  ['floor(-1.5)', '-2'],
  ['floor(-2)', '-2'],
  ['ceil(1.01)', '2'],
  ['ceil(-1.5)', '-1'],
  ['abs(1 - amount)', '99'],
  ['min(3, 1 / 3, 2)', '1/3'],
  ['max(3, amount, 2)', '100'],
  ['has(age) ? age : 40', '40'],
  ['!has(age) ? 40 : age', '40'],
  ["flag ? 'A' : 'B'", 'B'],
  ['amount > 1', true],
])('%s is %s', (formula, value) => {
  const stage = `  - { name: only, values: { result: ${JSON.stringify(formula)} } }`;
  const { stages } = decide(compilePolicy(sourceWith(stage)), {});
  expect(stages[0].values.result.value).toBe(value);
});

test.each([
  ['amount / 3 * 3 == amount', {}, 'fired'],
  ['amount == 0.5', { amount: '0.50' }, 'fired'],
  ['amount != 100.0', {}, 'passed'],
  ['amount in [-1, 100.0]', {}, 'fired'],
  ['amount in []', {}, 'passed'],
  ["country == 'NO'", {}, 'fired'],
  ["region in ['US']", {}, 'passed'],
  ["listed(region, ['us'])", {}, 'fired'],
  ["listed(note, ['PLAIN-LOAN'])", {}, 'fired'],
  ["listed(note, ['plain'])", {}, 'passed'],
  ["risk < 'high'", {}, 'fired'],
  ["'low' >= risk", {}, 'passed'],
  ["opened < '2020-03-01'", {}, 'fired'],
  ["opened < '2020-02-29'", {}, 'passed'],
  ['flag == false', {}, 'fired'],
  ['has(age) && age < 18', {}, 'passed'],
  ['!has(age) || age < 18', {}, 'fired'],
  ['!has(age) || age < 18', { age: 18 }, 'passed'],
  ["has(age) && has(purpose) && age > 1 && purpose == 'car'", { age: 2, purpose: 'car' }, 'fired'],
  ['amount / income > 1', {}, 'error'],
  ['!(amount / income > 1)', {}, 'error'],
  ['income > 0 && amount / income > 1', {}, 'passed'],
  ['amount / income > 1 && flag', {}, 'passed'],
  ['amount / income > 1 && !flag', {}, 'error'],
  ['amount / income > 1 || flag', {}, 'error'],
  ['amount / income > 1 || !flag', {}, 'fired'],
  ['amount / income > 1 ? false : false', {}, 'error'],
  ['min(1, amount / income) > 5', {}, 'error'],
])('%s with %j has %s', (when, fields, outcome) => {
  expect(ruleResult(when, fields).outcome).toBe(outcome);
});

test('an error names its cause', () => {
  expect(ruleResult('amount / income > 1').error).toBe('division by zero');
  expect(ruleResult('1e100 * 1e100 > 1').error).toBe('a number needs more than 120 digits');
});

describe('parameters', () => {
  const varying = 'cap: { value: 1, by: region, overrides: { CH: 2, ch-ge: 3, NO: 4 } }';

  test.each([
    ['US', '1'],
    ['CH', '2'],
    ['ch-zh', '2'],
    ['CH-GE', '3'],
    ['CH-GE-1', '3'],
    ['NO', '4'],
  ])('for %s the narrowest override gives %s', (region, value) => {
    expect(ruleResult('amount > cap', { region }, varying).checks[0].threshold.value).toBe(value);
  });

  test.each([
    ['amount > p', 'p: 0.10000000000000000001', '0.10000000000000000001'],
    ['amount > p', 'p: 1/3', '1/3'],
    ['amount > p', 'p: { value: 1, by: purpose, overrides: { car: 2 } }', '1'],
    ['country in p', 'p: [NO, SE]', ['NO', 'SE']],
    ['country in p', 'p: { value: [], by: risk, overrides: { medium: [NO] } }', ['NO']],
    ['note == p', 'p: "007"', '007'],
    ['flag == p', 'p: { value: true, by: note, overrides: { Plain-Loan: false } }', false],
    ['opened > p', 'p: 2019-12-31', '2019-12-31'],
  ])('%s reads %s as written', (when, parameter, value) => {
    expect(ruleResult(when, {}, parameter).checks[0].threshold.value).toEqual(value);
  });
});

describe('checks', () => {
  const reading = (label, format, value) => ({ label, format, value });

  test('put the threshold second, in the format of its subject', () => {
    expect(ruleResult('limit >= amount').checks).toEqual([
      {
        subject: reading('Amount', 'money', '100'),
        operator: '<=',
        threshold: reading('Limit', 'money', '0.45'),
      },
    ]);
  });

  test('show an absent field once, as null', () => {
    expect(ruleResult('has(age) && age < 18').checks).toEqual([
      {
        subject: reading('Age', 'number', null),
        operator: '<',
        threshold: reading('', 'number', '18'),
      },
    ]);
    expect(ruleResult('!has(age)').checks).toEqual([{ subject: reading('Age', 'number', null) }]);
  });

  test('turn the operator round under a negation', () => {
    const { checks } = ruleResult("!(country in ['SE'] || amount < 1 || flag)");
    expect(checks.map((check) => check.operator)).toEqual(['not in', '>=', undefined]);
  });

  test('label an unnamed term with its own text', () => {
    const [{ subject }] = ruleResult('(amount + 1) / (income + 2) > limit').checks;
    expect(subject).toEqual(reading('(amount + 1) / (income + 2)', 'number', '50.5'));
  });
});
