import { afterAll, expect, test } from 'vitest';
import { logSize } from '../../../src/audit/seal.ts';
import { countNext } from '../../../src/monitoring/reader.ts';
import { approvedCase, borderlineCase, declinedCase, highValueCase } from '../../support/cases.ts';
import { startTestServer } from '../../support/server.ts';
import { answer, contest, publishFintech, read, submitted } from '../desk/support.ts';
import { allCounted, overview } from './support.ts';

let first = await startTestServer();
const second = await startTestServer({ env: first.env });
afterAll(() => Promise.all([first.stop(), second.stop()]));

const FIGURES = `total {
  volume { submitted assessed autoApproved autoDeclined referred approved declined withdrawn
    incomplete cancelled open contests reviewRate approvalRate }
  overrides { count rate decidedByPeople approvedAgainstPolicy declinedAgainstPolicy
    approvedOnReferral declinedOnReferral agreedWithPolicy }
  rules { stage reason fired rate }
  timeToDecision { count } byPeople: timeToDecision(by: PERSON) { count }
  timeInQueue { count } queue { waiting awaitingInformation } nodes { node latency { count } }
} groups(by: [JURISDICTION, CHANNEL]) { jurisdiction channel volume { submitted approved declined } }`;

async function figures(server) {
  await allCounted(server);
  return overview(server.admin, FIGURES, 'product: "fintech"');
}

const WHY = { comment: 'Checked' };
const DECLINE = { ...WHY, reasonCodes: ['INFORMATION_NOT_VERIFIED'] };
const REQUEST = { ...WHY, requestFields: ['incomeMonthly'], message: 'Please send a payslip' };

test('each application counts once, through corrections, contests, two servers and a restart', async () => {
  const [a, b] = [first.admin, second.admin];
  const referred = async (api) => (await submitted(api, borderlineCase())).run;
  const correct = (run, fields) => answer(a, run, 'CORRECT', { ...WHY, fields });

  await submitted(a, approvedCase({ channel: 'Web' }));
  await submitted(b, approvedCase({ channel: 'web' }));
  await submitted(b, approvedCase({ kycPassed: false }));
  const overturned = await submitted(a, declinedCase({ country: 'UG', channel: 'branch' }));
  const upheld = await submitted(b, declinedCase());
  await answer(b, await referred(a), 'APPROVE', WHY);
  await answer(a, await referred(b), 'DECLINE', DECLINE);
  await answer(a, await referred(a), 'WITHDRAW');
  await answer(a, await referred(a), 'REQUEST_INFORMATION', REQUEST);
  await a.query(`mutation { runCancel(id: "${(await referred(a)).id}") { userErrors { code } } }`);
  await correct(await referred(b), { creditScore: 621 });
  const corrected = await correct(await referred(a), { creditScore: 400 });
  const again = await correct(corrected, { creditScore: 800, country: 'UG' });
  expect((await figures(first)).total.queue).toEqual({ waiting: 2, awaitingInformation: 1 });

  await first.stop();
  first = await startTestServer({ env: first.env });
  const c = first.admin;
  await answer(c, again, 'DECLINE', DECLINE);
  await answer(b, (await contest(c, overturned)).run, 'APPROVE', WHY);
  await answer(c, (await contest(b, upheld)).run, 'WITHDRAW');
  await answer(c, (await contest(b, upheld)).run, 'DECLINE', DECLINE);

  const { total, groups } = await figures(first);
  expect(total.volume).toEqual({
    submitted: 12,
    assessed: 12,
    autoApproved: 2,
    autoDeclined: 3,
    referred: 7,
    approved: 4,
    declined: 4,
    withdrawn: 1,
    incomplete: 0,
    cancelled: 1,
    open: 2,
    contests: 3,
    reviewRate: 7 / 12,
    approvalRate: 0.5,
  });
  expect(total.overrides).toEqual({
    count: 2,
    rate: 0.4,
    decidedByPeople: 5,
    approvedAgainstPolicy: 1,
    declinedAgainstPolicy: 1,
    approvedOnReferral: 1,
    declinedOnReferral: 1,
    agreedWithPolicy: 1,
  });
  expect(total.rules).toEqual([
    { stage: 'scoring', reason: 'BORDERLINE_SCORE', fired: 7, rate: 7 / 12 },
    { stage: 'scoring', reason: 'LOW_RISK_SCORE', fired: 2, rate: 2 / 12 },
    { stage: 'compliance', reason: 'KYC_FAILED', fired: 1, rate: 1 / 12 },
  ]);
  expect(total).toMatchObject({
    timeToDecision: { count: 8 },
    byPeople: { count: 3 },
    timeInQueue: { count: 9 },
    queue: { waiting: 1, awaitingInformation: 1 },
  });
  // 12 submissions, 3 corrections and 3 contests.
  expect(total.nodes).toContainEqual({ node: 'compliance', latency: { count: 18 } });
  expect(groups).toEqual([
    { jurisdiction: 'KE', channel: '', volume: { submitted: 9, approved: 1, declined: 4 } },
    { jurisdiction: 'KE', channel: 'web', volume: { submitted: 2, approved: 2, declined: 0 } },
    { jurisdiction: 'UG', channel: 'branch', volume: { submitted: 1, approved: 1, declined: 0 } },
  ]);
  expect(await figures(second)).toEqual({ total, groups });
});

test('readers that race through the log from its start, a few events at a time, get the same', async () => {
  const before = await figures(first);
  const { db } = first.services;
  await db.transaction(async (tx) => {
    await tx.execute(`select pg_advisory_xact_lock(hashtext('lendgraph.monitoring'))`);
    await tx.execute(
      'truncate monitoring_position, monitoring_slices, monitoring_counts, monitoring_runs',
    );
  });
  const race = async ({ services }) => {
    while (await countNext(services.db, 3));
  };
  await Promise.all([first, second, first].map(race));
  expect(await figures(second)).toEqual(before);
  expect(await db.execute('select from monitoring_runs')).toHaveLength(2);
  expect(
    await db.execute(`select from monitoring_counts where measure = 'waiting' and count = 0`),
  ).toHaveLength(0);
});

test('the figures say how far into the log they reach, and hold what was just submitted', async () => {
  await submitted(second.admin, highValueCase());
  const found = await overview(
    first.admin,
    'logIndex eventsBehind jurisdictions total { volume { submitted } }',
    'product: "wealth-loan"',
  );
  expect(found).toEqual({
    logIndex: (await logSize(first.services.db)) - 1,
    eventsBehind: 0,
    jurisdictions: ['US-NY'],
    total: { volume: { submitted: 1 } },
  });
});

test('a case whose information never comes is incomplete, and leaves the queue', async () => {
  const { admin } = first;
  await publishFintech(
    first,
    'brief',
    'dueIn: 4 hours, claimFor: 1 hour, informationDueIn: 1 second',
  );
  const application = await submitted(admin, borderlineCase({}, { product: 'brief' }));
  await answer(admin, application.run, 'REQUEST_INFORMATION', REQUEST);
  await expect
    .poll(() => read(admin, application, 'decision { outcome }'), { timeout: 20_000 })
    .toEqual({ decision: { outcome: 'INCOMPLETE' } });
  await allCounted(first);
  const selection = `total { volume { incomplete open approvalRate } timeToDecision { count } }
    queue { waiting awaitingInformation oldestSince }`;
  expect(await overview(admin, selection, 'product: "brief"')).toEqual({
    total: { volume: { incomplete: 1, open: 0, approvalRate: null }, timeToDecision: { count: 0 } },
    queue: { waiting: 0, awaitingInformation: 0, oldestSince: null },
  });
});
