import { backtests, connect, uploads } from '@lendgraph/db';
import { isNull, sql } from 'drizzle-orm';
import { expect, onTestFinished, test } from 'vitest';
import { apiClient } from '../../support/api.ts';
import { approvedCase } from '../../support/cases.ts';
import { serve } from '../../support/process.ts';
import { newDeployment, startTestServer } from '../../support/server.ts';
import {
  cancel,
  ended,
  FINTECH,
  finished,
  HEADER,
  read,
  row,
  start,
  until,
  upload,
} from './support.ts';

const SUM = 'creditScore / 7 + creditScore / 11 + creditScore / 13';
const RULE = `      - { when: ${SUM} < 0, then: refer, reason: BORDERLINE_SCORE }\n`;
const slowStage = (n) => `  - name: slow${n}\n    rules:\n${RULE.repeat(100)}`;
/** With `ROWS`, it runs for about a minute. */
const SLOW = FINTECH.replace('  - name: compliance', `${[1, 2].map(slowStage).join('')}$&`);
const ROWS = 50_000;

async function startSlow(client) {
  const { id: uploadId } = await upload(client, `${HEADER}\n${row(700).repeat(ROWS)}`);
  const { backtest } = await start(client, { source: SLOW, file: { uploadId } });
  return until(client, backtest, ({ rowsDone }) => rowsDone > 0);
}

async function testServer(env) {
  const server = await startTestServer({ env });
  onTestFinished(() => server.stop());
  return server;
}

test('a server decides while it backtests, and hears a cancel made on another', async () => {
  const running = await testServer();
  const other = await testServer(running.env);
  await other.services.backtests.stop();
  const backtest = await startSlow(running.admin);
  expect(backtest).toMatchObject({ status: 'RUNNING', rowsTotal: ROWS });
  const { application } = await running.admin.submit(approvedCase());
  expect(application.decision.outcome).toBe('APPROVED');

  expect((await cancel(other.admin, backtest)).backtest.status).toBe('CANCELLED');
  expect(await running.services.db.$count(uploads)).toBe(0);
  // A server runs one at a time, so this one ends only if the first has stopped.
  expect((await finished(running.admin, { source: FINTECH })).report.rows).toBe(1);
  expect(await read(running.admin, backtest)).toMatchObject({ status: 'CANCELLED', report: null });

  const interrupted = await startSlow(running.admin);
  await running.services.backtests.stop();
  expect(await read(other.admin, interrupted)).toMatchObject({ status: 'QUEUED', rowsDone: 0 });
});

test('another server takes over from one that is killed, but not without end', async () => {
  const env = await newDeployment();
  const doomed = await serve(env);
  const client = apiClient(doomed.url, env.ADMIN_API_KEY);
  const { db, close } = connect(env.DATABASE_URL);
  onTestFinished(close);
  const { id: uploadId } = await upload(client, `${HEADER}\n${row(700).repeat(50)}`);
  // The job cannot end while its upload is locked, so the kill always comes in time.
  const backtest = await db.transaction(async (tx) => {
    await tx.execute(sql`set local idle_in_transaction_session_timeout = 0`);
    await tx.execute(sql`select from ${uploads} for key share`);
    const started = await start(client, { source: FINTECH, file: { uploadId } });
    await until(client, started.backtest, ({ status }) => status === 'RUNNING');
    doomed.child.kill('SIGKILL');
    await doomed.ended;
    return started.backtest;
  });
  const [held] = await db
    .update(backtests)
    .set({ leaseUntil: sql`now()` })
    .where(isNull(backtests.endedAt))
    .returning();
  const worn = { ...held, id: crypto.randomUUID(), uploadId: null, attempts: 3 };
  await db.insert(backtests).values(worn);

  const heir = await testServer(env);
  expect(await ended(heir.admin, backtest)).toMatchObject({
    status: 'COMPLETED',
    report: { rows: 50, candidate: { approved: 50 } },
  });
  expect(await ended(heir.admin, { id: `test_${worn.id}` })).toMatchObject({
    status: 'FAILED',
    error: expect.stringContaining('3 times'),
  });
});
