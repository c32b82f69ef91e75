import { evaluateBody, evaluateStage, stageAt } from './evaluate.ts';
import type { Policy, Rule, StageBody } from './policy.ts';
import { grantsRequest, priceOf } from './pricing/price.ts';
import { NOT_PRICED, TERMS_NOT_OFFERED } from './pricing/reasons.ts';
import { principalFactors } from './principal-factors.ts';
import { RULE_NOT_EVALUATED, reasonFor } from './reasons.ts';
import type { Assessment, Inputs, Reason, Recommendation, StageResult } from './types.ts';

/** Something that stands in the way of an automatic approval. */
interface Finding {
  code: string;
  declines: boolean;
  /** Null for a value that could not be computed, and for the price. */
  rule: Rule | null;
}

/** Evaluates a whole policy, as its graph does node by node. Facts that it lacks are assumed. */
export function assess(
  policy: Policy,
  given: Inputs,
): { stages: StageResult[]; assessment: Assessment } {
  const inputs = { ...policy.assumedFacts, ...given };
  const stages: StageResult[] = [];
  let assessment: Assessment | null = null;
  while (!assessment) {
    stages.push(evaluateStage(policy, stages.length, inputs, stages));
    assessment = conclude(policy, inputs, stages);
  }
  return { stages, assessment };
}

/** The assessment, if the stages evaluated so far settle it. Null means: go on to the next. */
export function conclude(
  policy: Policy,
  inputs: Inputs,
  results: StageResult[],
): Assessment | null {
  const findings: Finding[] = [];
  let isSettled = results.length === policy.stages.length;
  for (const [index, result] of results.entries()) {
    const stage = stageAt(policy, index);
    for (const finding of findingsOf(stage, result)) {
      findings.push(finding);
      isSettled ||= finding.declines || stage.stopOnReferral;
    }
  }
  if (!isSettled) return null;

  // Taken before the skipped stages are looked at: they can stop an approval, but not decline.
  const declines = findings.filter((finding) => finding.declines);
  if (declines.length === 0) findings.push(...findingsOfPrice(policy, inputs, results));
  const recommendation = recommend(findings, declines);
  const skippedHardStops: StageResult[] = [];
  for (const { whenSkipped } of policy.stages.slice(results.length)) {
    if (whenSkipped.rules.length + whenSkipped.values.length === 0) continue;
    const result = evaluateBody(whenSkipped, inputs, [...results, ...skippedHardStops]);
    skippedHardStops.push(result);
    findings.push(...findingsOf(whenSkipped, result));
  }
  const grounds = recommendation === 'DECLINE' ? declines : findings;
  const holds = findings.filter(({ rule }) => rule?.blocksApproval);
  return {
    recommendation,
    score: scoreOf(results),
    reasons: reasonsOf(policy, explained(grounds, [...results, ...skippedHardStops])),
    holds: reasonsOf(
      policy,
      holds.map(({ code }) => code),
    ),
    needsSecondApproval: findings.some(({ rule }) => rule?.secondApproval),
    skippedHardStops,
  };
}

/** A rule in doubt keeps its power to stop an approval, but neither declines nor gives its reason. */
function findingsOf(body: StageBody, result: StageResult): Finding[] {
  const findings: Finding[] = [];
  for (const [index, rule] of body.rules.entries()) {
    const outcome = result.rules[index]?.outcome;
    if (outcome === 'fired') {
      findings.push({ code: rule.reason, declines: rule.effect === 'decline', rule });
    } else if (outcome !== 'passed') {
      findings.push({ code: RULE_NOT_EVALUATED.code, declines: false, rule });
    }
  }
  if (body.values.some(({ name }) => (result.values[name]?.value ?? null) === null)) {
    findings.push({ code: RULE_NOT_EVALUATED.code, declines: false, rule: null });
  }
  return findings;
}

function findingsOfPrice(policy: Policy, inputs: Inputs, results: StageResult[]): Finding[] {
  const price = priceOf(policy, inputs, results);
  if (!price || (!('problem' in price) && grantsRequest(price, inputs))) return [];
  const { code } = 'problem' in price ? NOT_PRICED : TERMS_NOT_OFFERED;
  return [{ code, declines: false, rule: null }];
}

function recommend(findings: Finding[], declines: Finding[]): Recommendation {
  if (declines.length > 0) return 'DECLINE';
  return findings.length > 0 ? 'REVIEW' : 'APPROVE';
}

function scoreOf(results: StageResult[]): string | null {
  const score = results.find((result) => result.values.score)?.values.score?.value;
  return typeof score === 'string' ? score : null;
}

/**
 * The codes of the findings, with the principal factors in place of "the score is too low". A rule
 * keeps its own reason too if it tests more than the score, or if no factor lost a point.
 */
function explained(findings: Finding[], results: StageResult[]): string[] {
  const scorecards = new Set(findings.flatMap(scorecardsBehind));
  const factors = scorecards.size > 0 ? principalFactors(scorecards, results) : [];
  return findings.flatMap((finding) => {
    if (factors.length === 0 || scorecardsBehind(finding).length === 0) return finding.code;
    return finding.rule?.basis.hasOtherInputs ? [finding.code, ...factors] : factors;
  });
}

function scorecardsBehind({ code, rule }: Finding): string[] {
  const hasFired = code === rule?.reason;
  return hasFired && rule.effect !== 'hold' ? rule.basis.scorecards : [];
}

function reasonsOf(policy: Policy, codes: string[]): Reason[] {
  return [...new Set(codes)].map((code) => reasonFor(policy, code));
}
