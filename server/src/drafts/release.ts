import type { Queryable } from '@lendgraph/db';
import { type Caller, causeOf, type Viewer } from '../access/viewer.ts';
import type { PolicyVersion } from '../products/catalog.ts';
import { lockProduct, publishPolicy } from '../products/publish.ts';
import type { Scoring } from '../scoring/service.ts';
import type { Settings } from '../settings.ts';
import { accepted, type Result, refused } from '../support/errors.ts';
import { soundPolicy } from './check.ts';
import { changeDraft } from './editing.ts';
import { overtakenBy } from './overtaken.ts';
import { type Draft, withOpenDraft } from './queries.ts';
import { endShadowOf } from './shadow.ts';

interface Text {
  id: string;
  hash: string;
}

export function obstacleToApproval({ authors }: Draft, { personId }: Viewer): string | null {
  if (!authors.includes(personId)) return null;
  return (
    'You wrote part of this draft, so another person must approve it. ' +
    'A service key counts as the person who made it.'
  );
}

/** An approver judges a change, so an approval lapses when what it would replace is no longer live. */
export function isApproved(draft: Draft, liveVersionId: string | null): boolean {
  return draft.approvedBy !== null && draft.approvedAgainst === liveVersionId;
}

export function approveDraft(db: Queryable, text: Text, caller: Caller): Promise<Result<Draft>> {
  return withOpenDraft(db, text, async (tx, draft, live) => {
    const obstacle = obstacleToApproval(draft, caller);
    if (obstacle) return refused('NOT_ALLOWED', null, obstacle);
    const sound = soundPolicy(draft.source, draft.product);
    if (!sound.value) return sound;
    const against = live?.id ?? null;
    const change = {
      approvedBy: caller.principal.id,
      approvedAt: new Date(),
      approvedAgainst: against,
    };
    return changeDraft(tx, draft, change, {
      type: 'policy_draft.approved',
      caller,
      data: { against },
    });
  });
}

export function publishDraft(
  { db, settings, scoring }: { db: Queryable; settings: Settings; scoring: Scoring },
  text: Text & { replaces?: number | null },
  caller: Caller,
): Promise<Result<Draft>> {
  return withOpenDraft(db, text, async (tx, draft, live) => {
    if (draft.hash === live?.hash) return refused('CONFLICT', null, 'This text is already live.');
    const sound = soundPolicy(draft.source, draft.product);
    if (!sound.value) return sound;
    const obstacles = scoring.obstaclesTo(sound.value);
    if (obstacles.length > 0) return refused('INVALID', 'source', obstacles.join(' '));
    const approvedBy = isApproved(draft, live?.id ?? null) ? draft.approvedBy : null;
    if (settings.POLICY_SECOND_APPROVAL && !approvedBy) {
      const why = draft.approvedBy
        ? 'Another version has gone live since this draft was approved. It needs a new approval.'
        : 'A second person must approve this draft first.';
      return refused('NOT_ALLOWED', null, why);
    }
    const newer = await overtakenBy(tx, draft, live?.id);
    if (newer !== null && text.replaces !== newer) {
      const why =
        `Version ${newer} is live, and this draft did not begin from it, so publishing may undo ` +
        `its changes. Compare the two, and then confirm that it replaces version ${newer}.`;
      return refused('CONFLICT', 'replaces', why);
    }
    const secondApproval = approvedBy ? 'given' : 'turned off';
    const publishedAs = await publishPolicy(tx, sound.value, 'LENDER', causeOf(caller), {
      draft: draft.id,
      basedOn: draft.basedOn,
      authors: draft.authors,
      approvedBy,
      secondApproval,
    });
    await endShadowOf(tx, draft.id, caller);
    const change = { status: 'PUBLISHED', publishedAs } as const;
    return changeDraft(tx, draft, change, { type: 'policy_draft.published', caller });
  });
}

/**
 * Publishes an earlier text again, as the lender's own next version, so that no upgrade undoes it.
 * It has been live before, and a bad policy must not wait for a second person. Gives the new id.
 */
export function rollBack(
  db: Queryable,
  version: PolicyVersion,
  caller: Caller,
): Promise<Result<string>> {
  return db.transaction(async (tx) => {
    const live = await lockProduct(tx, version.policy.product);
    if (version.hash === live?.hash) return refused('CONFLICT', null, 'This text is already live.');
    const more = { restores: version.id, restoresNumber: version.number };
    return accepted(await publishPolicy(tx, version.policy, 'LENDER', causeOf(caller), more));
  });
}
