import { extractText } from 'unpdf';
import { answer, read, submitted } from '../desk/support.ts';

export const LENDER = {
  name: 'Sample Lending Co.',
  address: '100 Sample Street\nOmaha, NE 68102',
  phone: '800-555-0142',
  email: 'loans@example.com',
  regulatorName: 'Sample Bureau of Lending',
  regulatorAddress: '1 Sample Mall, Washington, DC',
};

export const APPLICANT = {
  fullName: 'Zoë Łukasiewicz-Nguyễn',
  address: '62 Sample Lane\nOmaha',
  email: 'zoe@example.com',
};

export const REPORT = {
  creditScoreDate: '2026-01-15',
  creditScoreProvider: 'Sample Scoring',
  creditScoreFactors:
    'Late payments; High balances; Short history; Few accounts; Old debt; Many inquiries',
  bureauName: 'Sample Credit Bureau',
  bureauAddress: '1 Sample Way, Atlanta',
  bureauPhone: '800-555-0100',
};

const loanCase = (fields) => (changes) => ({
  product: 'personal-loan',
  fields: {
    applicantId: 'applicant-1',
    requestedAmount: 12000,
    termMonths: 36,
    annualIncome: 65000,
    creditScore: 690,
    debtToIncome: 0.14,
    purpose: 'debt_consolidation',
    ...APPLICANT,
    ...fields,
    ...changes,
  },
});

export const declinedLoan = loanCase({ creditScore: 640, recentInquiries: 6, publicRecords: 1 });
export const referredLoan = loanCase({ purpose: 'small_business', recentInquiries: 0 });

const NOTICE = `id kind status reasons { code text } htmlUrl pdfUrl isIssued warnings createdAt dueAt
  deliveredAt deliveryMethod notNeededBecause emailPending emailProblem`;
const ERRORS = 'userErrors { code field message }';

export const noticesOf = async (api, application) =>
  (await read(api, application, `notices { ${NOTICE} }`)).notices;

/** Submits a case, has a reviewer answer it if need be, and gives its latest notice. */
export async function noticeFor(partner, input, reviewer, action, rest) {
  const application = await submitted(partner, input);
  const run =
    reviewer && (await answer(reviewer, application.run, action, { comment: 'Seen', ...rest }));
  return { ...(await noticesOf(partner, application)).at(-1), application, run };
}

export async function act(api, mutation, { id }, more = '') {
  const text = `mutation { it: ${mutation}(id: "${id}" ${more}) { notice { ${NOTICE} } ${ERRORS} } }`;
  return (await api.query(text)).it;
}

async function update(api, mutation, type, input) {
  const text = `mutation ($input: ${type}!) { it: ${mutation}(input: $input) { ${ERRORS} } }`;
  return (await api.query(text, { input })).it.userErrors;
}

export const setLender = (api, input = LENDER) =>
  update(api, 'lenderDetailsUpdate', 'LenderDetailsUpdateInput', input);
export const setTemplate = (api, input) =>
  update(api, 'noticeTemplateUpdate', 'NoticeTemplateUpdateInput', input);

export const get = (api, url) => fetch(url, { headers: { authorization: `Bearer ${api.key}` } });
export const htmlOf = async (api, { htmlUrl }) => (await get(api, htmlUrl)).text();

export async function textOfPdf(bytes) {
  const { text } = await extractText(new Uint8Array(bytes), { mergePages: true });
  return text.replace(/\s+/g, ' ');
}

export const pdfOf = async (api, { pdfUrl }) =>
  textOfPdf(await (await get(api, pdfUrl)).arrayBuffer());
