import { expect } from 'vitest';
import * as backtests from '../integration/backtests/support.ts';
import { submitted } from '../integration/desk/support.ts';
import { attach, documentsOnceRead, get } from '../integration/documents/support.ts';
import { declinedLoan, noticesOf, pdfOf, setLender } from '../integration/notices/support.ts';
import { apiClient } from '../support/api.ts';
import { approvedCase } from '../support/cases.ts';
import { ADMIN } from '../support/server.ts';
import { paySlip } from '../unit/documents/support.ts';

/** Uses each part that needs a file, a thread or a process of its own, which a build could lose. */
export async function tour(url) {
  const admin = apiClient(url, ADMIN.ADMIN_API_KEY);
  const approved = await submitted(admin, approvedCase());
  expect(approved.decision.outcome).toBe('APPROVED');

  const page = await (await fetch(`${url}/runs/${approved.run.id}`)).text();
  const [script] = /\/_app\/immutable\/[^"]+\.js/.exec(page);
  for (const path of [script, '/graphiql/graphiql.js', '/graphiql/start.js']) {
    expect([path, (await fetch(url + path)).status]).toEqual([path, 200]);
  }

  await attach(admin, approved, 'pay_slip', await paySlip());
  expect(await documentsOnceRead(admin, approved, 'status')).toEqual([{ status: 'READ' }]);

  await setLender(admin);
  const declined = await submitted(admin, declinedLoan());
  await expect.poll(() => noticesOf(admin, declined)).toHaveLength(1);
  const [{ pdfUrl }] = await noticesOf(admin, declined);
  const path = new URL(pdfUrl).pathname;
  expect((await get(admin, path)).status).toBe(200);
  expect(await pdfOf(admin, { pdfUrl: url + path })).toContain('Łukasiewicz');

  const { backtest } = await backtests.start(admin, { source: backtests.STRICTER });
  const ended = await backtests.until(admin, backtest, ({ report, error }) => report ?? error);
  expect(ended).toMatchObject({ status: 'COMPLETED', report: { rows: 1 } });
  return admin;
}
