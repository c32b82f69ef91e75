import {
  compilePolicy,
  type ExampleResult,
  type Policy,
  PolicyError,
  type PolicyFault,
  runExamples,
} from '../policy/index.ts';
import { accepted, type Result, refusedAll, type UserError } from '../support/errors.ts';

export interface PolicyCheck {
  /** Null if there are faults. */
  policy: Policy | null;
  faults: PolicyFault[];
  examples: ExampleResult[];
}

/** Compiles a text and runs its examples. With `product`, the text must be that product's. */
export function checkPolicy(source: string, product?: string | null): PolicyCheck {
  try {
    const policy = compilePolicy(source);
    if (!product || policy.product === product) {
      return { policy, faults: [], examples: runExamples(policy) };
    }
    const line = Math.max(
      1,
      source.split('\n').findIndex((text) => text.startsWith('product')) + 1,
    );
    const message = `The product must stay ${product}. For another, start a new draft.`;
    return { policy: null, faults: [{ line, column: 1, message }], examples: [] };
  } catch (error) {
    if (!(error instanceof PolicyError)) throw error;
    return { policy: null, faults: error.faults, examples: [] };
  }
}

export function faultErrors(faults: PolicyFault[]): UserError[] {
  return faults.map(({ line, column, message }) => ({
    code: 'INVALID',
    field: ['source'],
    message: `Line ${line}, column ${column}: ${message}`,
  }));
}

export function exampleFaults(examples: ExampleResult[]): PolicyFault[] {
  return examples
    .filter(({ passed }) => !passed)
    .map(({ line, name, problem }) => ({
      line,
      column: 1,
      message: `The example "${name}" fails. ${problem}`,
    }));
}

/** The policy, if it compiles and every example passes. */
export function soundPolicy(source: string, product: string): Result<Policy> {
  const { policy, faults, examples } = checkPolicy(source, product);
  const failures = exampleFaults(examples);
  if (policy && failures.length === 0) return accepted(policy);
  return refusedAll(faultErrors([...faults, ...failures]));
}
