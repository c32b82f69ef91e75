import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { lendgraph, scratchFolder } from '../../support/process.ts';
import { HEADER, row, STRICTER } from './support.ts';

function backtest(...args) {
  const folder = scratchFolder();
  const rows = row(800, 'a', 0).repeat(15) + row(680, 'b', 1).repeat(10) + row('high');
  writeFileSync(join(folder, 'loans.csv'), `${HEADER.replace('creditScore', 'Bureau')}\n${rows}`);
  writeFileSync(join(folder, 'stricter.yaml'), STRICTER);
  return lendgraph(['backtest', 'loans.csv', '--column', 'creditScore=Bureau', ...args], {
    INIT_CWD: folder,
    npm_lifecycle_event: 'lendgraph',
  }).ended;
}

test('--json prints one value, with no server', async () => {
  const { code, stdout } = await backtest('--product', 'fintech', '--json');
  expect(code).toBe(0);
  expect(JSON.parse(stdout)).toMatchObject({
    rows: 26,
    approved: 25,
    declined: 0,
    review: 0,
    refused: 1,
    auc: null,
    refusals: [{ line: 27, field: 'creditScore' }],
  });
});

test('the report compares with a baseline, and gives its cautions', async () => {
  const { stdout } = await backtest(
    '--policy',
    'stricter.yaml',
    '--baseline-product',
    'fintech',
    '--bad-column',
    'bad',
  );
  for (const part of [
    '26 rows: 15 approved, 0 declined, 10 in review, 1 refused.',
    'Line 17: approved (score 659) to review (score 659, BORDERLINE_SCORE)',
    'AUC 1.0000, KS 1.0000',
    'known only for loans that were granted',
    'below four-fifths',
    'a screen, not a finding',
  ]) {
    expect(stdout).toContain(part);
  }
});

test.each([
  [[], '--product KEY or --policy FILE'],
  [['--product', 'fintec'], 'Did you mean "fintech"?'],
  [['--policy', 'loans.csv'], 'loans.csv:1:1: '],
])('%j fails with its cause', async (args, message) => {
  expect(await backtest(...args)).toEqual({
    code: 1,
    stdout: '',
    stderr: expect.stringContaining(message),
  });
});
