import { execFile } from 'node:child_process';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { expect, onTestFinished, test } from 'vitest';
import { startTestServer } from '../support/server.ts';

// Public files that cannot be shipped with the project, because several state no licence.
const ROOT = join(import.meta.dirname, '../../..');
const DATA = join(ROOT, '../shared/data');
const isAbsent = !existsSync(DATA);

if (isAbsent) process.stderr.write(`Skipping the tests on public data: there is no ${DATA}.\n`);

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
      refused: [{ line: 368, field: 'incomeMonthly', message: 'incomeMonthly is required.' }],
    });
  },
);
