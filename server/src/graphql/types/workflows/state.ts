import { may } from '../../../access/viewer.ts';
import type { Data } from '../../../audit/events.ts';
import { type Saved, savedOf } from '../../../engine/saved.ts';
import type { Run } from '../../../engine/workflow.ts';
import { isBuiltIn } from '../../../runs/lenders/check.ts';
import { builder } from '../../builder.ts';
import type { Context } from '../../context.ts';
import { staffOnly } from '../../permissions.ts';
import { PauseRef } from '../pause.ts';
import { RunRef } from '../refs.ts';

/** Lendgraph's own workflows show their state through fields of their own, which guard it. */
async function saved(run: Run, { load }: Context): Promise<Saved | null> {
  const key = isBuiltIn(run.workflow) ? null : await load.dataKey.find(run.dataKeyId);
  return key && savedOf(run, key);
}

builder.objectField(RunRef, 'state', (t) =>
  t.field({
    type: 'JSON',
    nullable: true,
    description:
      "For a lender's own workflow, its state after its latest whole step. A partner gets only " +
      'the keys that the workflow declares public. Null once it is erased.',
    async resolve(run, _, context): Promise<Data | null> {
      const state = (await saved(run, context))?.state;
      if (!state) return null;
      const outline = await context.services.workflows.outlineOf(run);
      const keys = may(context.caller, 'inspect') ? outline.state : outline.publicState;
      return Object.fromEntries(keys.filter((it) => it in state).map((it) => [it, state[it]]));
    },
  }),
);

builder.objectFields(PauseRef, (t) => ({
  value: t.field({
    ...staffOnly("For a lender's own workflow, what the node passed to `ask` or `interrupt`."),
    type: 'JSON',
    resolve: async ({ run }, _, context) => (await saved(run, context))?.interrupt?.value,
  }),
  valueSchema: t.field({
    ...staffOnly('The JSON Schema of the `value` to supply, if the node gave a `responseSchema`.'),
    type: 'JSON',
    resolve: async ({ run }, _, context) => (await saved(run, context))?.interrupt?.response_schema,
  }),
}));
