import { readFileSync } from 'node:fs';
import { segmentJobs } from '@lendgraph/db';
import { afterAll, expect, onTestFinished, test } from 'vitest';
import { scoringService } from '../../../examples/scoring-service.ts';
import { systemCause } from '../../../src/audit/events.ts';
import { compilePolicy } from '../../../src/policy/index.ts';
import { publishPolicy } from '../../../src/products/publish.ts';
import { apiClient } from '../../support/api.ts';
import { serve } from '../../support/process.ts';
import { newDeployment, startTestServer } from '../../support/server.ts';
import { finished } from '../backtests/support.ts';
import { act, create } from '../drafts/support.ts';
import { answers, hangs, listening, sends, startService } from './stand-in.ts';
import { ACCOUNTS_STAGE, bureauPolicy, publish } from './support.ts';

const bureau = await startService();
const example = await listening(scoringService('example-secret'));
const SETTINGS = {
  POLICY_SECOND_APPROVAL: 'false',
  SCORING_BUREAU_URL: bureau.url,
  SCORING_BUREAU_SECRET: 'bureau-secret',
  SCORING_BUREAU_REGION: 'EU',
  SCORING_BUREAU_ATTEMPTS: '2',
  SCORING_BUREAU_TIMEOUT_SECONDS: '45',
  SCORING_RISK_URL: example.url,
  SCORING_RISK_SECRET: 'example-secret',
};
const server = await startTestServer({ env: { ...(await newDeployment()), ...SETTINGS } });
const { admin } = server;
const partner = await server.as('PARTNER');
await publish(admin, bureauPolicy());
afterAll(async () => {
  await server.stop();
  bureau.stop();
  example.stop();
});

const FIELDS = { requestedAmount: '1200.50', fullName: 'Zoë Quibble', email: 'zq@example.com' };

async function submit(fields = {}, { api = admin, product = 'bureau-loan', headers } = {}) {
  return (await api.submit({ product, fields: { ...FIELDS, ...fields } }, headers)).application;
}

async function read({ id }, selection, api = admin) {
  return (await api.query(`query ($id: ID!) { application(id: $id) { ${selection} } }`, { id }))
    .application;
}

async function callsOf(application, api) {
  const selection = 'serviceCalls { service answers modelVersion problem attempts }';
  return (await read(application, selection, api)).serviceCalls;
}

async function contest({ id }) {
  const text = `mutation ($id: ID!) {
    applicationContest(id: $id, comment: "Look again", waitSeconds: 60) { run { id pause { id } } }
  }`;
  return (await admin.query(text, { id })).applicationContest.run;
}

const codes = ({ assessment }) => assessment.reasons.map(({ code }) => code);

test('sends only the named fields, and records the checked answer with its model version', async () => {
  bureau.replies(answers({ bureauScore: 720, address: '1 Undeclared Street' }));
  const application = await submit({}, { api: partner, headers: { 'x-request-id': 'trace-1' } });
  expect(application.decision.outcome).toBe('APPROVED');
  const [{ headers, body }] = bureau.requests;
  expect(body).toEqual({
    product: 'bureau-loan',
    currency: 'USD',
    fields: { requestedAmount: 1200.5, fullName: 'Zoë Quibble' },
  });
  expect(headers).toMatchObject({
    authorization: 'Bearer bureau-secret',
    'x-request-id': 'trace-1',
    'idempotency-key': expect.stringMatching(/^[\w-]{36}$/),
  });
  expect(await callsOf(application)).toEqual([
    {
      service: 'bureau',
      answers: { bureauScore: '720', fraudSuspected: false },
      modelVersion: 'v7',
      problem: null,
      attempts: 1,
    },
  ]);
  expect(await callsOf(application, partner)).toBeNull();
  const events = await server.services.db.execute('select body from audit_events');
  expect(JSON.stringify([events, server.logLines])).not.toMatch(/Quibble|Undeclared|bureau-secret/);
});

