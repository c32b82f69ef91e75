import { systemCause } from '../../../src/audit/events.ts';
import { compilePolicy } from '../../../src/policy/index.ts';
import { publishPolicy } from '../../../src/products/publish.ts';
import { newDeployment } from '../../support/server.ts';
import { paySlip, STATEMENT } from '../../unit/documents/support.ts';
import { startDraft } from '../assistant/support.ts';
import { answer, person, read, submitted } from '../desk/support.ts';
import { attach, documentsOnceRead } from '../documents/support.ts';
import { act, noticesOf, setLender } from '../notices/support.ts';
import { OWN, upload } from '../sanctions/lists.ts';
import { answers, startService } from '../scoring/stand-in.ts';

const POLICY = `
product: whole
currency: USD
fields:
  requestedAmount: { type: money, above: 0 }
  termMonths: { type: integer, min: 1, max: 60, default: 12 }
  fullName: { type: text, class: identifying }
  address: { type: text, class: identifying }
reasons:
  LISTED: { text: The name is on a list, tellApplicant: UNVERIFIED }
  UNVERIFIED: The identity could not be verified
  WEAK: The credit history is weak
stages:
  - name: screening
    screen: { reason: LISTED }
  - name: credit
    call:
      service: bureau
      send: [fullName]
      answers:
        bureauScore: { type: integer }
    rules:
      - { when: bureauScore < 650, then: refer, reason: WEAK }
pricing: { rate: 0.12 }
`;

/** Matches each private value of the whole case, as text and as a `bytea` shows it. */
export const PRIVATE = new RegExp(
  ['Quillfeather', 'MARKED', 'Salary']
    .flatMap((text) => [text, Buffer.from(text).toString('hex')])
    .join('|'),
);

export async function wholeDeployment() {
  const bureau = await startService();
  bureau.replies(answers({ bureauScore: 620 }));
  const settings = { SCORING_BUREAU_URL: bureau.url, SCORING_BUREAU_SECRET: 'secret' };
  return { bureau, env: { ...(await newDeployment()), ...settings, RETENTION_MONTHS: '0' } };
}

/** One application with every kind of record, from its screening to its repayments. */
export async function wholeCase(server) {
  const { admin, services } = server;
  await publishPolicy(services.db, compilePolicy(POLICY), 'LENDER', systemCause());
  await setLender(admin);
  await upload(admin, { 'Fraud.csv': OWN });
  const [partner, officer] = [
    await server.as('PARTNER'),
    await person(server, 'COMPLIANCE', 'Cam'),
  ];
  const fields = { requestedAmount: 10000, fullName: 'Zoë Quillfeather', address: 'MARKED road' };
  const application = await submitted(partner, {
    product: 'whole',
    externalId: 'MARKED-1',
    fields,
  });

  const slip = await attach(partner, application, 'pay_slip', await paySlip(), 'MARKED.pdf');
  await attach(admin, application, 'bank_statement', STATEMENT, 'MARKED.csv');
  await documentsOnceRead(officer, application, 'id');
  const { run } = await read(officer, application, 'run { id pause { id } }');
  const cleared = await answer(officer, run, 'CLEAR_MATCH', { comment: 'MARKED passport' });
  await answer(officer, cleared, 'COUNTEROFFER', {
    terms: { amount: 6000 },
    comment: 'MARKED less',
  });

  const [notice] = await noticesOf(partner, application);
  await act(partner, 'noticeDeliveryRecord', notice, 'input: { method: POST }');
  await answer(officer, await startDraft(officer, application), 'APPROVE');
  await partner.query(`mutation {
    repaymentRecord(input: {
      applicationId: "${application.id}", kind: PAID, date: "2024-02-01", amount: 533, reference: "MARKED"
    }) { isNew }
  }`);
  await services.auditLog.catchUp();
  return { application, slip, partner, officer };
}
