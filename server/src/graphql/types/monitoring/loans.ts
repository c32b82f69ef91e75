import type { Loans } from '../../../monitoring/figures.ts';
import { builder } from '../../builder.ts';
import { rate } from './volume.ts';

export const LoansRef = builder.objectRef<Loans>('OverviewLoans').implement({
  description: 'What has become of their offers, and of the loans that have repayment events.',
  fields: (t) => ({
    offered: t.exposeInt('offered', { description: 'Offers made, counteroffers included.' }),
    open: t.exposeInt('open', { description: 'Offers that still wait for an answer.' }),
    accepted: t.exposeInt('accepted', { description: 'Offers accepted.' }),
    turnedDown: t.exposeInt('turnedDown', { description: 'Offers turned down.' }),
    expired: t.exposeInt('expired', { description: 'Offers that expired.' }),
    acceptanceRate: t.exposeFloat('acceptanceRate', rate('`accepted` of the offers that ended.')),
    good: t.exposeInt('good', { description: 'Loans with the `LoanLabel` GOOD.' }),
    bad: t.exposeInt('bad', { description: 'Loans with the `LoanLabel` BAD.' }),
    outstanding: t.exposeInt('outstanding', { description: 'Loans that are neither yet.' }),
    badRate: t.exposeFloat('badRate', rate('`bad` of the good, bad and outstanding together.')),
  }),
});
