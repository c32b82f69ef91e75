import type { Application } from '../../../applications/fields.ts';
import { BAD_FROM_DAYS_LATE, type LoanLabel, labelOf } from '../../../repayments/label.ts';
import { isLent } from '../../../repayments/loans.ts';
import { findRepayment, type Repayment, repaymentsOf } from '../../../repayments/queries.ts';
import { builder } from '../../builder.ts';
import type { Context } from '../../context.ts';
import { describedEnum } from '../enums.ts';
import { ApplicationRef } from '../refs.ts';

export const KindRef = describedEnum<Repayment['kind']>('RepaymentKind', 'What befell a loan.', {
  DISBURSED: 'The money was paid out.',
  PAID: 'A payment came in.',
  LATE: 'A payment is overdue.',
  CHARGED_OFF: 'The lender gave up on what is owed.',
  PAID_OFF: 'Nothing is owed any more.',
});

const LabelRef = describedEnum<LoanLabel>('LoanLabel', 'How a loan has turned out.', {
  GOOD: 'Paid off, and never bad.',
  BAD: `Charged off, or at any time ${BAD_FROM_DAYS_LATE} days late or more.`,
  OUTSTANDING: 'Neither yet.',
});

export async function visibleRepayment(id: string, { services, load }: Context) {
  const event = await findRepayment(services.db, id);
  return (await load.application.find(event?.applicationId)) && event;
}

export const RepaymentRef = builder.node(builder.objectRef<Repayment>('RepaymentEvent'), {
  description: 'Something that a servicer has reported of a loan.',
  id: { resolve: ({ id }) => id },
  loadWithoutCache: visibleRepayment,
  fields: (t) => ({
    application: t.field({
      type: ApplicationRef,
      description: 'The application that became the loan.',
      resolve: ({ applicationId }, _, { load }) => load.application.get(applicationId),
    }),
    kind: t.expose('kind', { type: KindRef, description: 'What happened.' }),
    date: t.exposeString('date', { description: 'The day on which it did: `2030-01-31`.' }),
    amount: t.expose('amount', {
      type: 'Decimal',
      nullable: true,
      description: "In the currency of the decision's `approvedAmount`.",
    }),
    daysLate: t.exposeInt('daysLate', { nullable: true, description: 'Days past due, if any.' }),
    recordedAt: t.expose('recordedAt', { type: 'DateTime', description: 'When it was reported.' }),
  }),
});

async function eventsOf(application: Application, { load }: Context): Promise<Repayment[]> {
  return (isLent(application) && (await load.dependent.find(repaymentsOf, application.id))) || [];
}

builder.objectFields(ApplicationRef, (t) => ({
  repayments: t.field({
    type: [RepaymentRef],
    description: "Its loan's events, by date.",
    resolve: (application, _, context) => eventsOf(application, context),
  }),
  loanLabel: t.field({
    type: LabelRef,
    nullable: true,
    description: 'What backtests and the overview take it for. Null with no repayment event.',
    resolve: async (application, _, context) => labelOf(await eventsOf(application, context)),
  }),
}));
