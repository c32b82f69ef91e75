import { type LogEntry, privateDataOf } from '../../audit/entries.ts';
import type { TransitionKind, TransitionPrivateData } from '../../engine/transitions.ts';
import { isBuiltIn } from '../../runs/lenders/check.ts';
import { changesIn, dataOf, kindOf } from '../../runs/transitions.ts';
import { encodeId } from '../../support/ids.ts';
import type { Context } from '../context.ts';
import { LOG_CURSORS } from '../paging.ts';
import { staffOnly } from '../permissions.ts';
import { describedEnum } from './enums.ts';
import { PrincipalRef, RunRef, TransitionRef } from './refs.ts';
import { StageResultRef } from './stage-result.ts';

export const KindRef = describedEnum<TransitionKind>('TransitionKind', 'How a run moved.', {
  RUN_STARTED: 'The run was stored.',
  NODE_STARTED: 'A node began.',
  NODE_FINISHED: 'A node ended, and an edge was chosen.',
  PAUSED: 'A node began to wait for a person.',
  RESUMED: 'A person answered the pause, or retried the failed run.',
  RUN_COMPLETED: 'The run reached its end.',
  RUN_FAILED: 'The run ran out of attempts.',
  RUN_CANCELLED: 'An administrator stopped the run.',
});

async function privatePart(entry: LogEntry, { load }: Context): Promise<TransitionPrivateData> {
  const key = await load.dataKey.find(entry.dataKeyId);
  return (key && privateDataOf(entry, key)) ?? {};
}

async function lendersPart(entry: LogEntry, context: Context): Promise<TransitionPrivateData> {
  return isBuiltIn(entry.event.run?.workflow ?? '') ? {} : privatePart(entry, context);
}

TransitionRef.implement({
  description: 'One step of a run, read from the audit log.',
  fields: (t) => ({
    cursor: t.string({
      description: 'Give it as `after` to go on from here.',
      resolve: LOG_CURSORS.of,
    }),
    kind: t.field({ type: KindRef, description: 'What happened.', resolve: kindOf }),
    at: t.field({ type: 'DateTime', description: 'When.', resolve: ({ event }) => event.at }),
    node: t.string({
      nullable: true,
      description: 'The name of the node concerned.',
      resolve: ({ event }) => event.node,
    }),
    next: t.stringList({
      nullable: true,
      description: 'For NODE_FINISHED, the nodes that follow.',
      resolve: (entry) => dataOf(entry).next,
    }),
    run: t.field({
      type: RunRef,
      description: 'The run as it is now, which may be further on than this transition.',
      resolve: ({ event }, _, { load }) => load.run.get(event.run?.id),
    }),
    runId: t.id({
      description: "The run's id. Unlike `run { id }`, it costs no look-up.",
      resolve: ({ event }) => encodeId('WorkflowRun', event.run?.id ?? ''),
    }),
    reason: t.string({
      ...staffOnly('For NODE_FINISHED, why the run went where it did.'),
      resolve: (entry) => dataOf(entry).reason,
    }),
    changes: t.field({
      ...staffOnly("The changes to the graph's public state."),
      type: 'JSON',
      resolve: (entry) => dataOf(entry).changes,
    }),
    privateChanges: t.field({
      ...staffOnly("For a lender's own workflow, the changes to the rest of its state."),
      type: 'JSON',
      resolve: async (entry, _, context) => (await lendersPart(entry, context)).changes,
    }),
    value: t.field({
      ...staffOnly("For a lender's own workflow, what PAUSED asked or RESUMED supplied."),
      type: 'JSON',
      resolve: async (entry, _, context) => (await lendersPart(entry, context)).value,
    }),
    stage: t.field({
      ...staffOnly("For a stage's NODE_FINISHED, its values and rules."),
      type: StageResultRef,
      async resolve(entry, _, { services }) {
        const version = entry.event.run?.policyVersion;
        const result = version && changesIn(entry).stages?.[0];
        if (!result) return null;
        const { policy } = await services.catalog.version(version);
        return { ...result, policy };
      },
    }),
    durationMs: t.float({
      ...staffOnly('For NODE_FINISHED, how long the node worked, waiting left out.'),
      resolve: (entry) => dataOf(entry).durationMs,
    }),
    actor: t.field({
      ...staffOnly('Who caused it. Null when Lendgraph did.'),
      type: PrincipalRef,
      resolve: ({ event }, _, { load }) => load.principal.find(event.actor?.id),
    }),
    action: t.string({
      ...staffOnly("For RESUMED, the person's answer, such as `APPROVE`."),
      resolve: (entry) => dataOf(entry).action,
    }),
    comment: t.string({
      ...staffOnly('For RESUMED and RUN_CANCELLED, what the person wrote.'),
      resolve: async (entry, _, context) => (await privatePart(entry, context)).comment,
    }),
    message: t.string({
      nullable: true,
      description: 'For a RESUMED that asked for information, the words for the submitter.',
      resolve: async (entry, _, context) => (await privatePart(entry, context)).message,
    }),
    error: t.string({
      ...staffOnly('For RUN_FAILED, the cause.'),
      resolve: async (entry, _, context) => (await privatePart(entry, context)).error,
    }),
  }),
});
