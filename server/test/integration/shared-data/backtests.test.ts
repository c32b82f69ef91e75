import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { parse } from 'csv-parse/sync';
import { expect, test } from 'vitest';
import { lendgraph, scratchFolder } from '../../support/process.ts';
import { DATA, isAbsent } from './folder.ts';

async function backtest(file, policy, ...args) {
  const path = join(scratchFolder(), 'policy.yaml');
  writeFileSync(
    path,
    `product: reference\ncurrency: USD\nreasons: { FAILS: Fails the rule }${policy}`,
  );
  const { stdout, stderr } = await lendgraph([
    'backtest',
    file,
    '--policy',
    path,
    '--json',
    ...args,
  ]).ended;
  expect(stderr).toBe('');
  return JSON.parse(stdout);
}

test.skipIf(isAbsent)("FICO alone gives the known figures on LendingClub's loans", async () => {
  const policy = `
fields:
  fico: { type: integer }
stages:
  - name: scoring
    values: { score: fico }
    rules: [{ when: score < 700, then: decline, reason: FAILS }]`;
  const report = await backtest(
    join(DATA, 'loans/lc_fico_half.csv'),
    policy,
    '--bad-column',
    'not.fully.paid',
  );
  expect(report.auc.toFixed(4)).toBe('0.6081');
  expect(report).toMatchObject({
    rows: 4789,
    approved: 2673,
    refused: 0,
    repayment: { bad: 782, amongApproved: { known: 2673, bad: 343 } },
  });
});

test.skipIf(isAbsent)("the Boston study's own decisions give the known ratios", async () => {
  // The study has a column of 0 or 1 for each group, where a monitoring field holds one value.
  const rows = parse(readFileSync(join(DATA, 'loans/boston_hmda_loanapp.csv')), { columns: true });
  const raceOf = (row) => ['white', 'black', 'hispan'].find((name) => row[name] === '1');
  const file = join(scratchFolder(), 'boston.csv');
  writeFileSync(
    file,
    ['approve,race', ...rows.map((row) => `${row.approve},${raceOf(row)}`)].join('\n'),
  );
  const policy = `
fields:
  approve: { type: boolean }
  race: { type: text, class: monitoring }
stages:
  - name: recorded
    rules: [{ when: "!approve", then: decline, reason: FAILS }]`;
  const [{ groups }] = (await backtest(file, policy)).fairLending.candidate.fields;
  expect(
    groups.map((it) => [it.value, it.approved, it.cases, it.ratio.toFixed(3), it.belowFourFifths]),
  ).toEqual([
    ['white', 1527, 1681, '1.000', false],
    ['black', 133, 197, '0.743', true],
    ['hispan', 85, 111, '0.843', false],
  ]);
});
