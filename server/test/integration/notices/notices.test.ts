import { notices } from '@lendgraph/db';
import { eq } from 'drizzle-orm';
import { afterAll, describe, expect, test } from 'vitest';
import { rowId } from '../../../src/support/ids.ts';
import { approvedCase, borderlineCase, declinedCase, heldCase } from '../../support/cases.ts';
import { newDeployment, startTestServer } from '../../support/server.ts';
import { everythingStored } from '../../support/stored.ts';
import { answer, contest, read, submitted } from '../desk/support.ts';
import {
  APPLICANT,
  act,
  declinedLoan,
  get,
  htmlOf,
  LENDER,
  noticeFor,
  noticesOf,
  pdfOf,
  REPORT,
  referredLoan,
  setLender,
  setTemplate,
} from './support.ts';

const server = await startTestServer({
  env: { ...(await newDeployment()), RETENTION_MONTHS: '0' },
});
afterAll(() => server.stop());
const { admin } = server;
const { db } = server.services;
const [partner, reviewer] = [await server.as('PARTNER'), await server.as('REVIEWER')];

const DAY_MS = 86_400_000;
const BY_POST = 'input: { method: POST }';
const ASK = { message: 'Please send a payslip.', requestFields: ['annualIncome'] };
const textsOf = ({ reasons }) => reasons.map(({ text }) => text);
const latestOf = async ({ application }) => (await noticesOf(partner, application)).at(-1);
const request = () => noticeFor(partner, referredLoan(), reviewer, 'REQUEST_INFORMATION', ASK);
const counteroffer = () =>
  noticeFor(partner, referredLoan(REPORT), reviewer, 'COUNTEROFFER', { terms: { amount: '8000' } });

async function eventsOf({ application }) {
  const { auditEvents } = await admin.query(
    `{ auditEvents(applicationId: "${application.id}", first: 200) { nodes { type } } }`,
  );
  return auditEvents.nodes.map(({ type }) => type).filter((it) => /^notice|revealed/.test(it));
}

test("until the lender's details are set a notice is a draft, and cannot be delivered", async () => {
  const notice = await noticeFor(partner, declinedLoan(REPORT));
  expect(await htmlOf(partner, notice)).toContain('DRAFT. Do not send');
  expect((await act(partner, 'noticeDeliveryRecord', notice, BY_POST)).userErrors).toMatchObject([
    { code: 'NOT_ALLOWED', message: expect.stringContaining('lenderDetailsUpdate') },
  ]);
  expect(await setLender(admin, { ...LENDER, name: ' ', bureauPhone: '1' })).toMatchObject([
    { code: 'REQUIRED', field: ['name'] },
    { code: 'REQUIRED', field: ['bureauName'] },
  ]);
  expect(await setLender(admin)).toEqual([]);
  expect(await htmlOf(partner, notice)).not.toContain('DRAFT');
  expect(await latestOf(notice)).toMatchObject({ warnings: [], isIssued: true });
});