test('a pause, a resume, a contest or a replay never repeats a call whose answer was stored', async () => {
  bureau.replies(answers({ bureauScore: 550 }), answers({ bureauScore: 450 }));
  const referred = await submit();
  const change = { fields: { dependants: 2 }, comment: 'As stated by phone' };
  const { run } = await admin.resume(referred.run, 'CORRECT', change);
  expect(codes(run.application)).toEqual(['WEAK_CREDIT']);
  const asked = await admin.resume(run, 'REQUEST_INFORMATION', {
    message: 'How many?',
    requestFields: ['dependants'],
  });
  const supplied = await admin.resume(asked.run, 'SUPPLY_INFORMATION', {
    fields: { dependants: 3 },
  });
  const approved = await admin.resume(supplied.run, 'APPROVE', { comment: 'Known to us' });
  expect(approved.run.application.decision.outcome).toBe('APPROVED');
  expect(bureau.requests).toHaveLength(1);

  const declined = await submit();
  expect(declined.decision.outcome).toBe('DECLINED');
  const upheld = await admin.resume(await contest(declined), 'DECLINE', { comment: 'It stands' });
  expect(upheld.run.status).toBe('COMPLETED');
  for (const [application, passes] of [
    [referred, 3],
    [declined, 2],
  ]) {
    const { replay } = await read(application, 'replay { matches }');
    expect(replay).toEqual(Array(passes).fill({ matches: true }));
    expect(await callsOf(application)).toHaveLength(1);
  }
  expect(bureau.requests).toHaveLength(2);
});

test('a reassessment repeats only the call that got no answer', async () => {
  await publish(admin, bureauPolicy('two-calls') + ACCOUNTS_STAGE);
  bureau.replies(answers({ bureauScore: 700 }), sends(400), answers({ openAccounts: 2 }));
  const { run } = await admin.resume((await submit({}, { product: 'two-calls' })).run, 'REASSESS');
  expect(run.application.assessment.recommendation).toBe('APPROVE');
  expect(bureau.requests.map(({ body }) => 'email' in body.fields)).toEqual([false, true, true]);
});

test.each([{ requestedAmount: 900 }, { fullName: 'Zoë Quibell' }])(
  'a correction of what was sent asks again, under a new key: %o',
  async (fields) => {
    bureau.replies(answers({ bureauScore: 550 }), answers({ bureauScore: 700 }));
    const { run } = await admin.resume((await submit()).run, 'CORRECT', {
      fields,
      comment: 'Typo',
    });
    expect(run.application.assessment.recommendation).toBe('APPROVE');
    expect(bureau.requests[1].body.fields).toMatchObject(fields);
    expect(new Set(bureau.requests.map((it) => it.headers['idempotency-key'])).size).toBe(2);
  },
);

test('an earlier decline spares the call, until a contest needs the hold that rests on it', async () => {
  bureau.replies(answers({ bureauScore: 700, fraudSuspected: true }));
  const declined = await submit({ resident: false });
  expect([declined.decision.outcome, bureau.requests.length]).toEqual(['DECLINED', 0]);
  const { userErrors } = await admin.resume(await contest(declined), 'APPROVE', { comment: 'Yes' });
  expect(userErrors).toMatchObject([{ message: expect.stringContaining('FRAUD') }]);
  expect(bureau.requests).toHaveLength(1);
});

test.each([
  ['stays down', sends(503), 'The service answered 503.', 2],
  [
    'breaks its types',
    answers({ bureauScore: 9 }),
    'The answer bureauScore must be at least 300.',
    1,
  ],
])(
  'a service that %s refers the case, and a reviewer can ask again',
  async (_, reply, problem, attempts) => {
    bureau.replies(reply);
    const application = await submit();
    expect(codes(application)).toContain('SERVICE_UNAVAILABLE');
    expect(application.run.pause.actions).not.toContain('APPROVE');
    expect(await callsOf(application)).toMatchObject([{ answers: null, problem, attempts }]);

    bureau.replies(answers({ bureauScore: 700 }));
    const { run } = await admin.resume(application.run, 'REASSESS');
    expect(run.pause.actions).toContain('APPROVE');
    expect((await read(application, 'replay { matches }')).replay).toEqual([
      { matches: true },
      { matches: true },
    ]);
  },
);

