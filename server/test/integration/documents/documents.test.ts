import { createHash } from 'node:crypto';
import { sql } from 'drizzle-orm';
import { afterAll, expect, test } from 'vitest';
import { startTestServer } from '../../support/server.ts';
import { paySlip, pdf, STATEMENT } from '../../unit/documents/support.ts';
import { answer, read, refusalOf, submitted } from '../desk/support.ts';
import { attach, documentedCase, documentsOnceRead, get, publishDocumented } from './support.ts';

const server = await startTestServer();
afterAll(() => server.stop());
await publishDocumented(server);
const [partner, stranger, reviewer, auditor] = await Promise.all(
  ['PARTNER', 'PARTNER', 'REVIEWER', 'AUDITOR'].map((role, at) => server.as(role, `Key ${at}`)),
);
const SLIP = await paySlip();
const FIGURES = `figures { number label amount source
  proposals { field declared value gap obstacle } }`;

const newCase = (amount = 1000) => submitted(partner, documentedCase(amount));
const runOf = async (application) =>
  (await read(reviewer, application, 'run { id status pause { id actions } }')).run;

async function accept(api, { id }, run, figure, field = 'annualIncome') {
  const { it } = await api.query(
    `mutation ($id: ID!, $input: DocumentProposalAcceptInput!) {
      it: documentProposalAccept(id: $id, input: $input) { userErrors { code } }
    }`,
    { id, input: { figure, field, pauseId: run.pause.id, waitSeconds: 60 } },
  );
  return it.userErrors.map(({ code }) => code);
}

test('a document comes back byte for byte, as a download, and each look is logged', async () => {
  const application = await newCase();
  const attached = await attach(partner, application, 'identity', SLIP, '../Zoë\u202egpj.exe');
  expect(attached).toMatchObject({
    http: 201,
    fileName: 'Zoëgpj.exe.pdf',
    mediaType: 'application/pdf',
    sha256: createHash('sha256').update(SLIP).digest('hex'),
    status: 'STORED',
  });
  expect(await attach(partner, application, 'identity', SLIP)).toEqual({ ...attached, http: 200 });
  const response = await get(reviewer, `/api/documents/${attached.id}`);
  expect(Buffer.from(await response.arrayBuffer())).toEqual(SLIP);
  expect(response.headers.get('content-disposition')).toMatch(/^attachment;/);
  await server.services.auditLog.catchUp();
  const { auditEvents } = await reviewer.query(
    `{ auditEvents(applicationId: "${application.id}") { nodes { type } } }`,
  );
  const types = auditEvents.nodes.map(({ type }) => type).filter((it) => it.startsWith('doc'));
  expect(types.sort()).toEqual(['document.attached', 'document.opened']);
});

test.each([
  ['a kind that is not known', 'payslip', SLIP, 400, /one of pay_slip, bank_statement/],
  ['an empty file', 'other', '', 400, /empty/],
  ['a web page', 'other', '<html>a, b</html>', 415, /not a PDF/],
  ['a zip archive', 'other', 'PK\x03\x04, x', 415, /not a PDF/],
  ['a file over the limit', 'other', Buffer.alloc(20_000_001, 'a,'), 413, /20/],
])('%s is refused', async (_, kind, body, http, message) => {
  const application = await newCase();
  expect(await attach(partner, application, kind, body, 'file.pdf')).toMatchObject({
    http,
    message: expect.stringMatching(message),
  });
  expect(await read(reviewer, application, 'documents { id }')).toEqual({ documents: [] });
});

test('a partner sees only what it attached, and an auditor nothing of the contents', async () => {
  const application = await newCase();
  const own = await attach(partner, application, 'bank_statement', STATEMENT, 'own.csv');
  const internal = await attach(reviewer, application, 'other', SLIP, 'internal.pdf');
  const listed = (api) => documentsOnceRead(api, application, 'fileName figures { amount }');
  expect(await listed(partner)).toEqual([{ fileName: 'own.csv', figures: null }]);
  expect(await listed(auditor)).toEqual(Array(2).fill({ fileName: null, figures: null }));
  const status = async (api, { id }) => (await get(api, `/api/documents/${id}`)).status;
  expect([
    await status(partner, own),
    await status(partner, internal),
    await status(stranger, own),
    await status(auditor, own),
    (await attach(stranger, application, 'other', SLIP)).http,
    (await attach(auditor, application, 'other', SLIP)).http,
  ]).toEqual([200, 404, 404, 403, 404, 403]);
});

