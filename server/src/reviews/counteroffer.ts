import type { PastAssessment } from '../applications/history.ts';
import { type Policy, PRICE_PARTS, type Proposal } from '../policy/index.ts';
import { accepted, type Result, refusedAll } from '../support/errors.ts';
import { type Counteroffer, judgeCounteroffer } from '../workflows/underwriting/index.ts';
import { type AnswerInput, fault } from './answer-input.ts';

/** What the graph would make of these terms, on the case's latest assessment. */
export function checkCounteroffer(
  policy: Policy,
  { inputs, standing, event }: PastAssessment,
  terms: AnswerInput['terms'],
): Result<Counteroffer> {
  const proposal: Proposal = {};
  for (const part of PRICE_PARTS) {
    const given = terms?.[part] ?? null;
    // The scalar lets any JSON through, and a list of one number must not pass for that number.
    if (given !== null) proposal[part] = typeof given === 'object' ? '' : String(given).trim();
  }
  const isContest = event.run?.workflow === 'contest';
  const judged = judgeCounteroffer(policy, { inputs, standing, isContest }, proposal);
  if (!Array.isArray(judged)) return accepted(judged);
  return refusedAll(
    judged.map(({ part, message }) =>
      part ? fault('INVALID', `terms.${part}`, message) : fault('NOT_ALLOWED', 'terms', message),
    ),
  );
}
