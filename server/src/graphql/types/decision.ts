import type { StoredDecision } from '@lendgraph/db';
import { may } from '../../access/viewer.ts';
import type { Application } from '../../applications/fields.ts';
import { applicantReasons, type Reason } from '../../policy/index.ts';
import { builder } from '../builder.ts';
import type { Context } from '../context.ts';
import { staffOnly } from '../permissions.ts';
import { describedEnum } from './enums.ts';
import { ReasonRef } from './reason.ts';
import { PrincipalRef } from './refs.ts';
import { toDecimal } from './stage-result.ts';

interface Decision extends StoredDecision {
  outcome: NonNullable<Application['outcome']>;
  decidedAt: Date;
  application: Application;
}

export function decisionOf(application: Application): Decision | null {
  const { decision, outcome, decidedAt } = application;
  return decision && outcome && decidedAt && { ...decision, outcome, decidedAt, application };
}

async function forApplicant(decision: Decision, { services }: Context): Promise<Reason[]> {
  const { policy } = await services.catalog.version(decision.application.policyVersionId);
  return applicantReasons(policy, decision.reasons);
}

export const OutcomeRef = describedEnum<Decision['outcome']>(
  'Outcome',
  'What a lender can decide.',
  {
    APPROVED: 'The application is approved.',
    COUNTEROFFERED: 'Other terms are offered than those that were asked for.',
    DECLINED: 'The application is declined.',
    INCOMPLETE: 'Closed, because information that was asked for did not come in time.',
    WITHDRAWN: 'Closed at the wish of the applicant.',
  },
);

const MoneyRef = builder.objectRef<{ amount: string; currency: string }>('Money').implement({
  description: 'An amount of money.',
  fields: (t) => ({
    amount: t.expose('amount', {
      type: 'Decimal',
      description: 'In whole units, such as dollars.',
    }),
    currency: t.exposeString('currency', { description: 'Its ISO 4217 code.' }),
  }),
});

export const DecisionRef = builder.objectRef<Decision>('Decision').implement({
  description: 'What the lender decided.',
  fields: (t) => ({
    outcome: t.expose('outcome', { type: OutcomeRef, description: 'How the application ended.' }),
    reasons: t.field({
      type: [ReasonRef],
      description: 'Why it was declined or counteroffered. A partner gets `applicantReasons` here.',
      resolve: (decision, _, context) =>
        may(context.caller, 'inspect') ? decision.reasons : forApplicant(decision, context),
    }),
    applicantReasons: t.field({
      type: [ReasonRef],
      description: 'The reasons to tell the applicant. One that must stay internal is replaced.',
      resolve: (decision, _, context) => forApplicant(decision, context),
    }),
    approvedAmount: t.field({
      type: MoneyRef,
      nullable: true,
      description:
        "For an approval, its offer's amount, or else the `requestedAmount` that was assessed. " +
        'Lend this one: staff may have corrected the amount that was sent. A counteroffer has ' +
        'its amount in `Application.offer`.',
      // An approval is the last thing that happens to an application, so its fields are these.
      resolve: ({ outcome, terms, application: { fields, currency } }) => {
        const amount =
          outcome === 'APPROVED' && (terms?.amount ?? toDecimal(String(fields.requestedAmount)));
        return amount ? { amount, currency } : null;
      },
    }),
    decidedAt: t.expose('decidedAt', { type: 'DateTime', description: 'When it was committed.' }),
    decidedBy: t.field({
      ...staffOnly('The reviewers who decided. Empty when the policy or a deadline did.'),
      type: [PrincipalRef],
      resolve: ({ decidedBy }, _, { load }) => decidedBy.map((id) => load.principal.get(id)),
    }),
  }),
});
