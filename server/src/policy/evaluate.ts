import { Failure, type Frame, formatOf, type Result, recorded } from './expression/term.ts';
import type { NamedValue, Policy, Rule, Stage, StageBody } from './policy.ts';
import type { Inputs, Reading, RuleResult, ScorecardResult, StageResult } from './types.ts';

/** Computes a stage's values and evaluates all its rules. `earlier` may have been through JSON. */
export function evaluateStage(
  policy: Policy,
  stageIndex: number,
  inputs: Inputs,
  earlier: StageResult[],
): StageResult {
  return evaluateBody(stageAt(policy, stageIndex), inputs, earlier);
}

export function stageAt(policy: Policy, index: number): Stage {
  const stage = policy.stages[index];
  if (!stage) throw new RangeError(`The policy of ${policy.product} has no stage ${index}.`);
  return stage;
}

export function evaluateBody(body: StageBody, inputs: Inputs, earlier: StageResult[]): StageResult {
  const frame: Frame = { inputs, earlier, known: new Map() };
  const values: Record<string, Reading> = {};
  const scorecards: ScorecardResult[] = [];
  for (const value of body.values) {
    const { name, term } = value;
    const result = compute(value, frame, scorecards);
    frame.known.set(name, result);
    const reading: Reading = { label: term.label, format: formatOf(term), value: recorded(result) };
    if (result instanceof Failure) reading.error = result.message;
    values[name] = reading;
  }
  const rules = body.rules.map((rule) => evaluateRule(rule, frame));
  const result: StageResult = { stage: body.name, values, rules };
  if (scorecards.length > 0) result.scorecards = scorecards;
  return result;
}

/** A value's result. A scorecard also adds its workings to `workings`. */
function compute(value: NamedValue, frame: Frame, workings: ScorecardResult[]): Result {
  const { name, term, scorecard } = value;
  if (!scorecard) return term.run(frame);
  const sum = scorecard.evaluate(frame);
  if (sum instanceof Failure) return sum;
  const { total, factors } = sum;
  workings.push({ name, label: term.label, base: scorecard.base, score: String(total), factors });
  return total;
}

function evaluateRule(rule: Rule, frame: Frame): RuleResult {
  const { reason, effect } = rule;
  const result = rule.term.run(frame);
  const checks = rule.checks(frame);
  if (result instanceof Failure) {
    return { reason, effect, outcome: 'error', checks, error: result.message };
  }
  return { reason, effect, outcome: result ? 'fired' : 'passed', checks };
}
