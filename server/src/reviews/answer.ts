import { applications, type Queryable } from '@lendgraph/db';
import { eq } from 'drizzle-orm';
import { type Caller, causeOf } from '../access/viewer.ts';
import { latestAssessment } from '../applications/events.ts';
import { replaceLookups } from '../applications/lookup.ts';
import { applicationsById } from '../applications/queries.ts';
import type { Answer } from '../engine/commands.ts';
import { type Engine, notWaitingAt } from '../engine/engine.ts';
import type { Run } from '../engine/workflow.ts';
import type { Vault } from '../keys/vault.ts';
import type { Proposal } from '../policy/index.ts';
import type { Catalog } from '../products/catalog.ts';
import { type Result, refused, refusedAll } from '../support/errors.ts';
import type { AnswerDetails } from '../workflows/underwriting/index.ts';
import {
  actionsFor,
  detailsOf,
  isReviewersAction,
  obstacleToApproval,
  type Pause,
} from './actions.ts';
import { type Amendment, prepareAmendment } from './amendment.ts';
import { type AnswerInput, checkAnswer, type Situation, trimmed } from './answer-input.ts';
import { leaveQueue } from './case-rows.ts';
import { obstacleOfClaim } from './claims.ts';
import { checkCounteroffer } from './counteroffer.ts';

export interface DeskParts {
  db: Queryable;
  vault: Vault;
  engine: Engine;
  catalog: Catalog;
}

/**
 * Neither a pause nor its application changes while the pause is open, so what is checked here
 * holds when the engine finds it still open.
 */
export async function answerPause(
  { db, vault, engine, catalog }: DeskParts,
  run: Run,
  input: AnswerInput,
  caller: Caller,
): Promise<Result<Run>> {
  const { pause } = run;
  if (pause?.id !== input.pauseId) return notWaitingAt(run);
  const obstacle = obstacleTo(pause, input, caller);
  if (obstacle) return refused('NOT_ALLOWED', 'action', obstacle);
  const claimed = isReviewersAction(input.action) && (await obstacleOfClaim(db, run.id, caller));
  if (claimed) return refused('CONFLICT', null, claimed);

  const [application] = await applicationsById(db, [run.applicationId ?? run.id]);
  const [key] = await vault.loadDataKeys(db, [run.dataKeyId]);
  if (!application || !key) {
    return refused('CONFLICT', null, "The run's key is damaged. It can only be cancelled.");
  }
  const { policy } = await catalog.version(run.policyVersionId);
  const counters = input.action === 'COUNTEROFFER';
  const latest =
    input.action === 'CORRECT' || counters ? await latestAssessment(db, application.id) : null;
  const situation = { input, caller, pause, policy, application, facts: latest?.facts ?? {} };
  const amends = input.action === 'CORRECT' || input.action === 'SUPPLY_INFORMATION';
  const amendment = amends ? prepareAmendment(situation, vault, key) : null;
  const counteroffer = counters && latest ? checkCounteroffer(policy, latest, input.terms) : null;
  const faults = [...checkAnswer(situation), ...((amendment ?? counteroffer)?.userErrors ?? [])];
  if (faults.length > 0) return refusedAll(faults);
  return engine.resume(
    run.id,
    pause.id,
    toAnswer(situation, run, amendment?.value, counteroffer?.value?.proposal),
    causeOf(caller),
  );
}

function obstacleTo(pause: Pause, { action }: AnswerInput, caller: Caller): string | null {
  const allowed = actionsFor(pause, caller);
  if (allowed.includes(action)) return null;
  const isHeld = detailsOf(pause).holds.length > 0;
  if (action === 'APPROVE' || (action === 'COUNTEROFFER' && isHeld))
    return obstacleToApproval(pause, caller);
  return `At this pause you can only ${allowed.join(' or ')}.`;
}

function toAnswer(
  { input, application }: Situation,
  run: Run,
  amendment?: Amendment | null,
  proposal?: Proposal,
): Answer {
  const { action } = input;
  const details: AnswerDetails = { ...amendment?.details, proposal };
  if (action === 'REQUEST_INFORMATION') details.requestedFields = [...new Set(input.requestFields)];
  if (action === 'APPROVE') details.despite = application.assessment?.reasons.map((it) => it.code);
  return {
    action,
    reasonCodes: [...new Set(input.reasonCodes)],
    comment: trimmed(input.comment),
    details,
    privateDetails: {
      fields: amendment?.privateFields,
      message: trimmed(input.message),
      evidence: trimmed(input.evidence),
    },
    async alongside(tx) {
      await leaveQueue(tx, run.id, action);
      if (!amendment) return;
      await tx.update(applications).set(amendment.row).where(eq(applications.id, application.id));
      await replaceLookups(tx, application.id, amendment.lookups);
    },
  };
}
