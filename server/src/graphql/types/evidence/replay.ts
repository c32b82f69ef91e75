import { type Replay, replayHistory } from '../../../evidence/replay.ts';
import type { Difference } from '../../../support/canonical.ts';
import { builder } from '../../builder.ts';
import { staffOnly } from '../../permissions.ts';
import { ApplicationRef, PolicyVersionRef, RunRef } from '../refs.ts';

const COST = 100;

const DifferenceRef = builder.objectRef<Difference>('ReplayDifference').implement({
  description: 'A value that a replay does not give again.',
  fields: (t) => ({
    path: t.exposeString('path', { description: 'Such as `stages.1.rules.0.outcome`.' }),
    logged: t.expose('expected', {
      type: 'JSON',
      nullable: true,
      description: 'What the log has.',
    }),
    replayed: t.expose('found', {
      type: 'JSON',
      nullable: true,
      description: 'What came out now.',
    }),
  }),
});

const ReplayRef = builder.objectRef<Replay>('Replay').implement({
  description: 'A past assessment, evaluated again from its logged inputs and pinned policy.',
  fields: (t) => ({
    matches: t.boolean({
      description: 'Whether every input, value, rule result and reason came out the same.',
      resolve: ({ differences }) => differences.length === 0,
    }),
    differences: t.expose('differences', {
      type: [DifferenceRef],
      description: 'What came out differently.',
    }),
    assessedAt: t.field({
      type: 'DateTime',
      description: 'When the assessment was first made.',
      resolve: ({ past }) => past.event.at,
    }),
    fieldVersion: t.int({
      description: 'The version of the fields that it was made on, from 1.',
      resolve: ({ past }) => past.fieldVersion,
    }),
    inputs: t.field({
      type: 'JSON',
      description: 'The decision fields that the rules read, with defaults filled in.',
      resolve: ({ past }) => past.inputs,
    }),
    ruleCount: t.int({
      description: 'How many rule results were compared.',
      resolve: ({ past }) =>
        [...past.stages, ...past.assessment.skippedHardStops].flatMap(({ rules }) => rules).length,
    }),
    run: t.field({
      type: RunRef,
      description: 'The run that made it.',
      resolve: ({ past }, _, { load }) => load.run.get(past.event.run?.id),
    }),
    policyVersion: t.field({
      type: PolicyVersionRef,
      description: 'The version that the run was pinned to.',
      resolve: ({ past }, _, { services }) =>
        services.catalog.version(past.event.run?.policyVersion ?? null),
    }),
  }),
});

builder.objectField(ApplicationRef, 'replay', (t) =>
  t.field({
    ...staffOnly('Evaluates each of its assessments again, oldest first. It changes nothing.'),
    nullable: { list: true, items: false },
    type: [ReplayRef],
    complexity: COST,
    async resolve({ id, policyVersionId }, _, { load, services }) {
      const record = await load.record.get(id);
      return replayHistory(record, (await services.catalog.version(policyVersionId)).policy);
    },
  }),
);
