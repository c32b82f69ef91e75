import type { ArgBuilder } from '@pothos/core';
import type { Run } from '../../engine/workflow.ts';
import type { Types } from '../builder.ts';
import { OutcomeRef } from './decision.ts';
import { describedEnum } from './enums.ts';

export const RunStatusRef = describedEnum<Run['status']>('RunStatus', 'Where a run stands.', {
  QUEUED: 'Waiting for a worker, or for its next attempt.',
  RUNNING: 'Between two commits, as during a call to an outside service.',
  WAITING: 'Paused for a person.',
  COMPLETED: 'At its end.',
  FAILED: 'Out of attempts. It can be retried or cancelled.',
  CANCELLED: 'Stopped by an administrator, with no decision.',
});

/** The arguments that narrow a list of applications or of runs. */
export function filterArguments(arg: ArgBuilder<PothosSchemaTypes.ExtendDefaultTypes<Types>>) {
  return {
    product: arg.string({ description: "Only this product's, by its key." }),
    status: arg({ type: [RunStatusRef], description: 'Only where the run has one of these.' }),
    outcome: arg({ type: OutcomeRef, description: 'Only where this was decided.' }),
    externalId: arg.string({ description: 'Only where `externalId` is exactly this.' }),
    createdFrom: arg({ type: 'DateTime', description: 'Only those made at or after this time.' }),
    createdBefore: arg({ type: 'DateTime', description: 'Only those made before this time.' }),
  };
}
