import type { Repayment } from '../../../repayments/queries.ts';
import {
  NO_SUCH_REPAYMENT,
  type Recorded,
  recordRepayments,
  voidRepayment,
} from '../../../repayments/record.ts';
import { MAX_REPORTS } from '../../../repayments/report.ts';
import { accepted, type Result, refused } from '../../../support/errors.ts';
import { rowId } from '../../../support/ids.ts';
import { builder } from '../../builder.ts';
import { announced } from '../../changes.ts';
import { requires } from '../../permissions.ts';
import { payloadFor } from '../payload.ts';
import { ApplicationRef } from '../refs.ts';
import { KindRef, RepaymentRef, visibleRepayment } from './repayment.ts';

const Input = builder.inputType('RepaymentRecordInput', {
  description: 'An event of a loan. Name its application by `applicationId` or `externalId`.',
  fields: (t) => ({
    applicationId: t.id({ description: "The application's id." }),
    externalId: t.string({ description: "The submitter's own reference for the application." }),
    kind: t.field({ type: KindRef, required: true, description: 'What happened.' }),
    date: t.string({ required: true, description: 'The day on which it did: `2030-01-31`.' }),
    amount: t.field({ type: 'Decimal', description: "In the loan's currency." }),
    currency: t.stringList({
      description:
        "The code or sign that `amount` came with. It is refused unless it is the loan's.",
    }),
    daysLate: t.int({ description: 'Days past due. LATE needs it.' }),
    reference: t.string({
      description:
        "The sender's own id for the event, by which a repeat is known. Without one, an event " +
        'of the same kind and date is a repeat.',
    }),
  }),
});

const RecordPayload = payloadFor<Recorded>('repaymentRecord');
builder.objectFields(RecordPayload, (t) => ({
  repaymentEvent: t.field({
    type: RepaymentRef,
    nullable: true,
    description: 'Null if refused.',
    resolve: ({ value }) => value?.event,
  }),
  isNew: t.boolean({
    description: 'False for a repeat, and if refused.',
    resolve: ({ value }) => value?.isNew ?? false,
  }),
}));

const BatchPayload = payloadFor<Result<Recorded>[]>('repaymentRecordBatch');
builder.objectField(BatchPayload, 'results', (t) =>
  t.field({
    type: [RecordPayload],
    description: 'One for each input, in order, with its own `userErrors`.',
    resolve: ({ value }) => value ?? [],
  }),
);

const VoidPayload = payloadFor<Repayment>('repaymentVoid');
builder.objectField(VoidPayload, 'application', (t) =>
  t.field({
    type: ApplicationRef,
    nullable: true,
    description: 'Null if refused.',
    resolve: ({ value }, _, { load }) => load.application.find(value?.applicationId),
  }),
);

builder.mutationFields((t) => ({
  repaymentRecord: t.field({
    ...requires(
      'submit',
      'Records an event of a loan, which also accepts its offer if that is open. Repeating it ' +
        'changes nothing. Errors: REQUIRED, INVALID, NOT_FOUND, NOT_ALLOWED (there is no loan), ' +
        'CONFLICT (a repeat that differs).',
    ),
    type: RecordPayload,
    args: { input: t.arg({ type: Input, required: true, description: 'The event.' }) },
    async resolve(_, { input }, context) {
      const [result] = await announced(
        context,
        recordRepayments(context.services, [input], context.caller),
      );
      return result as Result<Recorded>;
    },
  }),
  repaymentRecordBatch: t.field({
    ...requires(
      'submit',
      `Like \`repaymentRecord\`, for up to ${MAX_REPORTS} events. One that is refused does not ` +
        'stop the others. Errors: INVALID (too many).',
    ),
    type: BatchPayload,
    args: { inputs: t.arg({ type: [Input], required: true, description: 'The events.' }) },
    async resolve(_, { inputs }, context) {
      if (inputs.length > MAX_REPORTS) {
        return refused('INVALID', null, `A batch holds ${MAX_REPORTS} events at most.`);
      }
      return accepted(
        await announced(context, recordRepayments(context.services, inputs, context.caller)),
      );
    },
  }),
  repaymentVoid: t.field({
    ...requires(
      'submit',
      'Takes back an event that was recorded by mistake. The audit log keeps both. Errors: ' +
        'REQUIRED, INVALID, NOT_FOUND, CONFLICT (erased).',
    ),
    type: VoidPayload,
    args: {
      id: t.arg.id({ required: true, description: "The event's id." }),
      comment: t.arg.string({ required: true, description: 'Why. It is stored encrypted.' }),
    },
    async resolve(_, { id, comment }, context) {
      const event = await visibleRepayment(rowId('RepaymentEvent', id), context);
      if (!event) return NO_SUCH_REPAYMENT;
      return announced(context, voidRepayment(context.services, event, comment, context.caller));
    },
  }),
}));
