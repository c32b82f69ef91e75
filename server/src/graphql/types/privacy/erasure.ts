import type { Application } from '../../../applications/fields.ts';
import { erase } from '../../../privacy/erasure.ts';
import { HOLD_PLACED, setLegalHold } from '../../../privacy/legal-hold.ts';
import { obstacleToErasure, type Retention, retainedUntil } from '../../../privacy/retention.ts';
import { builder } from '../../builder.ts';
import type { Context } from '../../context.ts';
import { requires, staffOnly } from '../../permissions.ts';
import { APPLICATION_ID, applicationPayload, onApplication } from '../application-payload.ts';
import { ApplicationRef } from '../refs.ts';

const LegalHoldRef = builder.objectRef<{ since: Date; comment?: string }>('LegalHold').implement({
  description: 'Keeps an application from erasure, as during a dispute or an investigation.',
  fields: (t) => ({
    since: t.expose('since', { type: 'DateTime', description: 'When it was placed.' }),
    comment: t.exposeString('comment', { nullable: true, description: 'Why.' }),
  }),
});

async function retentionOf(
  { id, runId }: Application,
  { load, services }: Context,
): Promise<Retention> {
  const [latest, { events }] = await Promise.all([load.run.get(runId), load.record.get(id)]);
  return { latest, events, months: services.settings.RETENTION_MONTHS };
}

builder.objectFields(ApplicationRef, (t) => ({
  erasedAt: t.expose('erasedAt', {
    type: 'DateTime',
    nullable: true,
    description: 'When its keys were destroyed. Only its decision fields and results are left.',
  }),
  retainedUntil: t.field({
    ...staffOnly('When the retention period ends. Null while its run is open.'),
    type: 'DateTime',
    resolve: async (application, _, context) =>
      retainedUntil(await retentionOf(application, context)),
  }),
  obstacleToErasure: t.string({
    ...staffOnly('Why it cannot be erased now.'),
    resolve: async (application, _, context) =>
      obstacleToErasure(application, await retentionOf(application, context)),
  }),
  legalHold: t.field({
    ...staffOnly('Set while a legal hold is in place.'),
    type: LegalHoldRef,
    async resolve({ id, legalHoldSince: since }: Application, _, { load }) {
      if (!since) return null;
      const [record, key] = await Promise.all([load.record.get(id), load.dataKey.find(id)]);
      const placed = record.events.findLast(({ type }) => type === HOLD_PLACED);
      return { since, comment: placed && record.privatePart(placed, key).comment };
    },
  }),
}));

builder.mutationField('applicationErase', (t) =>
  t.field({
    ...requires(
      'comply',
      "Destroys an application's keys, and with them its identifying fields, documents, " +
        'notices and all free text. ' +
        'It cannot be undone. Errors: NOT_FOUND, NOT_ALLOWED (with the date, during the ' +
        'retention period or a legal hold).',
    ),
    type: applicationPayload('applicationErase'),
    args: { id: t.arg.id(APPLICATION_ID) },
    resolve(_, args, context) {
      const { db, settings } = context.services;
      return onApplication(context, args.id, ({ id }) =>
        erase(db, id, settings.RETENTION_MONTHS, context.caller),
      );
    },
  }),
);

for (const [name, isHeld, description] of [
  ['legalHoldPlace', true, 'Keeps an application from erasure until the hold is released.'],
  ['legalHoldRelease', false, "Ends an application's legal hold."],
] as const) {
  const type = applicationPayload(name);
  builder.mutationField(name, (t) =>
    t.field({
      ...requires('comply', `${description} Errors: REQUIRED, INVALID, NOT_FOUND, CONFLICT.`),
      type,
      args: {
        applicationId: t.arg.id(APPLICATION_ID),
        comment: t.arg.string({ required: true, description: 'Why. It is stored encrypted.' }),
      },
      resolve: (_, { applicationId, comment }, context) =>
        onApplication(context, applicationId, ({ id }) =>
          setLegalHold(context.services, id, { isHeld, comment }, context.caller),
        ),
    }),
  );
}