describe('what a notice says', () => {
  test('a decline gives its reasons, the parties and the credit report, as HTML and PDF', async () => {
    const notice = await noticeFor(partner, declinedLoan(REPORT));
    expect(notice).toMatchObject({ kind: 'DECLINE', status: 'DUE', warnings: [] });
    const codes = notice.reasons.map(({ code }) => code);
    expect(codes).toEqual([
      'CREDIT_HISTORY_WEAK',
      'TOO_MANY_INQUIRIES',
      'PUBLIC_RECORD',
      'AMOUNT_HIGH',
    ]);
    const parts = [
      ...textsOf(notice),
      APPLICANT.fullName,
      LENDER.name,
      LENDER.regulatorName,
      LENDER.regulatorAddress,
      'USD 12,000.00',
      'Equal Credit Opportunity Act',
      'made automatically',
      '640',
      '300 to 850',
      '15 January 2026',
      'Sample Scoring',
      '800-555-0100',
      '60 days',
      'Few accounts',
      'Many inquiries',
    ];
    for (const text of [await htmlOf(partner, notice), await pdfOf(partner, notice)]) {
      for (const part of parts) expect(text).toContain(part);
      expect(text).not.toContain('Old debt');
    }
  });

  test("a counteroffer gives the offer's own figures", async () => {
    const notice = await counteroffer();
    const { offer } = await read(
      partner,
      notice.application,
      'offer { terms { apr monthlyPayment } }',
    );
    const text = await pdfOf(partner, notice);
    expect(notice.kind).toBe('COUNTEROFFER');
    expect(text).toContain('Amount USD 8,000.00');
    expect(text).toContain(`(APR) ${(offer.terms.apr * 100).toFixed(2)}%`);
    expect(text).toContain(`Monthly payment USD ${Number(offer.terms.monthlyPayment).toFixed(2)}`);
    expect(text).toContain('The purpose of the loan carries a higher risk');
    expect(text).toContain('Your credit score 690');
  });

  test('a request says what is missing, by when, and what happens otherwise', async () => {
    const notice = await request();
    const { pause } = await read(partner, notice.run, 'pause { request { dueAt } }');
    const text = await pdfOf(partner, notice);
    expect(notice).toMatchObject({ kind: 'INFORMATION_REQUEST', reasons: [] });
    expect(Math.abs(Date.parse(notice.dueAt) - Date.parse(pause.request.dueAt))).toBeLessThan(1000);
    expect(text).toMatch(/Please send a payslip\. • Annual income.*no further consideration/);
    expect(text).toContain(`at ${notice.dueAt.slice(11, 16)} UTC`);
    expect(text).not.toContain('credit report');
  });

  test('an approval and a referral have none', async () => {
    for (const input of [approvedCase(), borderlineCase()]) {
      expect(await noticesOf(partner, await submitted(partner, input))).toEqual([]);
    }
  });

  test("a reviewer's decline has the reviewer's reasons and the score's factors, and no comment", async () => {
    const given = { reasonCodes: ['PAST_DELINQUENCY', 'LOW_RISK_SCORE'], comment: 'SECRET' };
    const notice = await noticeFor(partner, referredLoan(), reviewer, 'DECLINE', given);
    const codes = notice.reasons.map(({ code }) => code);
    expect(codes).toEqual([
      'PAST_DELINQUENCY',
      'CREDIT_HISTORY_WEAK',
      'LOAN_PURPOSE',
      'AMOUNT_HIGH',
    ]);
    expect(await htmlOf(partner, notice)).not.toMatch(/SECRET|cut-off|automatically/);
  });

  test('a sanctions hit reads exactly as an unfinished identity check does', async () => {
    const wordings = [];
    for (const fields of [{}, { sanctionsHit: false, kycPassed: false }]) {
      const notice = await noticeFor(
        partner,
        heldCase(fields, { externalId: 'x' }),
        reviewer,
        'DECLINE',
      );
      wordings.push([notice.reasons, notice.warnings, await htmlOf(partner, notice)]);
    }
    expect(wordings[0]).toEqual(wordings[1]);
    expect(wordings[0][2]).toContain('Identity and background checks could not be completed');
  });

  test.each([
    ['a score that was used', declinedCase(), true],
    ['no score', declinedCase({ creditScore: undefined }), false],
    ['a decline before scoring', declinedCase({ kycPassed: false }), false],
  ])('the credit-report section, for %s', async (_, input, isThere) => {
    const notice = await noticeFor(partner, input);
    expect((await htmlOf(partner, notice)).includes('Your credit report')).toBe(isThere);
    expect(notice.warnings.join().includes("lacks the score's date")).toBe(isThere);
  });

  test("the lender's usual bureau stands in, but never under another bureau's name", async () => {
    await setLender(admin, { ...LENDER, bureauName: 'Usual Bureau', bureauPhone: '555-0199' });
    const html = async (fields) => htmlOf(partner, await noticeFor(partner, declinedLoan(fields)));
    expect(await html({})).toMatch(/Usual Bureau.*555-0199/);
    expect(await html({ bureauName: 'Other Bureau' })).not.toMatch(/Usual Bureau|555-0199/);
    await setLender(admin);
  });

  test('a name that the PDF cannot show is spelled out and warned of, and markup stays text', async () => {
    const fields = { fullName: '李明', address: '# <b>1</b> *Way* {{ date }}', ...REPORT };
    const notice = await noticeFor(partner, declinedLoan(fields));
    expect(notice.warnings).toEqual([expect.stringContaining('cannot show some characters')]);
    expect(await htmlOf(partner, notice)).toContain(
      '李明<br># &lt;b&gt;1&lt;/b&gt; *Way* {{ date }}',
    );
    expect(await pdfOf(partner, notice)).toContain('Dear LiMing [U+674E U+660E],');
  });
});

