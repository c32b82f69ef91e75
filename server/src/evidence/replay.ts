import type { History, PastAssessment } from '../applications/history.ts';
import type { EventBody } from '../audit/events.ts';
import { assess, inputsOf, type Policy } from '../policy/index.ts';
import { type Difference, differences } from '../support/canonical.ts';
import { termsAgain } from '../workflows/underwriting/index.ts';

export interface Replay {
  past: PastAssessment;
  /** `expected` is what the log holds, and `found` what the policy gives now. */
  differences: Difference[];
}

/** A run's revision ends in the hash of its policy's text. */
export function pinnedHash({ run }: EventBody): string | undefined {
  return run?.revision.split('-').at(-1);
}

/** Evaluates each past assessment again. Pure: it reads nothing but the events and the policy. */
export function replayHistory(history: History, policy: Policy | null): Replay[] {
  return history.assessments.map((past) => {
    const { inputs, stages, assessment, event, offer } = past;
    const pinned = pinnedHash(event);
    if (!policy || policy.hash !== pinned) {
      return { past, differences: differences(pinned, policy?.hash ?? null, 'policyHash') };
    }
    const fields = history.fieldVersions[past.fieldVersion - 1]?.fields ?? {};
    const again = {
      inputs: { ...inputsOf(policy, fields), ...past.facts },
      ...assess(policy, inputs),
      ...(offer && { terms: termsAgain(policy, inputs, offer.proposal) }),
    };
    const logged = { inputs, stages, assessment, ...(offer && { terms: offer.terms }) };
    return { past, differences: differences(logged, again) };
  });
}
