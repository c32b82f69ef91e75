import { type LogEntry, readEntries } from '../../audit/entries.ts';
import { rowId } from '../../support/ids.ts';
import { isStorable } from '../../support/text.ts';
import { builder } from '../builder.ts';
import { followLog, startAt } from '../follow.ts';
import { LOG_CURSORS, pageCost, readPage } from '../paging.ts';
import { requires } from '../permissions.ts';
import { ApplicationRef, PrincipalRef, RunRef } from './refs.ts';

const AuditEventRef = builder.node(builder.objectRef<LogEntry>('AuditEvent'), {
  description: 'One entry of the audit log. It never changes. Staff only.',
  id: { resolve: ({ event }) => event.id },
  loadWithoutCache: (id, { load }) => load.auditEvent.find(id),
  fields: (t) => ({
    index: t.exposeFloat('index', {
      description: 'Its place in the log: a whole number from 0, with no gaps. It can outgrow Int.',
    }),
    cursor: t.string({
      description: 'Give it as `after` to go on from here.',
      resolve: LOG_CURSORS.of,
    }),
    type: t.string({ description: 'Such as `node.finished`.', resolve: (it) => it.event.type }),
    at: t.field({
      type: 'DateTime',
      description: 'When it happened.',
      resolve: (it) => it.event.at,
    }),
    data: t.expose('event', {
      type: 'JSON',
      nullable: true,
      description: 'The whole event, as the log holds it.',
    }),
    details: t.field({
      type: 'JSON',
      description: 'The part of the event that depends on its type, such as state changes.',
      resolve: ({ event }) => event.data,
    }),
    node: t.string({
      nullable: true,
      description: 'The name of the node concerned.',
      resolve: ({ event }) => event.node,
    }),
    sequence: t.int({
      nullable: true,
      description: "Its place among its run's events, from 1, with no gaps.",
      resolve: ({ event }) => event.run?.sequence,
    }),
    correlationId: t.string({
      description: 'Ties it to the request that led to it.',
      resolve: ({ event }) => event.correlationId,
    }),
    actor: t.field({
      type: PrincipalRef,
      nullable: true,
      description: 'Who caused it. Null when Lendgraph did.',
      resolve: ({ event }, _, { load }) => load.principal.find(event.actor?.id),
    }),
    run: t.field({
      type: RunRef,
      nullable: true,
      description: 'The run concerned.',
      resolve: ({ event }, _, { load }) => load.run.find(event.run?.id),
    }),
    application: t.field({
      type: ApplicationRef,
      nullable: true,
      description: 'The application concerned.',
      resolve: ({ event }, _, { load }) => load.application.find(event.application),
    }),
  }),
});

const AuditEventConnection = builder.connectionObject(
  {
    type: AuditEventRef,
    name: 'AuditEventConnection',
    description: 'A page of audit events, in log order.',
  },
  { name: 'AuditEventEdge', description: 'One audit event and its cursor.' },
);

builder.queryField('auditEvents', (t) =>
  t.field({
    ...requires('inspect', 'The audit log, oldest first. Use `last` for the newest events.'),
    type: AuditEventConnection,
    args: {
      ...t.arg.connectionArgs(),
      runId: t.arg.id({ description: "Only this run's events." }),
      applicationId: t.arg.id({ description: "Only this application's, its runs' included." }),
      types: t.arg.stringList({ description: 'Only events of these types.' }),
    },
    complexity: pageCost,
    async resolve(_, { runId, applicationId, types, ...paging }, { services }) {
      const filter = {
        runId: typeof runId === 'string' ? rowId('WorkflowRun', runId) : null,
        applicationId:
          typeof applicationId === 'string' ? rowId('Application', applicationId) : null,
        types: types?.filter(isStorable),
      };
      await services.auditLog.catchUp();
      return readPage(paging, LOG_CURSORS, (page) => readEntries(services.db, filter, page));
    },
  }),
);

builder.subscriptionField('auditFeed', (t) =>
  t.field({
    ...requires('inspect', 'Audit events in log order, each once: after the cursor, or from now.'),
    type: AuditEventRef,
    args: {
      after: t.arg.string({ description: 'The last cursor seen, or `latestCursor`.' }),
      types: t.arg.stringList({ description: 'Only events of these types.' }),
    },
    subscribe: async (_, { after, types }, context) =>
      followLog(
        context,
        { types: types?.filter(isStorable) },
        await startAt(context.services, after),
      ),
    resolve: (entry) => entry,
  }),
);
