import type { ASTNode } from '@marcbachmann/cel-js';
import { Exact } from '../exact.ts';
import type { Check, FieldDefinition, Format, Inputs, Reading, StageResult } from '../types.ts';

export type Node<Operator> = Extract<ASTNode, { op: Operator }>;

export type Scalar = Exact | string | boolean;
export type Value = Scalar | readonly Scalar[];

/** Why something has no value. It is returned, not thrown: absent fields are on the hot path. */
export class Failure {
  readonly message: string;

  constructor(message: string) {
    this.message = message;
  }
}

export type Result = Value | Failure;

/** What expressions can see while one stage is evaluated. */
export interface Frame {
  inputs: Inputs;
  earlier: readonly StageResult[];
  /** This stage's values so far, and the numbers already parsed. */
  known: Map<string, Result>;
}

export type Type =
  | 'a number'
  | 'text'
  | 'true or false'
  | 'a list of numbers'
  | 'a list of text'
  | 'an empty list'
  /** Already reported. It fits anywhere, so that one slip gives one fault. */
  | 'faulty';

/** Text written in the policy, and the way to report a fault where it was written. */
export interface WrittenText {
  text: string;
  fault(message: string): void;
}

export interface Test {
  subject: Term;
  against?: { operator: NonNullable<Check['operator']>; threshold: Term };
}

/** A type-checked expression, or part of one. */
export interface Term {
  type: Type;
  run(frame: Frame): Result;
  label: string;
  /** Null takes the format of whatever the term is compared with. */
  format: Format | null;
  /** A parameter or literal, which a check shows as the threshold on whichever side it stands. */
  isThreshold?: boolean;
  /** How many values a parameter holds, overrides included. */
  size?: number;
  /** The field whose values this term takes. */
  field?: FieldDefinition;
  /** All the text that this term can give, where the policy spells it out. */
  written?: WrittenText[];
  /** For a condition, the tests inside it. */
  tests?: Test[];
  /** The optional fields that must be present if this condition is true, and if it is false. */
  presentIfTrue?: string[];
  presentIfFalse?: string[];
}

/** What the compiler of an operator or function needs from the expression around it. */
export interface Context {
  /** Compiles an operand, which may also read the optional fields named in `present`. */
  compile(node: ASTNode, present?: string[]): Term;
  /** Compiles an operand that must have the given type. */
  expect(type: Type, node: ASTNode, present?: string[]): Term;
  /** Compiles the operand of `has`. */
  optionalField(node: ASTNode): Term;
  fault(node: ASTNode, message: string): Term;
  /** The node as written, to label a term that has no name. */
  textOf(node: ASTNode): string;
  /** Notes that evaluating the expression can end in an error. */
  markFallible(): void;
}

export const FAULTY: Term = {
  type: 'faulty',
  run: () => new Failure('the expression is faulty'),
  label: '',
  format: null,
};

export function isList(result: Result): result is readonly Scalar[] {
  return Array.isArray(result);
}

export function typeOf(value: Value): Type {
  if (value instanceof Exact) return 'a number';
  if (!isList(value)) return typeof value === 'string' ? 'text' : 'true or false';
  if (value.length === 0) return 'an empty list';
  return value[0] instanceof Exact ? 'a list of numbers' : 'a list of text';
}

/** The type that covers both, or null if there is none. */
export function commonType(first: Type, second: Type): Type | null {
  if (first === 'faulty' || second === 'faulty') return 'faulty';
  if (first === 'an empty list' && second.startsWith('a list')) return second;
  if (second === 'an empty list' && first.startsWith('a list')) return first;
  return first === second ? first : null;
}

export function formatOf(term: Term, comparedWith?: Term): Format {
  if (term.type === 'a number') return term.format ?? comparedWith?.format ?? 'number';
  if (term.type === 'true or false') return 'boolean';
  return term.type === 'text' ? 'text' : 'list';
}

/** A result as plain JSON. */
export function recorded(result: Result): Reading['value'] {
  if (result instanceof Failure) return null;
  if (result instanceof Exact) return result.toString();
  return isList(result) ? result.map(String) : result;
}