describe('delivery', () => {
  test('is recorded once, and the first counts', async () => {
    const notice = await noticeFor(partner, declinedCase());
    const first = (await act(partner, 'noticeDeliveryRecord', notice, BY_POST)).notice;
    expect(first).toMatchObject({ status: 'DELIVERED', deliveryMethod: 'POST', isIssued: true });
    const again = await act(partner, 'noticeDeliveryRecord', notice, 'input: { method: EMAIL }');
    expect(again.notice).toEqual(first);
    expect(await eventsOf(notice)).toEqual(['notice.created', 'notice.issued', 'notice.delivered']);
    for (const mutation of ['noticeReissue', 'noticeEmail']) {
      expect((await act(reviewer, mutation, notice)).notice).toBeNull();
    }
  });

  test.each([2, -2])('cannot be dated %i days from now', async (days) => {
    const notice = await noticeFor(partner, declinedCase());
    const at = new Date(Date.now() + days * DAY_MS).toISOString();
    const input = `input: { method: POST, deliveredAt: "${at}" }`;
    expect((await act(partner, 'noticeDeliveryRecord', notice, input)).userErrors).toMatchObject([
      { code: 'INVALID', field: ['deliveredAt'] },
    ]);
  });

  test('is due 30 days after the application arrived, or what was asked for did', async () => {
    const plain = await noticeFor(partner, declinedCase());
    const { createdAt } = await read(partner, plain.application, 'createdAt');
    expect(Math.abs(Date.parse(plain.dueAt) - Date.parse(createdAt) - 30 * DAY_MS)).toBeLessThan(
      1000,
    );

    const asked = await request();
    const before = Date.now();
    const run = await answer(partner, asked.run, 'SUPPLY_INFORMATION', {
      fields: { annualIncome: 64000 },
    });
    const after = Date.now();
    await answer(reviewer, run, 'DECLINE', { comment: 'No' });
    const [first, second] = await noticesOf(partner, asked.application);
    expect(first).toMatchObject({ status: 'NOT_NEEDED', notNeededBecause: 'ANSWERED' });
    expect(second).toMatchObject({ kind: 'DECLINE', status: 'DUE' });
    expect(Date.parse(second.dueAt) - 30 * DAY_MS).toSatisfy((at) => at >= before && at <= after);
  });

  test('is no longer owed after a withdrawal, an acceptance, a won contest or a waiver', async () => {
    const withdrawn = await request();
    await answer(partner, withdrawn.run, 'WITHDRAW');
    const taken = await counteroffer();
    const { offer } = await read(partner, taken.application, 'offer { id }');
    await partner.query(`mutation { offerAccept(id: "${offer.id}") { __typename } }`);
    const overturned = await noticeFor(partner, declinedCase());
    const { run } = await contest(partner, overturned.application);
    await answer(reviewer, run, 'APPROVE', { comment: 'Fine' });
    const waived = await noticeFor(partner, declinedCase());
    await act(admin, 'noticeWaive', waived, 'comment: "A test application"');
    const found = await Promise.all([withdrawn, taken, overturned, waived].map(latestOf));
    expect(found.map((it) => it.notNeededBecause)).toEqual([
      'CLOSED',
      'OFFER_ACCEPTED',
      'OVERTURNED',
      'WAIVED',
    ]);
  });

  test('a lost contest has its own notice, and the first keeps its reasons', async () => {
    const first = await noticeFor(partner, declinedCase());
    const { run } = await contest(partner, first.application);
    await answer(reviewer, run, 'DECLINE', { comment: 'No', reasonCodes: ['KYC_FAILED'] });
    const [before, second] = await noticesOf(partner, first.application);
    expect(before).toMatchObject({ status: 'DUE', reasons: first.reasons });
    expect(textsOf(second)).toEqual(['Identity could not be verified', ...textsOf(first)]);
    expect(await htmlOf(partner, second)).toContain('a person has looked at it again');
  });

  test("the list has the caller's own, the nearest deadline first, by status and in pages", async () => {
    const other = await server.as('PARTNER', 'Another partner');
    const [due, late] = [
      await noticeFor(other, declinedCase()),
      await noticeFor(other, declinedCase()),
    ];
    const dueAt = new Date(Date.now() - DAY_MS);
    await db
      .update(notices)
      .set({ dueAt })
      .where(eq(notices.id, rowId('Notice', late.id)));
    const list = async (api, args) =>
      (
        await api.query(
          `{ notices(${args}) { totalCount nodes { id status } pageInfo { endCursor } } }`,
        )
      ).notices;
    const page = await list(other, 'first: 1, status: [DUE, OVERDUE]');
    expect(page).toMatchObject({ totalCount: 2, nodes: [{ id: late.id, status: 'OVERDUE' }] });
    expect((await list(other, `after: "${page.pageInfo.endCursor}"`)).nodes).toEqual([
      { id: due.id, status: 'DUE' },
    ]);
    expect((await list(reviewer, 'status: [OVERDUE]')).totalCount).toBe(1);
    expect((await list(partner, 'status: [OVERDUE]')).totalCount).toBe(0);
  });
});

