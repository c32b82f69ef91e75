import { expect, test } from 'vitest';
import { fileCases } from '../../../src/backtests/file-cases.ts';
import { decisionFields } from '../../../src/backtests/needed-fields.ts';
import { runBacktest } from '../../../src/backtests/run.ts';
import { compilePolicy } from '../../../src/policy/index.ts';
import { shippedPolicy } from '../../../src/products/shipped-files.ts';
import { source } from '../import/support.ts';

const policy = ({ when = 'score < 600', fields = '', parameters = '' } = {}) =>
  compilePolicy(`
product: test
currency: USD
fields:
  id: { type: text, class: identifying }
  bureau: { type: integer, max: 1000 }
  term: { type: integer, max: 60 }
  sex: { type: choice, choices: [female, male], class: monitoring }
  ${fields}
${parameters}
reasons: { LOW: Too low }
stages:
  - name: scoring
    values: { score: bureau / 3 * 3 }
    rules: [{ when: ${when}, then: decline, reason: LOW }]
`);

async function run(text, options = {}, candidate = policy(), baseline = null) {
  return (await runBacktest(await fileCases(source(text), { candidate, baseline }, options)))
    .report;
}

test('only what a rule reads needs a column, a parameter’s key included', async () => {
  const keyed = policy({
    when: 'score < least',
    fields: 'region: { type: code }',
    parameters: 'parameters: { least: { value: 600, by: region, overrides: { X: 700 } } }',
  });
  const required = decisionFields(keyed).filter((field) => field.required);
  expect(required.map(({ name }) => name)).toEqual(['bureau', 'region']);
  expect(await run('bureau\n700\n500\n')).toMatchObject({
    rows: 2,
    approved: 1,
    declined: 1,
    auc: null,
  });
  await expect(run('term\n12\n')).rejects.toThrow('The required field bureau has no column');
});

test("a field that only a policy's examples mention needs no column", async () => {
  const basic = await shippedPolicy('basic');
  const withExample = { ...basic, source: `${basic.source}\n  - { fields: { termMonths: 12 } }` };
  const required = decisionFields(withExample).filter((field) => field.required);
  expect(required.map(({ name }) => name)).toEqual(['requestedAmount', 'incomeMonthly']);
});

test('a bad row is refused by line, and a monitoring cell never refuses one', async () => {
  const report = await run('bureau,term,sex\n700,,other\nhigh,12,male\n,12,male\n700,99,male\n1\n');
  expect(report).toMatchObject({ rows: 5, approved: 1, refused: 4 });
  expect(report.refusals.map(({ line, message }) => `${line} ${message}`)).toEqual([
    '3 bureau "high" is not a number.',
    '4 bureau is required.',
    '5 term must be at most 60.',
    expect.stringContaining('6 The row has 1 cell'),
  ]);
});

test('the lists are bounded and the counts are not', async () => {
  const text = `bureau\n${'650\nx\n'.repeat(300)}`;
  const { refused, refusals, changes } = await run(
    text,
    {},
    policy({ when: 'score < 700' }),
    policy(),
  );
  expect([refused, refusals.length, changes.count, changes.cases.length]).toEqual([
    300, 100, 300, 200,
  ]);
  expect(changes.moves).toEqual([{ before: 'APPROVE', after: 'DECLINE', count: 300 }]);
});

test("a field of the baseline alone is not the candidate's problem", async () => {
  const baseline = policy({ when: 'debt > 10', fields: 'debt: { type: money }' });
  const report = await run('bureau,debt\n700,much\n', {}, policy(), baseline);
  expect(report).toMatchObject({ approved: 1, baseline: { refused: 1 } });
  expect(await run('bureau\n700\n', {}, policy(), baseline)).toMatchObject({
    approved: 1,
    baseline: null,
    warnings: ['Nothing is compared, because the baseline needs a column for debt.'],
  });
});

test('a rule that cannot be evaluated refers, and is counted', async () => {
  const report = await run('bureau\n0\n1\n9\n', {}, policy({ when: '2 / bureau > 1' }));
  expect(report).toMatchObject({ review: 1, rules: [{ evaluated: 3, fired: 1, errors: 1 }] });
});

test('a score that runs the other way is reported, and never flipped', async () => {
  const text = 'bureau,bad\n700,yes\n500,0\n650,NA\n';
  const report = await run(text, { badColumn: 'bad' });
  expect(report).toMatchObject({
    auc: 0,
    repayment: { known: 2, amongApproved: { known: 1, bad: 1 } },
  });
  expect(report.warnings).toEqual([expect.stringContaining('--lower-is-safer')]);
  expect(await run(text, { badColumn: 'bad', lowerIsSafer: true })).toMatchObject({
    auc: 1,
    warnings: [],
  });
});

test('a status column needs its words, and any other word is unknown', async () => {
  const text = 'bureau,Status\n700,Fully Paid\n500,charged off\n650,Current\n';
  const badColumn = 'status';
  expect((await run(text, { badColumn })).warnings[0]).toMatch(/^Line 2 and 2 more: .*--bad-value/);
  const words = { badColumn, badValue: ['Charged Off'], goodValue: ['Fully Paid'] };
  expect(await run(text, words)).toMatchObject({ auc: 1, repayment: { known: 2 } });
  await expect(run(text, { ...words, goodValue: [] })).rejects.toThrow('Give both');
  await expect(run(text, { badColumn: 'state' })).rejects.toThrow('Did you mean "Status"?');
});
