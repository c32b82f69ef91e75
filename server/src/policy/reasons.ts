import type { Policy } from './policy.ts';
import type { Reason, ReasonDefinition } from './types.ts';

const ASSESSMENT_INCOMPLETE: ReasonDefinition = {
  code: 'ASSESSMENT_INCOMPLETE',
  text: 'The application could not be fully assessed from the information given',
  tellApplicant: null,
};

export const RULE_NOT_EVALUATED: ReasonDefinition = {
  code: 'RULE_NOT_EVALUATED',
  text: 'A rule or value of the policy could not be evaluated',
  tellApplicant: ASSESSMENT_INCOMPLETE.code,
};

export const NOT_SCREENED: ReasonDefinition = {
  code: 'NOT_SCREENED',
  text: 'Sanctions screening is required, and there was no list or no name to screen',
  tellApplicant: ASSESSMENT_INCOMPLETE.code,
};

export const SERVICE_UNAVAILABLE: ReasonDefinition = {
  code: 'SERVICE_UNAVAILABLE',
  text: 'An outside service gave no usable answer',
  tellApplicant: ASSESSMENT_INCOMPLETE.code,
};

export const BUILT_IN_REASONS = [RULE_NOT_EVALUATED, ASSESSMENT_INCOMPLETE];
/** Only a policy that can give one of these has it, and none can declare it. */
export const RESERVED_REASONS = [...BUILT_IN_REASONS, NOT_SCREENED, SERVICE_UNAVAILABLE];

export function reasonFor(policy: Policy, code: string): Reason {
  return { code, text: policy.reasons.get(code)?.text ?? code };
}

/**
 * The reasons as an applicant may see them. They come in the order that the policy declares them,
 * since a stand-in's place among the others would show which rule it stood in for. The factors of
 * scorecards, which are never stand-ins, follow in the order given, which is their rank.
 */
export function applicantReasons(policy: Policy, reasons: Reason[]): Reason[] {
  const told = new Map<string, Reason>();
  for (const { code, text } of reasons) {
    const standIn = policy.reasons.get(code)?.tellApplicant;
    const reason = standIn ? reasonFor(policy, standIn) : { code, text };
    if (!told.has(reason.code)) told.set(reason.code, reason);
  }
  for (const code of [...told.keys()]) {
    for (const hidden of told.has(code) ? (policy.reasons.get(code)?.hides ?? []) : [])
      told.delete(hidden);
  }
  const declared = [...policy.reasons.keys()].filter((code) => !policy.factorReasons.has(code));
  const order = new Set([...declared, ...told.keys()]);
  return [...order].flatMap((code) => told.get(code) ?? []);
}
