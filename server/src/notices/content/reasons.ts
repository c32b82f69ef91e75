import type { Frame } from '../../policy/expression/term.ts';
import {
  applicantReasons,
  Exact,
  type Inputs,
  type Policy,
  type Reason,
  reasonFor,
  type StageResult,
} from '../../policy/index.ts';
import type { NoticeFactor } from '../../policy/notice-terms.ts';
import { principalFactors } from '../../policy/principal-factors.ts';

/** Regulation B's commentary finds that more are not likely to help. Only factors are cut to fit. */
const USUAL_MOST = 4;
const LEAST_FACTORS = 2;
const ZERO = Exact.of(0n);

export interface Grounds {
  /** The decision's own, the internal ones included. */
  reasons: Reason[];
  /** The codes that a reviewer chose. */
  chosen: string[];
  inputs: Inputs;
  stages: StageResult[];
  /** The names of the fields that were sent, and so took no default. */
  given: string[];
}

export interface PrincipalReasons {
  reasons: Reason[];
  /** Whether all that can be said is that a score fell short. */
  isBare: boolean;
}

/** Every reason of a rule or a reviewer, and in place of a score the factors that cost it most. */
export function principalReasons(policy: Policy, grounds: Grounds): PrincipalReasons {
  const told = applicantReasons(policy, grounds.reasons);
  const hidden = told.flatMap(({ code }) => policy.reasons.get(code)?.hides ?? []);
  const direct: Reason[] = [];
  const factors: Reason[] = [];
  for (const reason of told) {
    const behind = factorsBehind(policy, reason.code, grounds);
    const isFactor = policy.factorReasons.has(reason.code) && !grounds.chosen.includes(reason.code);
    if (behind) factors.push(...behind.filter(({ code }) => !hidden.includes(code)));
    else (isFactor && !hasOwnRule(reason.code, grounds) ? factors : direct).push(reason);
  }
  const all = [...direct, ...factors];
  const distinct = all.filter(({ text }, at) => all.findIndex((it) => it.text === text) === at);
  const reasons = distinct.slice(0, Math.max(USUAL_MOST, direct.length + LEAST_FACTORS));
  return reasons.length > 0 ? { reasons, isBare: false } : { reasons: told, isBare: true };
}

function hasOwnRule(code: string, { stages }: Grounds): boolean {
  return stages.some(({ rules }) =>
    rules.some((it) => it.reason === code && it.outcome === 'fired'),
  );
}

/** Null for a reason that is not about a score. */
function factorsBehind(policy: Policy, code: string, grounds: Grounds): Reason[] | null {
  const named = policy.notice.factors.get(code);
  if (named) return rankNamed(named, grounds).map((text) => ({ code, text }));
  // An assessment has the factors already, but a reviewer can choose the score's own code.
  const rules = policy.stages.flatMap((stage) => stage.rules).filter((it) => it.reason === code);
  const isOfScore = rules.every(
    ({ basis }) => basis.scorecards.length > 0 && !basis.hasOtherInputs,
  );
  if (rules.length === 0 || !isOfScore || rules.some(({ effect }) => effect === 'hold'))
    return null;
  const scorecards = new Set(rules.flatMap(({ basis }) => basis.scorecards));
  return principalFactors(scorecards, grounds.stages).map((factor) => reasonFor(policy, factor));
}

function rankNamed(factors: NoticeFactor[], { inputs, stages, given }: Grounds): string[] {
  const frame: Frame = { inputs, earlier: stages, known: new Map() };
  return factors
    .flatMap(({ text, lost, when, ifMissing }) => {
      const points = lost.run(frame);
      const counted = points instanceof Exact && points.compare(ZERO) > 0;
      if (!counted || (when && when.run(frame) !== true)) return [];
      return { points, text: ifMissing.find(({ field }) => !given.includes(field))?.text ?? text };
    })
    .sort((first, second) => second.points.compare(first.points))
    .map(({ text }) => text);
}
