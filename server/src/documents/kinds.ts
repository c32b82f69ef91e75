import type { Policy } from '../policy/index.ts';

const STANDARD_KINDS = [
  'bank_statement',
  'pay_slip',
  'tax_form',
  'identity',
  'proof_of_address',
  'other',
];

export type Subject = 'statement' | 'pay slip' | 'tax form';

/** By the words in a kind's name, so that a policy's own `business_bank_statement` is read too. */
const SUBJECTS: [RegExp, Subject][] = [
  [/(^|_)(bank|card|account)_statements?($|_)/, 'statement'],
  [/(^|_)pay_?(slip|stub)s?($|_)/, 'pay slip'],
  [/(^|_)tax_(form|return)s?($|_)/, 'tax form'],
];

/** The policy's own come first. */
export function kindsFor({ documentKinds }: Policy): string[] {
  return [...new Set([...documentKinds, ...STANDARD_KINDS])];
}

/** What a document of this kind is read as. Null for one that only people read. */
export function subjectOf(kind: string): Subject | null {
  return SUBJECTS.find(([pattern]) => pattern.test(kind))?.[1] ?? null;
}
