import { recordsOf } from '../applications/events.ts';
import type { Answer } from '../engine/commands.ts';
import type { AnswerRequest } from '../runs/startable.ts';
import { accepted, type Result, refused, refusedAll } from '../support/errors.ts';
import { checkText } from '../support/text.ts';
import type { Subject } from '../workflows/drafting/index.ts';
import type { Drafter, DraftingParts } from './drafter.ts';
import { draftingsIn } from './history.ts';
import { mergeOut } from './placeholders.ts';
import { MAX_DRAFT_LENGTH } from './prompt.ts';

const MAX_FEEDBACK_LENGTH = 2_000;

const OUT_OF_DATE = refused(
  'CONFLICT',
  'action',
  'The case has changed since this version was written. Edit it to fit, or start a new draft.',
);

async function checkEdit(
  drafter: Drafter,
  subject: Subject,
  value: unknown,
): Promise<Result<string>> {
  if (value !== undefined && value !== null && typeof value !== 'string') {
    return refused('INVALID', 'value', 'value must be the edited text, as a string.');
  }
  const faults = checkText('value', value, { maxLength: MAX_DRAFT_LENGTH, required: true });
  if (!value || faults.length > 0) return refusedAll(faults);
  const text = mergeOut(value.replace(/\r\n?/g, '\n').trim(), await drafter.identityOf(subject));
  const { breaches } = await drafter.inspect(subject, text);
  if (breaches.length === 0) return accepted(text);
  return refusedAll(
    breaches.map(({ message }) => ({ code: 'INVALID', field: ['value'], message })),
  );
}

export async function checkAnswer(
  { db }: DraftingParts,
  drafter: Drafter,
  { run, action, comment, value }: AnswerRequest,
): Promise<Result<Answer>> {
  const applicationId = run.applicationId ?? '';
  const record = (await recordsOf(db, [applicationId])).get(applicationId);
  const drafting = record && draftingsIn(record).find(({ runId }) => runId === run.id);
  if (!drafting) throw new Error(`The log has no events of the run ${run.id}`);
  const subject = { applicationId, kind: drafting.kind };
  if (action === 'EDIT') {
    const edit = await checkEdit(drafter, subject, value);
    if (edit.value === null) return refusedAll(edit.userErrors);
    return accepted({ action, comment, value: edit.value });
  }
  // Or an approval with a text would quietly approve the old one.
  if (value !== undefined && value !== null) {
    return refused('INVALID', 'value', 'Only EDIT takes a value.');
  }
  if (action === 'REGENERATE') {
    const faults = checkText('comment', comment, {
      maxLength: MAX_FEEDBACK_LENGTH,
      required: true,
    });
    if (faults.length > 0) return refusedAll(faults);
  }
  if (action === 'APPROVE') {
    const basis = drafting.versions.at(-1)?.basis;
    if (basis && basis !== (await drafter.compose(subject)).basis) return OUT_OF_DATE;
  }
  return accepted({ action, comment });
}
