import { describe, expect, onTestFinished, test } from 'vitest';
import { parseCaseFile } from '../../../src/evidence/case-file/parse.ts';
import { verifyCaseFile } from '../../../src/evidence/verify/case-file.ts';
import { startTestServer } from '../../support/server.ts';
import { everythingStored } from '../../support/stored.ts';
import { startDraft } from '../assistant/support.ts';
import { read } from '../desk/support.ts';
import { get } from '../documents/support.ts';
import { asOwner, copyOf, messagesOf, uuidOf, verify } from './support.ts';
import { PRIVATE, wholeCase, wholeDeployment } from './whole-case.ts';

const { bureau, env } = await wholeDeployment();
const first = await startTestServer({ env: { ...env, LOG_LEVEL: 'debug' } });
const { application, slip } = await wholeCase(first);
const [file, auditorsFile] = [
  await caseFileOf(first.admin),
  await caseFileOf(await first.as('AUDITOR')),
];
const stored = await everythingStored(first.services.db);
await first.stop();
bureau.stop();
const original = { env, vault: first.services.vault };

async function caseFileOf(api) {
  const { it } = await api.query(
    `mutation { it: caseFileCreate(applicationId: "${application.id}") { caseFile { document } } }`,
  );
  return it.caseFile.document;
}

async function faultsOf(document) {
  const parsed = parseCaseFile('case.json', JSON.stringify(document));
  return messagesOf(await verifyCaseFile(parsed, { key: null, saved: [], seed: null }, null));
}

async function startCopy(settings) {
  const server = await startTestServer({ env: { ...(await copyOf(original)).env, ...settings } });
  onTestFinished(() => server.stop());
  return server;
}

test('nothing private of a whole case is in any table or log line', () => {
  expect(stored).toMatch(/repayment.recorded/);
  // The submitter's own reference is in clear, until an erasure.
  expect(
    PRIVATE.exec(stored.replace('MARKED-1', '') + first.logLines.join(''))?.[0],
  ).toBeUndefined();
});

describe('the case file', () => {
  test('holds what the decision drew on, and what followed it', async () => {
    const { summary, sanctionsLists } = file.contents;
    const named = expect.stringContaining('Zoë Quillfeather');
    expect(Object.values(sanctionsLists)).toMatchObject([{ name: 'Fraud', version: 1 }]);
    expect(summary).toMatchObject({
      disposition: { outcome: 'COUNTEROFFERED', terms: { amount: '6000', termMonths: 12 } },
      documents: [
        { fileName: 'MARKED.pdf', sha256: slip.sha256 },
        { kind: 'bank_statement', figures: { 2: { amount: '4757.49', source: 'line 5' } } },
      ],
      screenings: [
        {
          status: 'match',
          listVersions: Object.keys(sanctionsLists),
          matches: [{ entry: named, score: 1 }],
          ruling: { verdict: 'cleared', comment: 'MARKED passport' },
        },
        { status: 'clear' },
      ],
      serviceCalls: [{ sent: ['fullName'], answers: { bureauScore: '620' }, modelVersion: 'v7' }],
      offer: { status: 'ACCEPTED' },
      repayments: [{ kind: 'PAID', date: '2024-02-01', isVoided: false }],
      notices: [{ deliveryMethod: 'POST', wordings: [{ text: named, wasDelivered: true }] }],
      drafts: [{ kind: 'memo', outcome: 'approved', finalText: named }],
    });
    expect(summary.summaries[0]).toMatchObject({ subject: 'referral', text: expect.any(String) });
    expect(await faultsOf(file)).toBe('');
  });

  test("that an auditor makes has the same records, and nobody's words", async () => {
    expect(JSON.stringify(auditorsFile)).not.toMatch(PRIVATE);
    expect(auditorsFile.contents.summary).toMatchObject({
      documents: [{ kind: 'pay_slip', fileName: null, figures: [] }, {}],
      screenings: [{ matches: null, ruling: { verdict: 'cleared' } }, {}],
      notices: [{ wordings: [{ text: null }] }],
    });
    expect(await faultsOf(auditorsFile)).toBe('');
  });

  test.each([
    'documents',
    'screenings',
    'serviceCalls',
    'summaries',
    'repayments',
    'notices',
    'drafts',
  ])('fails with one of its %s left out', async (part) => {
    const changed = structuredClone(file);
    changed.contents.summary[part].shift();
    expect(await faultsOf(changed)).toContain(`summary.${part}.0`);
  });
});

