import type { PrivateParts } from '../../../applications/events.ts';
import { fieldsOfClass } from '../../../applications/fields.ts';
import type { FieldVersion } from '../../../applications/history.ts';
import { builder } from '../../builder.ts';
import { staffOnly } from '../../permissions.ts';
import { describedEnum } from '../enums.ts';
import { ApplicationRef, PrincipalRef } from '../refs.ts';

const SourceRef = describedEnum<FieldVersion['source']>('FieldSource', 'How fields came to be.', {
  SUBMITTED: 'They came with the application.',
  CORRECTED: 'Staff corrected them.',
  SUPPLIED: 'They answered a request for information.',
});

type Version = FieldVersion & Pick<PrivateParts, 'comment' | 'evidence'>;

const FieldVersionRef = builder.objectRef<Version>('FieldVersion').implement({
  description: "One state of an application's fields, read from the audit log.",
  fields: (t) => ({
    number: t.exposeInt('number', { description: '1 is the submission.' }),
    source: t.expose('source', { type: SourceRef, description: 'How it came to be.' }),
    fields: t.expose('fields', { type: 'JSON', description: 'Its decision and advisory fields.' }),
    currency: t.exposeString('currency', { description: 'The ISO 4217 code of its amounts.' }),
    changed: t.exposeStringList('changed', {
      description: 'The fields that differ from the version before, identifying ones included.',
    }),
    liftedHolds: t.exposeStringList('liftedHolds', { description: 'The holds that it lifted.' }),
    comment: t.exposeString('comment', { nullable: true, description: 'Why it was made.' }),
    evidence: t.exposeString('evidence', { nullable: true, description: 'What it rests on.' }),
    at: t.field({ type: 'DateTime', description: 'When.', resolve: ({ event }) => event.at }),
    author: t.field({
      type: PrincipalRef,
      description: 'Who made it.',
      resolve: ({ event }, _, { load }) => load.principal.get(event.actor?.id),
    }),
  }),
});

builder.objectField(ApplicationRef, 'fieldVersions', (t) =>
  t.field({
    ...staffOnly('Every version of its fields, oldest first.'),
    type: [FieldVersionRef],
    async resolve({ id, policyVersionId }, _, { load, services }) {
      const [record, key] = await Promise.all([load.record.get(id), load.dataKey.find(id)]);
      const { policy } = await services.catalog.version(policyVersionId);
      return record.fieldVersions.map((version) => {
        const { fields, comment, evidence } = record.privatePart(version.event, key);
        const all = { ...fields, ...version.fields };
        const visible = fieldsOfClass(policy, all, ['decision', 'advisory']);
        return { ...version, fields: visible, comment, evidence };
      });
    },
  }),
);
