import { createHash } from 'node:crypto';
import { once } from 'node:events';
import { request } from 'node:http';
import {
  applications,
  auditEvents,
  backtests,
  dataKeys,
  uploadChunks,
  uploads,
} from '@lendgraph/db';
import { eq } from 'drizzle-orm';
import { afterAll, expect, test } from 'vitest';
import { approvedCase } from '../../support/cases.ts';
import { startTestServer } from '../../support/server.ts';
import { signedIn } from '../../support/sign-in.ts';
import {
  cancel,
  FINTECH,
  finished,
  HEADER,
  read,
  row,
  STRICTER,
  start,
  upload,
} from './support.ts';

const server = await startTestServer();
afterAll(() => server.stop());
const { db } = server.services;
const officer = await server.as('COMPLIANCE');
const submit = (creditScore) => server.admin.submit(approvedCase({ creditScore, race: 'Zorbian' }));
const stored = (await Promise.all([400, 620, 680, 800].map(submit))).map((it) => it.application);

test('on stored applications, the baseline agrees with the live runs and the changes are listed', async () => {
  const backtest = await finished(officer, { source: STRICTER });
  expect(stored.map(({ assessment }) => assessment.recommendation)).toEqual([
    'DECLINE',
    'REVIEW',
    'APPROVE',
    'APPROVE',
  ]);
  expect(backtest).toMatchObject({
    status: 'COMPLETED',
    cases: 'APPLICATIONS',
    rowsDone: 4,
    rowsTotal: 4,
    baseline: { number: 1 },
  });
  expect(backtest.report).toMatchObject({
    baseline: { approved: 2, declined: 1, review: 1 },
    candidate: { approved: 1, declined: 1, review: 2, repayment: null },
    changes: {
      count: 1,
      cases: [
        {
          application: { id: stored[2].id },
          before: { outcome: 'APPROVE', score: stored[2].assessment.score },
          after: { outcome: 'REVIEW', reasons: ['BORDERLINE_SCORE'] },
        },
      ],
    },
  });
  expect(await db.$count(applications)).toBe(4);
  expect(JSON.stringify(await db.select().from(backtests))).not.toContain('Zorbian');

  const hash = createHash('sha256').update(STRICTER).digest('hex');
  const lists = await officer.query(`{
    own: backtests(product: "fintech", hash: "${hash}") { totalCount nodes { id } }
    other: backtests(product: "basic") { totalCount } }`);
  expect(lists).toEqual({
    own: { totalCount: 1, nodes: [{ id: backtest.id }] },
    other: { totalCount: 0 },
  });
  const [event] = await db
    .select()
    .from(auditEvents)
    .where(eq(auditEvents.type, 'backtest.started'));
  expect(JSON.parse(event.body)).toMatchObject({
    actor: { role: 'COMPLIANCE' },
    data: { product: 'fintech', hash },
  });
  expect((await cancel(officer, backtest)).userErrors).toMatchObject([{ code: 'CONFLICT' }]);
});

test('a period selects, and a private field declared anew is absent, which refuses', async () => {
  const empty = await finished(officer, { source: FINTECH, createdBefore: '2001-01-01' });
  expect(empty.report.rows).toBe(0);
  const source = FINTECH.replace('    class: identifying\n', '').replace(
    '"!kycPassed"',
    `"applicantId == 'x'"`,
  );
  const { candidate } = (await finished(officer, { source })).report;
  expect(candidate.refused).toBe(4);
  expect(candidate.refusals[0]).toMatchObject({
    message: 'applicantId is required.',
    application: { id: expect.any(String) },
  });
});

test('a file is stored encrypted, mapped, tested and deleted', async () => {
  const rows =
    row(800, 'Alphan', 0).repeat(20) +
    row(800, 'Betan', 0).repeat(10) +
    row(680, 'betan', 1).repeat(10) +
    row('Gamman');
  const { id: uploadId, status } = await upload(
    officer,
    `${HEADER.replace('incomeMonthly', 'Income mthly')}\n${rows}`,
  );
  expect(status).toBe(201);
  const [chunk] = await db.select().from(uploadChunks);
  expect(chunk.encrypted.includes('Alphan')).toBe(false);

  const { backtestColumns } = await officer.query(
    `query ($source: String!, $file: BacktestFileInput!) { backtestColumns(source: $source, file: $file) {
      columns { headers problems { message } fields { field { name required } header suggestion { header } } } } }`,
    { source: STRICTER, file: { uploadId } },
  );
  expect(backtestColumns.columns.problems).toEqual([
    { message: expect.stringContaining('incomeMonthly has no column') },
  ]);
  expect(backtestColumns.columns.fields).toContainEqual({
    field: { name: 'incomeMonthly', required: true },
    header: null,
    suggestion: { header: 'Income mthly' },
  });
  expect((await start(officer, { source: STRICTER, file: { uploadId } })).userErrors).toMatchObject(
    [{ code: 'INVALID', field: ['file'] }],
  );

  const file = {
    uploadId,
    reading: { fields: [{ field: 'incomeMonthly', header: 'Income mthly' }] },
    badColumn: 'bad',
  };
  expect((await start(server.admin, { source: STRICTER, file })).userErrors).toMatchObject([
    { code: 'NOT_FOUND' },
  ]);
  const backtest = await finished(officer, { source: STRICTER, file });
  expect(backtest.report.candidate).toMatchObject({
    approved: 30,
    review: 10,
    refusals: [{ line: 42, message: 'creditScore is not a number.' }],
    repayment: {
      auc: 1,
      note: expect.stringContaining('only for loans that were granted'),
      cutOffs: [
        { score: 779, approvalRate: 0.75, badRate: 0 },
        { score: 659, approvalRate: 1, badRate: 0.25 },
      ],
    },
  });
  expect(backtest.fairLending.candidate.fields[0].groups).toContainEqual({
    value: 'Betan',
    cases: 20,
    approved: 10,
    ratio: 0.5,
    belowFourFifths: true,
  });
  expect(await read(server.admin, backtest)).toEqual({ ...backtest, fairLending: null });
  expect(await db.$count(uploadChunks)).toBe(0);
  expect(await db.$count(dataKeys, eq(dataKeys.id, uploadId))).toBe(0);
});

