import { execFile } from 'node:child_process';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { describe, expect, onTestFinished, test } from 'vitest';
import { readLoans } from '../../../scripts/fit-loans.ts';
import { crossValidate, fitCard, scoreOf } from '../../../scripts/fit-scorecard.ts';
import { auc, mean, sum } from '../../../scripts/fit-statistics.ts';
import { cardAsYaml } from '../../../scripts/fit-yaml.ts';
import { startTestServer } from '../../support/server.ts';
import { decide, shipped } from '../../unit/policy/support.ts';
import { DATA, isAbsent, ROOT } from './folder.ts';

async function importFile(file, product, columns) {
  const server = await startTestServer();
  onTestFinished(() => server.stop());
  const args = ['import', join(DATA, file), '--product', product, '--json'];
  for (const pair of Object.entries(columns)) args.push('--column', pair.join('='));
  const { stdout } = await promisify(execFile)(
    process.execPath,
    [join(ROOT, 'server/src/cli/main.ts'), ...args],
    { env: { LENDGRAPH_URL: server.url, LENDGRAPH_API_KEY: server.adminKey } },
  );
  return JSON.parse(stdout);
}

test.skipIf(isAbsent)(
  "LendingClub's 2,500 loans import as they are",
  { timeout: 600_000 },
  async () => {
    const summary = await importFile('loans/lc_loansData_2500.csv', 'basic', {
      applicantId: 'ID',
      requestedAmount: 'Amount.Requested',
      incomeMonthly: 'Monthly.Income',
      termMonths: 'Loan.Length',
    });
    expect(summary).toEqual({
      rows: 2500,
      approved: 2204,
      declined: 295,
      review: 0,
      refused: [
        {
          line: 368,
          column: 'Monthly.Income',
          field: 'incomeMonthly',
          message: 'incomeMonthly is required.',
        },
      ],
    });
  },
);

describe.skipIf(isAbsent)("personal-loan on LendingClub's loans of 2007-10", () => {
  const policy = shipped['personal-loan'];
  const read = () => readLoans(join(DATA, 'loans/lc_fico_half.csv'));

  test('the credit score alone has the known AUC', () => {
    const scored = read().map(({ fields, isBad }) => ({ score: fields.creditScore, isBad }));
    expect([scored.length, scored.filter(({ isBad }) => isBad).length]).toEqual([4789, 782]);
    expect(auc(scored)).toBeCloseTo(0.6081, 4);
  });

  test('the shipped scorecard is the fitted one, and scores every loan as the script does', () => {
    const loans = read();
    const card = fitCard(loans);
    expect(policy.source).toContain(cardAsYaml(card));
    const scored = loans.map(({ fields, isBad }) => {
      const { assessment } = decide(policy, { applicantId: 'a', ...fields });
      return { score: Number(assessment.score), isBad };
    });
    expect(scored.map(({ score }) => score)).toEqual(loans.map((loan) => scoreOf(card, loan)));
    expect(auc(scored)).toBeCloseTo(0.6747, 4);
  });

  test('a declined loan shows its factors through the API, and gives them by rank', async () => {
    const application = read()
      .map(({ fields }) => ({ applicantId: 'a', ...fields }))
      .find((fields) => decide(policy, fields).assessment.recommendation === 'DECLINE');
    const server = await startTestServer();
    onTestFinished(() => server.stop());
    const { id } = (await server.admin.submit({ product: 'personal-loan', fields: application }))
      .application;
    const { assessment, decision } = (
      await server.admin.query(`{ application(id: "${id}") {
        decision { applicantReasons { code } }
        assessment { stages { scorecards { base score factors { points pointsLost reason { code } } } } }
      } }`)
    ).application;
    const [{ base, score, factors }] = assessment.stages.flatMap(({ scorecards }) => scorecards);
    expect(Number(base) + sum(factors.map(({ points }) => Number(points)))).toBe(Number(score));
    const ranked = factors.toSorted((a, b) => b.pointsLost - a.pointsLost);
    expect(decision.applicantReasons).toEqual(ranked.slice(0, 4).map(({ reason }) => reason));
  });

  test('the method reaches an AUC of 0.66 on loans that it was not fitted to', () => {
    const loans = read();
    const folds = [1, 2, 3].flatMap((seed) => crossValidate(loans, 5, seed));
    expect(mean(folds.map(auc))).toBeGreaterThan(0.66);
  });
});
