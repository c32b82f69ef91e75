import { builder } from '../../builder.ts';

export const OFFER_ACTIONS = {
  COUNTEROFFER: 'Offer other terms than those asked for. Only where the policy prices.',
};

export const TermsInput = builder.inputType('TermsInput', {
  description: "A reviewer's own terms. The policy prices whatever is left out.",
  fields: (t) => ({
    amount: t.field({ type: 'Decimal', description: "In the application's currency." }),
    termMonths: t.int({ description: 'The number of monthly payments.' }),
    rate: t.field({ type: 'Decimal', description: 'The yearly interest rate: 0.179 for 17.9%.' }),
    fee: t.field({ type: 'Decimal', description: 'What is kept back from the amount.' }),
  }),
});
