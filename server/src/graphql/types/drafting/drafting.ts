import { type Drafting, draftingsIn, privateChanges } from '../../../drafting/history.ts';
import type { Run } from '../../../engine/workflow.ts';
import type { DraftKind, HouseRules } from '../../../policy/index.ts';
import { DRAFTING } from '../../../workflows/drafting/index.ts';
import { builder } from '../../builder.ts';
import type { Context } from '../../context.ts';
import { staffOnly } from '../../permissions.ts';
import { describedEnum } from '../enums.ts';
import { ApplicationRef, PrincipalRef, RunRef } from '../refs.ts';
import { VersionRef } from './version.ts';

const KindRef = describedEnum<DraftKind>('DraftingKind', 'What a drafting run writes.', {
  memo: "A credit memo, for the lender's file.",
  letter: 'A letter to the applicant, on where the application stands.',
});

const OutcomeRef = describedEnum('DraftingOutcome', 'What a person made of a draft.', {
  approved: 'Its last version was approved, and has a final text.',
  rejected: 'It was rejected.',
});

const HouseRulesRef = builder.objectRef<HouseRules>('HouseRules').implement({
  description: "What the application's policy asks of one kind of draft.",
  fields: (t) => ({
    sections: t.exposeStringList('sections', { description: 'The headings that it must have.' }),
    minWords: t.exposeInt('minWords', { description: 'The fewest words.' }),
    maxWords: t.exposeInt('maxWords', { description: 'The most words.' }),
    forbidden: t.exposeStringList('forbidden', { description: 'Phrases that it must not have.' }),
    allowedFigures: t.exposeStringList('allowedFigures', {
      description: "Figures that it may give besides the case's.",
    }),
  }),
});

const DraftingRef = builder.objectRef<Drafting>('Drafting').implement({
  description: 'A memo or letter, as one run of the workflow `drafting` writes it. Staff only.',
  fields: (t) => ({
    run: t.field({
      type: RunRef,
      description: 'The run, whose pause a reviewer answers.',
      resolve: ({ runId }, _, { load }) => load.run.get(runId),
    }),
    kind: t.expose('kind', { type: KindRef, description: 'What it writes.' }),
    versions: t.field({
      type: [VersionRef],
      description: 'Oldest first.',
      async resolve(drafting, _, { load }) {
        const key = await load.dataKey.find(drafting.applicationId);
        return drafting.versions.map((version) => ({
          ...version,
          text: privateChanges(drafting, version.event, key).text,
          breaches: privateChanges(drafting, version.checked, key).breaches,
          feedback: privateChanges(drafting, version.askedFor, key).feedback?.at(-1),
        }));
      },
    }),
    houseRules: t.field({
      type: HouseRulesRef,
      description: 'What every version is held to.',
      async resolve({ applicationId, kind }, _, { load, services }) {
        const { policyVersionId } = await load.application.get(applicationId);
        return (await services.catalog.version(policyVersionId)).policy.assistant.houseRules[kind];
      },
    }),
    regenerationsLeft: t.exposeInt('regenerationsLeft', {
      description:
        'How often it can still be written again. Zero where no model may read the case.',
    }),
    outcome: t.field({
      type: OutcomeRef,
      nullable: true,
      description: 'Null until a person has approved or rejected it.',
      resolve: ({ result }) => result?.outcome,
    }),
    answeredBy: t.field({
      type: PrincipalRef,
      nullable: true,
      description: 'Who approved or rejected it.',
      resolve: ({ result }, _, { load }) => load.principal.find(result?.by),
    }),
  }),
});

export async function draftingOf(run: Run | null, { load }: Context): Promise<Drafting | null> {
  if (run?.workflow !== DRAFTING) return null;
  const record = await load.record.get(run.applicationId);
  return draftingsIn(record).find(({ runId }) => runId === run.id) ?? null;
}

builder.objectField(RunRef, 'drafting', (t) =>
  t.field({
    ...staffOnly('For a run of the workflow `drafting`, its memo or letter.'),
    type: DraftingRef,
    resolve: (run, _, context) => draftingOf(run, context),
  }),
);

builder.objectField(ApplicationRef, 'draftings', (t) =>
  t.field({
    ...staffOnly('Its memos and letters, oldest first. `runStart` starts one.'),
    type: [DraftingRef],
    resolve: async ({ id }, _, { load }) => draftingsIn(await load.record.get(id)),
  }),
);
