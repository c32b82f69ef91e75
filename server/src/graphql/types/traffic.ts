import { confinedTo } from '../../access/viewer.ts';
import { readTraffic, type Traffic } from '../../runs/traffic.ts';
import { builder } from '../builder.ts';
import { LOG_CURSORS } from '../paging.ts';
import { ProductRef } from './refs.ts';

const EdgeTrafficRef = builder.objectRef<Traffic['edges'][number]>('EdgeTraffic').implement({
  description: 'How often an edge was taken.',
  fields: (t) => ({
    from: t.exposeString('from', { description: 'The name of the node that it leaves.' }),
    to: t.exposeString('to', { description: 'The name of the node that it reaches.' }),
    count: t.exposeInt('count', { description: 'How many times.' }),
  }),
});

const VisitsRef = builder.objectRef<Traffic['visits'][number]>('NodeVisits').implement({
  description: 'How often a node was started.',
  fields: (t) => ({
    node: t.exposeString('node', { description: "The node's name." }),
    count: t.exposeInt('count', { description: 'How many times.' }),
  }),
});

const ArrivalsRef = builder.objectRef<Traffic['recent'][number]>('NodeArrivals').implement({
  description: 'How many runs went on to a node within ten seconds.',
  fields: (t) => ({
    node: t.exposeString('node', { description: "The node's name." }),
    at: t.expose('at', { type: 'DateTime', description: 'When the ten seconds began.' }),
    count: t.exposeInt('count', { description: 'How many runs.' }),
  }),
});

const TrafficRef = builder.objectRef<Traffic>('Traffic').implement({
  description: 'The steps of a product or workflow among the last 20,000 events of the log.',
  fields: (t) => ({
    cursor: t.string({
      description: 'Subscribe after it to go on counting.',
      resolve: LOG_CURSORS.of,
    }),
    since: t.expose('since', { type: 'DateTime', description: 'When the counts begin.' }),
    started: t.exposeInt('started', { description: 'How many runs started.' }),
    edges: t.expose('edges', {
      type: [EdgeTrafficRef],
      description: 'The edges that were taken, but for the one from `__start__`.',
    }),
    visits: t.expose('visits', { type: [VisitsRef], description: 'The nodes that were started.' }),
    recent: t.expose('recent', {
      type: [ArrivalsRef],
      description: 'The same steps in the last ten minutes, oldest first.',
    }),
  }),
});

export const TRAFFIC_FIELD = {
  type: TrafficRef,
  description: 'How the runs that the caller may see have moved through its graph lately.',
  // It reads thousands of rows, so one query must not ask for it many times over.
  complexity: 50_000,
};

builder.objectField(ProductRef, 'traffic', (t) =>
  t.field({
    ...TRAFFIC_FIELD,
    resolve: ({ id }, _, { services, caller }) =>
      readTraffic(services.db, { productId: id, ownerId: confinedTo(caller) }),
  }),
);