test('a request that cannot run is refused with its cause', async () => {
  const refusal = async (input) =>
    (await start(officer, input)).userErrors.map((it) => `${it.code} ${it.message}`)[0];
  expect(await refusal({ source: 'product: [' })).toMatch(/^INVALID Line 1/);
  expect(await refusal({ source: `${FINTECH}#\0` })).toMatch(/^INVALID .*NUL/);
  expect(await refusal({ source: FINTECH.replace('product: fintech', 'product: other') })).toMatch(
    /^REQUIRED .*Upload a file/,
  );
  expect(await refusal({ source: FINTECH.replace('class: monitoring, ', '') })).toMatch(
    /^NOT_ALLOWED race is a monitoring field/,
  );
  expect(
    await refusal({ source: FINTECH, createdFrom: '2030-01-02', createdBefore: '2030-01-01' }),
  ).toMatch(/must be later/);
  expect(await refusal({ source: FINTECH, file: { uploadId: 'none' } })).toMatch(/^NOT_FOUND/);
  const { id: uploadId } = await upload(officer, 'PK\x03\x04');
  expect(await refusal({ source: FINTECH, file: { uploadId } })).toMatch(
    /^INVALID The workbook is damaged/,
  );
});

test('a fault deep in a file fails the backtest with its cause', async () => {
  const { id: uploadId } = await upload(
    officer,
    `${HEADER}\n${row(700, 'x'.repeat(400)).repeat(1_000)}${'x'.repeat(1_500_000)}`,
  );
  const backtest = await finished(officer, { source: FINTECH, file: { uploadId } });
  expect(backtest).toMatchObject({
    status: 'FAILED',
    error: expect.stringContaining('over a million characters'),
  });
  expect(await db.$count(uploads, eq(uploads.id, uploadId))).toBe(0);
});

test.each([
  ['PARTNER', false],
  ['REVIEWER', true],
  ['AUDITOR', true],
])('%s cannot start, cancel or upload, and reading is %s', async (role, mayRead) => {
  const client = await server.as(role);
  const { id } = (await officer.query('{ backtests(first: 1) { nodes { id } } }')).backtests
    .nodes[0];
  const codeOf = async (text) => (await client.send(text)).errors?.[0].extensions.code;
  expect(await codeOf('mutation { backtestStart(input: { source: "" }) { __typename } }')).toBe(
    'FORBIDDEN',
  );
  expect(await codeOf(`mutation { backtestCancel(id: "${id}") { __typename } }`)).toBe('FORBIDDEN');
  expect(
    await codeOf('{ backtestColumns(source: "", file: { uploadId: "" }) { __typename } }'),
  ).toBe('FORBIDDEN');
  expect(await codeOf('{ backtests { totalCount } }')).toBe(mayRead ? undefined : 'FORBIDDEN');
  expect(await codeOf(`{ backtest(id: "${id}") { id } }`)).toBe(mayRead ? undefined : 'FORBIDDEN');
  expect((await client.query(`{ node(id: "${id}") { id } }`)).node).toEqual(
    mayRead ? { id } : null,
  );
  expect((await upload(client, 'a')).status).toBe(403);
});

test("an upload needs a key, or the console's cookie from its own origin", async () => {
  const person = await signedIn(server, await server.addPerson('COMPLIANCE'));
  expect((await upload({ url: server.url }, 'a')).status).toBe(401);
  expect((await upload(person, 'a', { origin: 'https://other.example' })).status).toBe(401);
  expect((await upload(person, 'a')).status).toBe(201);
  expect(await upload(person, '')).toMatchObject({
    status: 400,
    message: expect.stringContaining('empty'),
  });
});

test('uploads are bounded in size, number and age', async () => {
  const headers = { authorization: `Bearer ${server.adminKey}`, 'content-length': 200_000_001 };
  const sending = request(`${server.url}/api/backtest-uploads`, { method: 'POST', headers });
  sending.flushHeaders();
  const [response] = await once(sending, 'response');
  sending.destroy();
  expect(response.statusCode).toBe(413);

  const store = server.services.imports.uploads;
  const { principal } = await server.services.apiKeys.authenticate(server.adminKey);
  const own = () => db.$count(uploads, eq(uploads.ownerId, principal.id));
  const pieces = [Buffer.alloc(600_000), Buffer.alloc(600_000)];
  await expect(store.store(principal.id, pieces, 1e6)).rejects.toThrow('limit of 1 MB');
  expect(await own()).toBe(0);
  for (let turn = 0; turn < 7; turn++) await upload(server.admin, 'a');
  expect(await own()).toBe(5);
  await db.update(uploads).set({ expiresAt: new Date(0) });
  await store.deleteExpired();
  expect(await db.$count(uploadChunks)).toBe(0);
});
