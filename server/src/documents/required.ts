import { type Application, submitterFields } from '../applications/fields.ts';
import type { DataKey } from '../keys/data-key.ts';
import {
  documentFact,
  evaluateStage,
  type Inputs,
  inputsOf,
  type Policy,
  type StageResult,
} from '../policy/index.ts';

/** The kinds that the policy requires of a case with these inputs, attached or not. */
export function requiredKinds(policy: Policy, given: Inputs): string[] {
  const inputs = { ...policy.assumedFacts, ...given };
  for (const kind of policy.documentKinds) inputs[documentFact(kind)] = false;
  const results: StageResult[] = [];
  const kinds = policy.stages.flatMap(({ rules }, position) => {
    const result = evaluateStage(policy, position, inputs, results);
    results.push(result);
    return rules.flatMap(({ documentKind }, at) =>
      documentKind && result.rules[at]?.outcome === 'fired' ? documentKind : [],
    );
  });
  return [...new Set(kinds)];
}

/**
 * What the submitter is told. It follows from the policy and the fields as it sent them, so it
 * betrays no correction, screening result or outside answer.
 */
export function kindsAskedOfSubmitter(
  policy: Policy,
  application: Application,
  key: DataKey | null,
): string[] {
  return key ? requiredKinds(policy, inputsOf(policy, submitterFields(application, key))) : [];
}
