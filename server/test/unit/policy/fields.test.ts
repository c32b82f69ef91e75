import { describe, expect, test } from 'vitest';
import { canonicalFields, checkFields, inputsOf } from '../../../src/policy/index.ts';
import { cleaned, exampleOf, shipped } from './support.ts';

function productWith(name) {
  return Object.values(shipped).find((policy) => policy.fields.some((f) => f.name === name));
}

function check(name, value, policy = productWith(name)) {
  return checkFields(policy, { ...exampleOf(policy), [name]: value });
}

test.each([
  ['country', ' ke ', 'KE'],
  ['country', 'zz', 'ZZ'],
  ['jurisdiction', ' ch-zh', 'CH-ZH'],
  ['employmentStatus', ' Self_Employed ', 'self_employed'],
  ['fullName', '  Zoë 🙂 ', 'Zoë 🙂'],
  ['requestedAmount', 6541.675, 6541.675],
  ['requestedAmount', 1e-7, 1e-7],
  ['requestedAmount', ' 0012.500 ', '12.5'],
  ['requestedAmount', '9999999999999.99999999999999999999', '9999999999999.99999999999999999999'],
  ['annualIncome', -0, 0],
  ['termMonths', '480.0', '480'],
  ['debtToIncome', 7, 7],
  ['dateOfBirth', '2000-02-29', '2000-02-29'],
  ['age', null, undefined],
  ['politicallyExposed', '  ', undefined],
  ['creditScore', '', undefined],
  ['medicalNotes', 'private', undefined],
])('%s takes %j as %j', (name, value, stored) => {
  const result = check(name, value);
  expect(result.ok).toBe(true);
  expect(result.fields[name]).toBe(stored);
});

test.each([
  ['requestedAmount', 0, 'above 0'],
  ['annualIncome', -0.01, 'at least 0'],
  ['requestedAmount', 1e13, '13 digits'],
  ['requestedAmount', '1e-21', '20 decimal places'],
  ['requestedAmount', 1e308, 'decimal number'],
  ['requestedAmount', '1e999999999', 'decimal number'],
  ['requestedAmount', Number.NaN, 'decimal number'],
  ['requestedAmount', 'Infinity', 'decimal number'],
  ['requestedAmount', '0x10', 'decimal number'],
  ['requestedAmount', '1/2', 'decimal number'],
  ['requestedAmount', '12,000', 'decimal number'],
  ['requestedAmount', true, 'decimal number'],
  ['requestedAmount', [12], 'decimal number'],
  ['termMonths', 0, 'at least 1'],
  ['termMonths', 481, 'at most 480'],
  ['termMonths', 1.5, 'whole number'],
  ['creditScore', 1001, 'at most 1000'],
  ['largestHoldingShare', 1.01, 'at most 1'],
  ['kycPassed', 'true', 'true or false'],
  ['kycPassed', 1, 'true or false'],
  ['applicantId', 12, 'must be text'],
  ['applicantId', 'a\0b', 'NUL'],
  ['diagnosis', 'a\ud800', 'lone surrogate'],
  ['country', 'KEN', 'two-letter'],
  ['country', 'ß', 'two-letter'],
  ['jurisdiction', 'CH_ZH', 'letters, digits and hyphens'],
  ['riskTolerance', 'extreme', 'low, medium, high'],
  ['dateOfBirth', '1900-02-29', 'real date'],
  ['dateOfBirth', '1990-13-01', 'real date'],
  ['dateOfBirth', '12/04/1988', 'real date'],
  ['email', 'someone@nowhere', 'email address'],
])('%s refuses %j: %s', (field, value, cause) => {
  expect(check(field, value).faults).toEqual([
    { field, code: 'INVALID', message: expect.stringContaining(cause) },
  ]);
});

