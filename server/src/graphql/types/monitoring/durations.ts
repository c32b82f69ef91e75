import type { nodesOf, Queue } from '../../../monitoring/figures.ts';
import type { Durations } from '../../../monitoring/histogram.ts';
import { builder } from '../../builder.ts';

const percentile = (name: string) =>
  ({
    nullable: true,
    description: `The ${name}, in milliseconds. Null if there are none.`,
  }) as const;

export const DurationsRef = builder.objectRef<Durations>('Durations').implement({
  description: 'How long something took. Each percentile is within 5% of the exact one.',
  fields: (t) => ({
    count: t.exposeInt('count', { description: 'How many were measured.' }),
    medianMs: t.exposeFloat('medianMs', percentile('median')),
    p90Ms: t.exposeFloat('p90Ms', percentile('90th percentile')),
    p99Ms: t.exposeFloat('p99Ms', percentile('99th percentile')),
  }),
});

export const NodeLatencyRef = builder
  .objectRef<ReturnType<typeof nodesOf>[number]>('NodeLatency')
  .implement({
    description: 'How long a node worked on each visit, without any wait for a person.',
    fields: (t) => ({
      node: t.exposeString('node', { description: "The node's name." }),
      latency: t.expose('latency', { type: DurationsRef, description: 'Its visits.' }),
    }),
  });

export const QueueRef = builder.objectRef<Queue>('OverviewQueue').implement({
  description: 'The cases that wait now. A wait counts from the start of the minute it began in.',
  fields: (t) => ({
    waiting: t.exposeInt('waiting', { description: 'For a review or a second approval.' }),
    awaitingInformation: t.exposeInt('awaitingInformation', {
      description: 'For their submitter. These are not part of the other figures.',
    }),
    age: t.expose('age', { type: DurationsRef, description: 'How long they have waited so far.' }),
    oldestSince: t.expose('oldestSince', {
      type: 'DateTime',
      nullable: true,
      description: 'When the longest wait began.',
    }),
  }),
});