test('verify passes the database, and catches each change to what stands beside the log', async () => {
  const { db, verify: check } = await copyOf(original);
  expect(messagesOf(await check())).toBe('');
  const SLIP = `where id = '${uuidOf(slip)}'`;
  const [document, notice, loan] = ['in the document', 'in the notice', 'offer or repayments'];
  for (const [table, change, message] of [
    ['documents', `delete from documents ${SLIP}`, `has lost the document ${slip.id}`],
    ['documents', `update documents set id = gen_random_uuid() ${SLIP}`, 'no event attached'],
    ['documents', `update documents set kind = 'identity' ${SLIP}`, document],
    ['documents', 'update documents set is_internal = false', document],
    ['documents', 'update documents set reading = null', document],
    ['document_contents', `delete from document_contents ${SLIP}`, document],
    ['document_contents', 'update document_contents set file = coalesce(entries, file)', document],
    ['document_contents', 'update document_contents set entries = null', document],
    ['notices', 'delete from notices', 'has lost the notice'],
    ['notices', "update notices set due_at = due_at + '1 day'", notice],
    ['notices', "update notices set delivered_at = delivered_at - interval '1 day'", notice],
    ['notices', 'update notices set issue_id = null', notice],
    ['offers', "update offers set status = 'EXPIRED'", loan],
    ['repayments', "update repayments set amount = '1'", loan],
    ['sanctions_lists', "update sanctions_lists set status = 'RETIRED'", 'should be LIVE'],
    ['sanctions_lists', 'update sanctions_lists set entry_count = 0', 'the event that loaded'],
    ['sanctions_lists', 'delete from sanctions_lists', 'Fraud is missing'],
    ['sanctions_list_chunks', 'delete from sanctions_list_chunks', 'lost or changed'],
  ]) {
    await asOwner(db, `create table kept as table ${table}; ${change}`);
    expect(messagesOf(await check()), change).toContain(message);
    await asOwner(db, `delete from ${table}; insert into ${table} table kept; drop table kept`);
  }
  expect(messagesOf(await check())).toBe('');
});

test('retention counts from the last dealing with the applicant, not from a look at the case', async () => {
  const { admin, services } = await startCopy();
  await caseFileOf(admin);
  const [{ recordedAt }] = await services.db.execute(
    `select body::json ->> 'at' as "recordedAt" from audit_events where type = 'repayment.recorded'`,
  );
  expect(await read(admin, application, 'retainedUntil')).toEqual({ retainedUntil: recordedAt });
});

test('erasure reaches every record of a whole case, and the evidence still verifies', async () => {
  const { admin, services } = await startCopy();
  const draft = await startDraft(admin, application);
  const everything = () =>
    read(
      admin,
      application,
      `externalId fields documents { fileName } notices { warnings } runs {
        state transitions { comment } summaries { text } drafting { versions { text } }
        screenings { matches { name } ruling { comment } } }`,
    ).then(JSON.stringify);
  const [{ htmlUrl }] = (await read(admin, application, 'notices { htmlUrl }')).notices;
  const downloads = () =>
    Promise.all(
      [`/api/documents/${slip.id}`, new URL(htmlUrl).pathname].map(
        async (path) => (await get(admin, path)).status,
      ),
    );
  expect(await everything()).toMatch(PRIVATE);
  expect(await downloads()).toEqual([200, 200]);

  await admin.query(`mutation { applicationErase(id: "${application.id}") { __typename } }`);
  expect(await everything()).not.toMatch(PRIVATE);
  expect(await everything()).not.toMatch(/"text":"/);
  expect(await downloads()).toEqual([404, 410]);
  expect(await read(admin, draft, 'status')).toEqual({ status: 'CANCELLED' });
  expect(await services.db.execute('select from document_contents')).toHaveLength(0);
  const erased = await caseFileOf(admin);
  expect(JSON.stringify(erased)).not.toMatch(PRIVATE);
  expect(erased.contents.summary.repayments).toEqual(file.contents.summary.repayments);
  expect(await faultsOf(erased)).toBe('');
  expect(messagesOf(await verify(services.db, services.vault))).toBe('');
});
