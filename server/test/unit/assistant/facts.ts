import { readFileSync } from 'node:fs';
import { assess, compilePolicy, inputsOf } from '../../../src/policy/index.ts';

export const shipped = (product) =>
  compilePolicy(
    readFileSync(new URL(`../../../products/${product}.yaml`, import.meta.url), 'utf8'),
  );

/** The facts of a case that has the policy's example values, but for these. */
export function factsOf(policy, changes = {}, rest = {}) {
  const required = policy.fields.filter((field) => field.required);
  const fields = { ...Object.fromEntries(required.map((it) => [it.name, it.example])), ...changes };
  const inputs = { ...policy.assumedFacts, ...inputsOf(policy, fields), ...rest.facts };
  const { stages, assessment } = assess(policy, inputs);
  const all = [...stages, ...assessment.skippedHardStops];
  return {
    policy,
    inputs,
    stages: all,
    standing: assessment,
    isContest: false,
    decision: null,
    ...rest,
  };
}

export const decided = (facts, outcome, rest = {}) => ({
  ...facts,
  decision: {
    outcome,
    reasons: outcome === 'DECLINED' ? facts.standing.reasons : [],
    decidedBy: [],
    ...rest,
  },
});
