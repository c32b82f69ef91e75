import type { Queryable } from '@lendgraph/db';
import { type Caller, causeOf } from '../access/viewer.ts';
import { appendEvent } from '../audit/append.ts';
import type { Vault } from '../keys/vault.ts';
import { accepted, type Result, refused } from '../support/errors.ts';
import { type Drafting, privateChanges } from './history.ts';

/** The final text names the applicant, so staff get it once the log has recorded that they looked. */
export async function revealFinalText(
  { db, vault }: { db: Queryable; vault: Vault },
  drafting: Drafting,
  caller: Caller,
): Promise<Result<string>> {
  const { applicationId, runId, result } = drafting;
  if (result?.outcome !== 'approved') {
    return refused('CONFLICT', null, 'Only an approved draft has a final text.');
  }
  const [key = null] = await vault.loadDataKeys(db, [applicationId]);
  const { finalText } = privateChanges(drafting, result.event, key);
  if (!finalText) return refused('CONFLICT', null, 'The application has been erased.');
  const cause = causeOf(caller);
  await appendEvent(db, { type: 'drafting.revealed', cause, applicationId, data: { run: runId } });
  return accepted(finalText);
}
