import type { ArgBuilder } from '@pothos/core';
import { type Case, claimantOf } from '../../../reviews/case-rows.ts';
import { countQueue, listQueue, WAITING_FOR, type WaitingFor } from '../../../reviews/queue.ts';
import { rowId } from '../../../support/ids.ts';
import { builder, type Types } from '../../builder.ts';
import { pageCost, readPage, timeCursors } from '../../paging.ts';
import { requires, staffOnly } from '../../permissions.ts';
import { countedConnection } from '../counted-connection.ts';
import { describedEnum } from '../enums.ts';
import { PrincipalRef, RunRef } from '../refs.ts';

const WaitingForRef = describedEnum<WaitingFor>('WaitingFor', 'What a case needs next.', {
  REVIEW: "A reviewer's decision.",
  SECOND_APPROVAL: 'The approval of a second person.',
  INFORMATION: "The submitter's answer to a request.",
});

const KINDS = new Map<string, WaitingFor>(
  Object.entries(WAITING_FOR).map(([kind, node]) => [node, kind as WaitingFor]),
);

export const CaseRef = builder.objectRef<Case>('Case').implement({
  description: 'A waiting run, as the review desk sees it. Staff only.',
  fields: (t) => ({
    run: t.field({
      type: RunRef,
      description: 'The run that waits.',
      resolve: ({ id }, _, { load }) => load.run.get(id),
    }),
    waitingFor: t.field({
      type: WaitingForRef,
      description: 'What it needs next.',
      resolve: ({ node }) => KINDS.get(node) ?? 'REVIEW',
    }),
    dueAt: t.expose('dueAt', {
      type: 'DateTime',
      description: 'The deadline that its policy sets.',
    }),
    escalatedAt: t.expose('escalatedAt', {
      type: 'DateTime',
      nullable: true,
      description: 'When it was found overdue, and freed of any claim.',
    }),
    claimedBy: t.field({
      type: PrincipalRef,
      nullable: true,
      description: 'Who works on it. No other reviewer can answer it meanwhile.',
      resolve: (row, _, { load }) => load.principal.find(claimantOf(row)),
    }),
    claimLapsesAt: t.field({
      type: 'DateTime',
      nullable: true,
      description: 'When the claim ends by itself.',
      resolve: (row) => (claimantOf(row) ? row.claimLapsesAt : null),
    }),
  }),
});

builder.objectField(RunRef, 'case', (t) =>
  t.field({
    ...staffOnly('Its deadline and claim, while it is WAITING.'),
    type: CaseRef,
    resolve: ({ id, pause }, _, { load }) => (pause ? load.case.find(id) : null),
  }),
);

export function queueArguments(arg: ArgBuilder<PothosSchemaTypes.ExtendDefaultTypes<Types>>) {
  return {
    product: arg.string({ description: "Only this product's, by its key." }),
    waitingFor: arg({
      type: [WaitingForRef],
      description: 'Only these kinds. By default, the two that wait for a reviewer.',
    }),
    escalated: arg.boolean({ description: 'Only overdue cases, or only the others.' }),
    held: arg.boolean({ description: 'Only cases on hold, or only the others.' }),
  };
}

const CaseConnection = countedConnection(CaseRef, 'the nearest deadline first');
const CURSORS = timeCursors((row: Case) => row.dueAt);

builder.queryField('queue', (t) =>
  t.field({
    ...requires('inspect', 'The waiting cases, the nearest deadline first.'),
    type: CaseConnection,
    args: {
      ...t.arg.connectionArgs(),
      ...queueArguments(t.arg),
      claimed: t.arg.boolean({ description: 'Only claimed cases, or only free ones.' }),
      claimedBy: t.arg.id({ description: "Only this principal's claims." }),
    },
    complexity: pageCost,
    async resolve(_, args, { services: { db } }) {
      const claimedBy =
        typeof args.claimedBy === 'string' ? rowId('Principal', args.claimedBy) : null;
      const filter = { ...args, claimedBy };
      const page = await readPage(args, CURSORS, (it) => listQueue(db, filter, it));
      return { ...page, count: (upTo: number | null) => countQueue(db, filter, upTo) };
    },
  }),
);