describe('templates', async () => {
  const { noticeTemplates } = await admin.query('{ noticeTemplates { kind source } }');
  const [{ kind, source }] = noticeTemplates;
  afterAll(() => setTemplate(admin, { kind, source: null }));

  test('a change reaches the notices not yet issued, and one that is reissued', async () => {
    const [issued, waiting] = [
      await noticeFor(partner, declinedCase()),
      await noticeFor(partner, declinedCase()),
    ];
    const before = await htmlOf(partner, issued);
    const edited = { kind, source: source.replace('Dear', 'Hello'), basedOn: 0 };
    expect(await setTemplate(admin, edited)).toEqual([]);
    expect(await setTemplate(admin, edited)).toMatchObject([{ code: 'CONFLICT' }]);
    expect(await htmlOf(partner, waiting)).toContain('Hello Applicant');
    expect(await htmlOf(partner, issued)).toBe(before);
    await act(reviewer, 'noticeReissue', issued);
    expect(await htmlOf(partner, issued)).toContain('Hello Applicant');
  });

  test('a faulty one is refused, and one that fails on a real case gives way to the shipped one', async () => {
    expect(await setTemplate(admin, { kind, source: 'No.' })).toMatchObject([
      { code: 'INVALID', field: ['source'] },
    ]);
    const partial = `{% if product.key == "personal-loan" %}${source}{% endif %}`;
    expect(await setTemplate(admin, { kind, source: partial })).toEqual([]);
    const notice = await noticeFor(partner, declinedCase());
    expect(notice.warnings[0]).toMatch(/template failed.*leaves out lender\.name/);
    expect(await htmlOf(partner, notice)).toContain(textsOf(notice)[0]);
  });
});

describe('privacy', () => {
  test('only its partner and staff who may see the applicant can read a notice', async () => {
    const notice = await noticeFor(partner, declinedLoan());
    const [stranger, auditor] = [
      await server.as('PARTNER', 'A stranger'),
      await server.as('AUDITOR'),
    ];
    const statuses = [];
    for (const api of [{ key: 'none' }, stranger, auditor, partner, reviewer]) {
      statuses.push((await get(api, notice.htmlUrl)).status);
    }
    expect(statuses).toEqual([401, 404, 403, 200, 200]);
    expect(await eventsOf(notice)).toEqual([
      'notice.created',
      'notice.issued',
      'application.revealed',
    ]);
    expect(await stranger.query(`{ node(id: "${notice.id}") { id } }`)).toEqual({ node: null });
    expect((await act(stranger, 'noticeDeliveryRecord', notice, BY_POST)).userErrors).toMatchObject(
      [{ code: 'NOT_FOUND' }],
    );
  });

  test('a notice is stored encrypted, and erased with its application', async () => {
    const notice = await noticeFor(partner, declinedLoan({ fullName: 'Quillfeather' }));
    expect(await htmlOf(partner, notice)).toContain('Quillfeather');
    const stored = (await everythingStored(db)) + server.logLines.join();
    expect(stored).not.toMatch(
      new RegExp(`Quillfeather|${Buffer.from('Quillfeather').toString('hex')}`),
    );
    await admin.query(
      `mutation { applicationErase(id: "${notice.application.id}") { __typename } }`,
    );
    expect((await get(partner, notice.pdfUrl)).status).toBe(410);
    expect(await latestOf(notice)).toMatchObject({
      notNeededBecause: 'ERASED',
      reasons: notice.reasons,
    });
  });
});

test('two servers make one notice of each decline, though nobody asks for them', async () => {
  const second = await startTestServer({ env: server.env });
  const before = await db.$count(notices);
  await Promise.all(Array.from({ length: 20 }, () => partner.submit(declinedCase())));
  await expect.poll(() => db.$count(notices)).toBe(before + 20);
  await Promise.all([server, second].map(({ services }) => services.notices.catchUp()));
  await second.stop();
  expect(await db.$count(notices)).toBe(before + 20);
});
