import { confinedTo } from '../../access/viewer.ts';
import { type Failure, failureOf, NO_KEY } from '../../engine/change.ts';
import { countRuns, listRuns } from '../../runs/queries.ts';
import { isTransition } from '../../runs/transitions.ts';
import { rowId } from '../../support/ids.ts';
import { builder } from '../builder.ts';
import { pageCost, readPage, TIME_CURSORS } from '../paging.ts';
import { staffOnly } from '../permissions.ts';
import { countedConnection } from './counted-connection.ts';
import { GraphRef } from './graph.ts';
import { filterArguments, RunStatusRef } from './list-filter.ts';
import { PauseRef } from './pause.ts';
import { ApplicationRef, PolicyVersionRef, RunRef, TransitionRef } from './refs.ts';

const FailureRef = builder.objectRef<Failure & { attempts: number }>('RunFailure').implement({
  description: "Why a run's latest attempt failed.",
  fields: (t) => ({
    message: t.exposeString('message', { description: "The error's message." }),
    node: t.exposeString('node', { nullable: true, description: 'The node that threw, if any.' }),
    attempts: t.exposeInt('attempts', { description: 'How many attempts in a row have failed.' }),
  }),
});

builder.node(RunRef, {
  description: 'One passage through a graph. A partner sees only its own.',
  id: { resolve: ({ id }) => id },
  loadWithoutCache: (id, { load }) => load.run.find(id),
  fields: (t) => ({
    workflow: t.exposeString('workflow', {
      description: '`underwriting`, `contest`, or a name that `runStart` took.',
    }),
    status: t.expose('status', { type: RunStatusRef, description: 'Where it stands now.' }),
    pause: t.field({
      type: PauseRef,
      nullable: true,
      description: 'Set while WAITING.',
      resolve: (run) => run.pause && { ...run.pause, run },
    }),
    failure: t.field({
      ...staffOnly('Set while it is FAILED, or waits for another attempt.'),
      type: FailureRef,
      async resolve(run, _, { load }) {
        if (run.failedAttempts === 0) return null;
        const key = await load.dataKey.find(run.dataKeyId);
        const failure = (key && failureOf(run, key)) ?? { node: null, message: NO_KEY };
        return { ...failure, attempts: run.failedAttempts };
      },
    }),
    graph: t.field({
      type: GraphRef,
      description: 'The graph that it started on, and will end on.',
      resolve: (run, _, { services }) => services.workflows.graphOf(run),
    }),
    policyVersion: t.field({
      type: PolicyVersionRef,
      nullable: true,
      description: 'The policy version that its graph is built from.',
      resolve: ({ policyVersionId }, _, { services }) =>
        policyVersionId ? services.catalog.version(policyVersionId) : null,
    }),
    application: t.field({
      type: ApplicationRef,
      nullable: true,
      description: 'The application that it works on.',
      resolve: ({ applicationId }, _, { load }) => load.application.find(applicationId),
    }),
    transitions: t.field({
      type: [TransitionRef],
      description: 'Its transitions so far, in order.',
      resolve: async ({ id }, _, { load }) =>
        ((await load.eventsOfRun.find(id)) ?? []).filter(isTransition),
    }),
    createdAt: t.expose('createdAt', { type: 'DateTime', description: 'When it started.' }),
    updatedAt: t.expose('updatedAt', { type: 'DateTime', description: 'When it last changed.' }),
  }),
});

const RunConnection = countedConnection(RunRef);

builder.queryFields((t) => ({
  run: t.field({
    type: RunRef,
    nullable: true,
    description: 'One run. Null if there is none that the caller may see.',
    args: { id: t.arg.id({ required: true, description: "The run's id." }) },
    resolve: (_, { id }, { load }) => load.run.find(rowId('WorkflowRun', id)),
  }),
  runs: t.field({
    type: RunConnection,
    description: 'The runs that the caller may see, newest first.',
    args: {
      ...t.arg.connectionArgs(),
      ...filterArguments(t.arg),
      workflow: t.arg.string({ description: "Only this workflow's, by its name." }),
    },
    complexity: pageCost,
    async resolve(_, args, { services: { db }, caller }) {
      const filter = { ...args, ownerId: confinedTo(caller) };
      const page = await readPage(args, TIME_CURSORS, (it) => listRuns(db, filter, it));
      return { ...page, count: (upTo: number | null) => countRuns(db, filter, upTo) };
    },
  }),
}));
