import { z } from 'zod';
import type { Data } from '../audit/events.ts';
import type { NodeKind, StartableWorkflow, StartRequest } from '../runs/startable.ts';
import { accepted, type Result, refused } from '../support/errors.ts';
import { buildDrafting } from '../workflows/drafting/index.ts';
import { checkAnswer } from './answers.ts';
import { loadCase } from './case.ts';
import { Drafter, type DraftingParts } from './drafter.ts';

const INPUT = z.strictObject({
  kind: z.enum(['memo', 'letter']).default('memo').meta({
    title: 'Kind',
    description: 'A credit memo for the file, or a letter to the applicant.',
  }),
});

const NODES: Record<string, { label: string; kind: NodeKind }> = {
  generate: { label: 'Generate', kind: 'STEP' },
  refine: { label: 'Check house rules', kind: 'STEP' },
  review: { label: 'Review the draft', kind: 'REVIEW' },
  finalise: { label: 'Finalise', kind: 'OUTCOME' },
  reject: { label: 'Reject', kind: 'OUTCOME' },
};

async function checkStart(
  parts: DraftingParts,
  { input, applicationId }: StartRequest,
): Promise<Result<Data>> {
  if (!applicationId) {
    return refused('REQUIRED', 'applicationId', 'A draft is about an application, so give its id.');
  }
  const { data } = INPUT.safeParse(input ?? {});
  if (!data) {
    return refused('INVALID', 'input', 'input must be {"kind": "memo"} or {"kind": "letter"}.');
  }
  const facts = await loadCase(parts, applicationId);
  if (!facts) {
    return refused(
      'CONFLICT',
      'applicationId',
      'The policy has not assessed this application yet.',
    );
  }
  if (data.kind === 'letter' && facts.isCancelled && !facts.decision) {
    const message = 'Its run was cancelled before any decision, so a letter has nothing to tell.';
    return refused('CONFLICT', 'applicationId', message);
  }
  return accepted(data);
}

/** Every revision of the drafting workflow that a run may be on, the current one first. */
export function draftingWorkflows(parts: DraftingParts): StartableWorkflow[] {
  const drafter = new Drafter(parts);
  return [
    {
      workflow: buildDrafting(drafter),
      label: 'Drafting',
      description: 'Writes a credit memo or a letter to the applicant, for a person to approve.',
      startedBy: 'staff',
      application: 'REQUIRED',
      inputSchema: z.toJSONSchema(INPUT, { io: 'input' }),
      describeNode: (name) => NODES[name] ?? { label: name, kind: 'STEP' },
      prepareStart: (request) => checkStart(parts, request),
      prepareAnswer: (request) => checkAnswer(parts, drafter, request),
    },
  ];
}