test.each([
  ['far', ['[eu]', '[us, ca]'], 'is in EU, and the regions of the product are: us, ca.'],
  ['unplaced', ['service: bureau', 'service: risk'], 'has no SCORING_RISK_REGION'],
  ['unknown', ['service: bureau', 'service: other'], 'SCORING_OTHER_URL is not set'],
])(
  'a policy whose service is %s is not published, and once live sends nothing',
  async (product, edit, cause) => {
    bureau.replies(answers({ bureauScore: 700 }));
    const source = bureauPolicy(product).replace(...edit);
    const check = 'query ($source: String!) { policyCheck(source: $source) { serviceObstacles } }';
    expect((await admin.query(check, { source })).policyCheck.serviceObstacles).toEqual([
      expect.stringContaining(cause),
    ]);
    expect(await publish(admin, source)).toContain(cause);

    // As when the settings change under a live policy.
    await publishPolicy(server.services.db, compilePolicy(source), 'LENDER', systemCause());
    const application = await submit({}, { product });
    expect(application.run.status).toBe('WAITING');
    expect(await callsOf(application)).toMatchObject([
      { attempts: 0, problem: expect.stringContaining(cause) },
    ]);
    expect(bureau.requests).toEqual([]);
  },
);

test('the simulator, a backtest and a shadow make no call', async () => {
  bureau.replies(answers({ bureauScore: 700 }));
  const source = bureauPolicy().replace('< 600', '< 650');
  const draft = await create(admin, 'bureau-loan', source);
  await act(admin, 'shadowStart', { draftId: draft.id });
  await submit();
  const shadow = `{ node(id: "${draft.id}") { ... on PolicyDraft { shadow { compared } } } }`;
  await expect.poll(async () => (await admin.query(shadow)).node.shadow.compared).toBe(1);

  const { policySimulate } = await admin.query(
    `query ($source: String!, $fields: JSON!) {
      policySimulate(source: $source, fields: $fields) { simulation { recommendation } }
    }`,
    { source, fields: FIELDS },
  );
  expect(policySimulate.simulation.recommendation).toBe('REVIEW');
  const { report } = await finished(admin, { source });
  expect(report.candidate.review).toBeGreaterThan(0);
  expect(bureau.requests).toHaveLength(1);
});

test('the example service decides the example product', async () => {
  await publish(
    admin,
    readFileSync(new URL('../../../examples/scored-loan.yaml', import.meta.url), 'utf8'),
  );
  const found = [];
  for (const requestedAmount of [5_000, 25_000, 50_000]) {
    const fields = { requestedAmount, incomeYearly: 60_000 };
    const { application } = await admin.submit({ product: 'scored-loan', fields });
    found.push([application.assessment.recommendation, ...codes(application)]);
  }
  expect(found).toEqual([['APPROVE'], ['REVIEW', 'RAISED_RISK'], ['DECLINE', 'HIGH_RISK']]);
});

test('after kill -9 a stored answer is not asked for again, and the call in flight keeps its key', async () => {
  const env = { ...(await newDeployment()), ...SETTINGS };
  const doomed = await serve(env);
  const api = apiClient(doomed.url, env.ADMIN_API_KEY);
  await publish(api, bureauPolicy() + ACCOUNTS_STAGE);
  bureau.replies(answers({ bureauScore: 700 }), hangs, answers({ openAccounts: 2 }));
  const { application } = await api.submit({
    product: 'bureau-loan',
    fields: FIELDS,
    waitSeconds: 0,
  });
  await expect.poll(() => bureau.requests.length).toBe(2);
  doomed.child.kill('SIGKILL');
  await doomed.ended;

  const heir = await startTestServer({ env });
  onTestFinished(() => heir.stop());
  // Spares the wait for the dead server's lease.
  await heir.services.db.update(segmentJobs).set({ dueAt: new Date(0) });
  const outcome = async () =>
    (await read(application, 'decision { outcome }', heir.admin)).decision;
  await expect.poll(outcome).toEqual({ outcome: 'APPROVED' });
  const [first, lost, again, ...more] = bureau.requests.map(({ headers, body }) => ({
    key: headers['idempotency-key'],
    body,
  }));
  expect([again, more]).toEqual([lost, []]);
  expect(lost.key).not.toBe(first.key);
});