test('a required document holds the case, which is assessed again once it is attached', async () => {
  expect((await newCase(5000)).decision.outcome).toBe('APPROVED');
  const application = await newCase(6000);
  const state = () => read(partner, application, 'missingDocuments decision { outcome }');
  await attach(partner, application, 'identity', SLIP);
  expect(await state()).toEqual({ missingDocuments: ['pay_slip'], decision: null });
  expect(await refusalOf(reviewer, await runOf(application), 'APPROVE')).toHaveLength(1);
  await attach(partner, application, 'pay_slip', SLIP);
  await expect
    .poll(() => read(reviewer, application, 'assessment { holds { code } } run { status }'))
    .toEqual({ assessment: { holds: [] }, run: { status: 'WAITING' } });
  await answer(reviewer, await runOf(application), 'APPROVE');
  expect(await state()).toEqual({ missingDocuments: [], decision: { outcome: 'APPROVED' } });
  const { replay } = await read(reviewer, application, 'replay { matches }');
  expect(replay).toEqual([{ matches: true }, { matches: true }]);
});

test('a figure is a proposal, and changes nothing until a person accepts it', async () => {
  const application = await newCase(28000);
  const document = await attach(partner, application, 'pay_slip', SLIP, 'March.pdf');
  const [{ figures }] = await documentsOnceRead(reviewer, application, FIGURES);
  expect(figures.slice(0, 2)).toMatchObject([
    {
      label: 'Gross pay',
      amount: '4250',
      source: 'page 1, line 7',
      proposals: [{ field: 'annualIncome', declared: '60000', value: '51000', gap: '-9000' }],
    },
    { proposals: [{ value: null, obstacle: 'It is the total so far this year.' }] },
  ]);
  const state = () => read(reviewer, application, 'fields assessment { reasons { code } }');
  await expect.poll(state).toMatchObject({ assessment: { reasons: [{ code: 'LARGE' }] } });
  await expect.poll(() => runOf(application)).toMatchObject({ status: 'WAITING' });
  const run = await runOf(application);
  expect(await accept(reviewer, document, run, 2)).toEqual(['NOT_ALLOWED']);
  expect(await accept(reviewer, document, run, 9)).toEqual(['NOT_FOUND']);
  expect(await accept(reviewer, document, run, 1, 'requestedAmount')).toEqual(['NOT_FOUND']);
  expect(Number((await state()).fields.annualIncome)).toBe(60000);

  expect(await accept(reviewer, document, run, 1)).toEqual([]);
  const { fields, assessment } = await state();
  expect(Number(fields.annualIncome)).toBe(51000);
  expect(assessment.reasons).toContainEqual({ code: 'LOW_INCOME' });
  const { fieldVersions } = await read(reviewer, application, 'fieldVersions { evidence }');
  expect(fieldVersions[1].evidence).toBe(
    'Gross pay in March.pdf, page 1, line 7. 4250 a month is 51000 a year. The document names no ' +
      `currency, so this takes it to be in USD. SHA-256 ${document.sha256}`,
  );
});

test("a statement's figures meet their fields, unless it is in another currency", async () => {
  const application = await newCase();
  await attach(partner, application, 'bank_statement', STATEMENT);
  await attach(partner, application, 'bank_statement', STATEMENT.replace('Amount', 'Amount (EUR)'));
  const [plain, euros] = await documentsOnceRead(reviewer, application, FIGURES);
  expect(plain.figures.map(({ proposals }) => proposals)).toMatchObject([
    [{ field: 'annualIncome', value: '38639.88', gap: '-21360.12' }],
    [{ field: 'monthlyExpenses', value: '1462.5', declared: null, gap: null }],
    [],
  ]);
  expect(euros.figures[0].proposals).toMatchObject([
    { value: null, obstacle: 'The document is in EUR, and the application in USD.' },
  ]);
});

test('a scanned, locked or broken file says so, and stays attached', async () => {
  const application = await newCase();
  const files = [await pdf(''), await paySlip({ userPassword: 'secret' }), SLIP.subarray(0, 700)];
  for (const file of files) await attach(partner, application, 'pay_slip', file);
  const documents = await documentsOnceRead(partner, application, 'status problem url');
  expect(documents).toMatchObject(
    ['SCANNED', 'LOCKED', 'BROKEN'].map((problem) => ({ status: 'UNREADABLE', problem })),
  );
  expect(Buffer.from(await (await get(partner, documents[2].url)).arrayBuffer())).toEqual(files[2]);
});

test('a reading that a dead server left is taken up, but not for ever', async () => {
  const application = await newCase();
  const left = [];
  for (const attempts of [1, 3]) {
    const { id } = await attach(
      partner,
      application,
      'other',
      `${STATEMENT}${'\n'.repeat(attempts)}`,
    );
    left.push([id.replace(/^\w+?_/, ''), attempts]);
  }
  await documentsOnceRead(partner, application, 'id');
  for (const [id, attempts] of left) {
    await server.services.db.execute(sql`update documents set status = 'READING', reading = null,
      attempts = ${attempts}, leased_until = now() where id = ${id}`);
  }
  expect(await documentsOnceRead(partner, application, 'status problemMessage')).toEqual([
    { status: 'READ', problemMessage: null },
    { status: 'UNREADABLE', problemMessage: expect.stringContaining('failed 3 times') },
  ]);
});
