import { assess } from './conclude.ts';
import { inputsOf } from './fields/inputs.ts';
import type { Policy } from './policy.ts';
import type { Assessment, Example, ExampleResult, Reason } from './types.ts';

/** Assesses each of a policy's example cases, and says where the result is not the one expected. */
export function runExamples(policy: Policy): ExampleResult[] {
  return policy.examples.map((example) => {
    const { assessment } = assess(policy, inputsOf(policy, example.fields));
    const problem = differences(example, assessment).join(' ') || null;
    return { name: example.name, line: example.line, passed: problem === null, problem };
  });
}

function differences(expected: Example, actual: Assessment): string[] {
  const comparisons: [string, string | null, string][] = [
    ['', expected.recommendation, actual.recommendation],
    ['the score ', expected.score, actual.score ?? 'none'],
    ['the reasons ', expected.reasons && listOf(expected.reasons), codesOf(actual.reasons)],
    ['the holds ', expected.holds && listOf(expected.holds), codesOf(actual.holds)],
  ];
  return comparisons
    .filter(([, wanted, got]) => wanted !== null && wanted !== got)
    .map(([subject, wanted, got]) => `Expected ${subject}${wanted}, but got ${got}.`);
}

function codesOf(reasons: Reason[]): string {
  return listOf(reasons.map((reason) => reason.code));
}

function listOf(codes: string[]): string {
  return `[${codes.join(', ')}]`;
}
