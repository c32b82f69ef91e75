import { allowsRegion, evaluateStage, type StageResult } from '../../policy/index.ts';
import type { Withheld } from '../../workflows/authorship.ts';
import type { CaseFacts } from './facts.ts';

/** Why the case must not go to a model in this region. Null if it may. */
export function withheldFor(facts: CaseFacts, region: string | undefined): Withheld | null {
  const { policy, standing, decision } = facts;
  if (!allowsRegion(policy, region)) return 'region';
  const codes = new Set([...standing.reasons, ...(decision?.reasons ?? [])].map((it) => it.code));
  // A reviewer can decline for a hold's reason although its rule never fired.
  const isHoldReason = policy.stages.some(({ rules }) =>
    rules.some(({ effect, reason }) => effect === 'hold' && codes.has(reason)),
  );
  if (standing.holds.length > 0 || (decision && isHoldReason)) return 'held';
  const { withholdOn } = policy.assistant;
  if (withholdOn.length === 0) return null;
  for (const code of everyRuleNotPassed(facts)) codes.add(code);
  return withholdOn.some((code) => codes.has(code)) ? 'reason' : null;
}

/** A decline hides the reasons to refer and skips later stages, so all are evaluated here. */
function everyRuleNotPassed({ policy, inputs }: CaseFacts): string[] {
  const results: StageResult[] = [];
  for (const position of policy.stages.keys()) {
    results.push(evaluateStage(policy, position, inputs, results));
  }
  const rules = results.flatMap((result) => result.rules);
  return rules.filter(({ outcome }) => outcome !== 'passed').map(({ reason }) => reason);
}
