import { Failure, type Frame, formatOf, recorded } from './expression/term.ts';
import type { Policy, Rule, Stage, StageBody } from './policy.ts';
import type { Inputs, Reading, RuleResult, StageResult } from './types.ts';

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
  for (const { name, term } of body.values) {
    const result = term.run(frame);
    frame.known.set(name, result);
    const reading: Reading = { label: term.label, format: formatOf(term), value: recorded(result) };
    if (result instanceof Failure) reading.error = result.message;
    values[name] = reading;
  }
  return { stage: body.name, values, rules: body.rules.map((rule) => evaluateRule(rule, frame)) };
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