test('no field takes a megabyte of digits, and no message repeats them', () => {
  const digits = '7'.repeat(1_000_000);
  for (const policy of Object.values(shipped)) {
    const raw = Object.fromEntries(policy.fields.map((field) => [field.name, digits]));
    const { faults } = checkFields(policy, raw);
    expect(faults.map((fault) => fault.field)).toEqual(Object.keys(raw));
    expect(JSON.stringify(faults)).not.toContain('77');
  }
});

test.each([[null], [undefined], ['text'], [7], [[]]])('%j is not a set of fields', (raw) => {
  expect(checkFields(shipped.basic, raw).faults).toMatchObject([{ field: '', code: 'INVALID' }]);
});

test('every fault is listed', () => {
  const raw = { applicantId: ' ', requestedAmount: -1, incomeMontly: 1, termMonths: 12 };
  expect(checkFields(shipped.basic, raw).faults).toEqual([
    { field: 'applicantId', code: 'REQUIRED', message: 'applicantId is required.' },
    { field: 'requestedAmount', code: 'INVALID', message: 'requestedAmount must be above 0.' },
    { field: 'incomeMonthly', code: 'REQUIRED', message: 'incomeMonthly is required.' },
    {
      field: 'incomeMontly',
      code: 'UNKNOWN_FIELD',
      message: '"incomeMontly" is not a field of basic. Did you mean "incomeMonthly"?',
    },
  ]);
});

describe('unknown fields', () => {
  test.each(['__proto__', 'constructor', 'toString', ''])('include %j', (field) => {
    expect(check(field, {}, shipped.basic).faults).toMatchObject([
      { field, code: 'UNKNOWN_FIELD' },
    ]);
  });

  test('are echoed short, and safe to store', () => {
    const [fault] = check(`\0\udc00x${'🙂'.repeat(5_000)}`, 1, shipped.basic).faults;
    for (const text of [fault.field, fault.message]) {
      expect(text.length).toBeLessThan(120);
      expect(text.isWellFormed()).toBe(true);
      expect(text).not.toContain('\0');
    }
  });

  test('are counted beyond the first twenty', () => {
    const extra = Object.fromEntries(Array.from({ length: 5_000 }, (_, n) => [`extra${n}`, n]));
    const { faults } = checkFields(shipped.basic, { ...exampleOf(shipped.basic), ...extra });
    expect(faults).toHaveLength(21);
    expect(faults.at(-1).message).toContain('4980');
  });
});

describe('forms of checked fields', () => {
  const policy = shipped.fintech;
  const raw = {
    requestedAmount: 1e-7,
    kycPassed: false,
    incomeMonthly: 1200,
    country: 'ke',
    applicantId: '007',
    race: 'private',
  };

  test('inputs hold only decision fields, with defaults', () => {
    expect(inputsOf(policy, cleaned(policy, raw))).toEqual({
      requestedAmount: '0.0000001',
      country: 'KE',
      kycPassed: false,
      incomeMonthly: '1200',
      creditScore: '500',
    });
  });

  test('the canonical form ignores order and spelling, and adds no default', () => {
    const canonical = (fields) => JSON.stringify(canonicalFields(policy, cleaned(policy, fields)));
    expect(canonical({ age: null, ...raw, incomeMonthly: '1200.00' })).toBe(canonical(raw));
    expect(canonical(raw)).toBe(
      '{"applicantId":"007","country":"KE","incomeMonthly":"1200","kycPassed":false,' +
        '"race":"private","requestedAmount":"0.0000001"}',
    );
  });
});

test('a date of birth may be today anywhere on Earth, and no later', () => {
  const bornOn = (dateOfBirth) =>
    checkFields(
      shipped.basic,
      { ...exampleOf(shipped.basic), dateOfBirth },
      new Date('2030-05-01T10:00Z'),
    ).faults;
  expect(bornOn('2030-05-02')).toBeUndefined();
  expect(bornOn('2030-05-03')).toEqual([
    { field: 'dateOfBirth', code: 'INVALID', message: 'dateOfBirth must not be in the future.' },
  ]);
});
