import { type Caller, causeOf } from '../access/viewer.ts';
import type { Application } from '../applications/fields.ts';
import { appendEvent } from '../audit/append.ts';
import { accepted, type Result, refused, refusedAll } from '../support/errors.ts';
import { checkText, MAX_COMMENT_LENGTH } from '../support/text.ts';
import type { DeskParts } from './answer.ts';

export const NOTE_ADDED = 'note.added';

/** A note is an audit event with private text, so it cannot be edited, and erasure removes it. */
export async function addNote(
  { db, vault }: DeskParts,
  application: Application,
  text: string,
  caller: Caller,
): Promise<Result<Application>> {
  const faults = checkText('text', text, { required: true, maxLength: MAX_COMMENT_LENGTH });
  if (faults.length > 0) return refusedAll(faults);
  const [key] = await vault.loadDataKeys(db, [application.id]);
  if (!key) return refused('CONFLICT', null, 'The application has been erased.');
  await appendEvent(db, {
    type: NOTE_ADDED,
    cause: causeOf(caller),
    applicationId: application.id,
    private: { key, data: { note: text.trim() } },
  });
  return accepted(application);
}
