import { callsIn, type PastCall } from '../../../scoring/history.ts';
import { builder } from '../../builder.ts';
import { staffOnly } from '../../permissions.ts';
import { FieldDefinitionRef } from '../field-definition.ts';
import { ApplicationRef } from '../refs.ts';

const optional = (description: string) => ({ nullable: true, description }) as const;

const CallRef = builder.objectRef<PastCall>('ServiceCall').implement({
  description: 'One call to an outside service, with all of its attempts. It is read from the log.',
  fields: (t) => ({
    service: t.exposeString('service', { description: 'The name that the policy calls it by.' }),
    node: t.exposeString('node', { description: 'The name of the node that made the call.' }),
    at: t.expose('at', { type: 'DateTime', description: 'When it ended.' }),
    sent: t.expose('sent', {
      type: [FieldDefinitionRef],
      description: 'The fields that the policy sends.',
    }),
    declared: t.expose('declared', {
      type: [FieldDefinitionRef],
      description: 'The answers that the policy asks for.',
    }),
    answers: t.expose('answers', {
      type: 'JSON',
      ...optional('By name. A number is an exact string. Null if there is a `problem`.'),
    }),
    modelVersion: t.exposeString('modelVersion', optional('As the service gave it.')),
    problem: t.exposeString('problem', optional('Why there are no answers.')),
    attempts: t.exposeInt('attempts', { description: 'How many requests were sent.' }),
    latencyMs: t.exposeInt('latencyMs', { description: 'How long it took, with every wait.' }),
  }),
});

builder.objectField(ApplicationRef, 'serviceCalls', (t) =>
  t.field({
    ...staffOnly('The calls that its runs made, oldest first. A reused answer is listed once.'),
    type: [CallRef],
    async resolve({ id, policyVersionId }, _, { load, services }) {
      const { policy } = await services.catalog.version(policyVersionId);
      const record = await load.record.find(id);
      return record ? callsIn(policy, record.events) : [];
    },
  }),
);
