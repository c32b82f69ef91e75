import type { LenderDetails } from '@lendgraph/db';
import { termsOf } from '../../policy/index.ts';
import { type Facts, offerOf, partiesOf } from '../content/facts.ts';
import { day, deadline } from '../content/figures.ts';
import type { NoticeKind } from '../queries.ts';

const DATE = new Date('2030-03-04T15:00:00Z');
const REPLY_BY = new Date('2030-03-18T15:00:00Z');
const PRICE = { amount: '8000', currency: 'USD', termMonths: 36, rate: '0.179', fee: '160' };

/** An invented case with every detail. */
export function fullSample(kind: NoticeKind, lender: LenderDetails | null): Facts {
  const isRequest = kind === 'INFORMATION_REQUEST';
  const terms = termsOf({ ...PRICE, validSeconds: 30 * 86_400 });
  const report = {
    score: '642',
    range: '300 to 850',
    date: day(DATE),
    provider: 'Sample Scoring',
    factors: ['Too many inquiries in the last year', 'Length of credit history'],
    bureauName: 'Sample Credit Bureau',
    bureauAddress: '1 Sample Way, Atlanta',
    bureauPhone: '800-555-0100',
  };
  const message = 'Please send a payslip from the last three months.';
  return {
    ...partiesOf(lender),
    date: day(DATE),
    applicant: { name: 'Casey Sample', address: '62 Sample Lane\nOmaha, NE' },
    application: { reference: 'sample-1001', date: day(DATE), amount: 'USD 12,000.00' },
    product: { key: 'personal-loan', name: 'Personal loan' },
    isContest: false,
    isAutomatic: kind === 'DECLINE',
    reasons: isRequest ? [] : ['Annual income is too low', 'Payments on other credit were late'],
    creditReport: isRequest ? null : report,
    offer: kind === 'COUNTEROFFER' ? offerOf(terms, DATE) : null,
    request: isRequest ? { items: ['Annual income'], message, deadline: deadline(REPLY_BY) } : null,
  };
}

/** The same after a contest, and with nothing that is optional. */
export function sparseSample(kind: NoticeKind): Facts {
  const full = fullSample(kind, null);
  return {
    ...full,
    applicant: { name: null, address: null },
    application: { ...full.application, amount: null },
    isContest: true,
    isAutomatic: false,
    creditReport: null,
    request: full.request && { ...full.request, items: [] },
  };
}
