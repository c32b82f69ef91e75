import { Exact } from '../exact.ts';
import { isNumeric } from '../fields/clean-value.ts';
import { POLICY_LIMITS } from '../limits.ts';
import type { Basis } from '../policy.ts';
import type { Entry } from '../source/item.ts';
import { quoted } from '../text.ts';
import type { FieldDefinition, Format } from '../types.ts';
import { Failure, type Term } from './term.ts';

export type Binding =
  | { kind: 'field'; term: Term; field: FieldDefinition }
  | { kind: 'faulty'; term: Term }
  | { kind: 'parameter'; term: Term }
  | { kind: 'value'; term: Term; canFail: boolean; basis: Basis };

const NAME = /^[a-z][A-Za-z0-9_]*$/;
const CEL_WORDS = new Set(
  `as break const continue else false for function if import in let loop namespace null package
  prototype return true var void while`.split(/\s+/),
);

/** The names that a policy has declared so far. Fields, parameters and values share them. */
export class Scope {
  readonly bindings = new Map<string, Binding>();
  /** The names, bound like fields, that an outside service answers. */
  readonly answers = new Set<string>();
  termsLeft: number = POLICY_LIMITS.termsPerPolicy;
  scorecardsLeft: number = POLICY_LIMITS.scorecards;

  declare({ name, key }: Entry, binding: Binding): void {
    const earlier = this.bindings.get(name);
    if (earlier) {
      key.fault(`${quoted(name)} is already the name of a field, parameter or value.`);
      return;
    }
    key.matching(NAME, 'a name of letters and digits that starts in lower case, like netWorth');
    // Names become keys of plain objects, where "constructor" would always seem to be present.
    if (CEL_WORDS.has(name) || name in Object.prototype) {
      key.fault(`${quoted(name)} is a reserved word. Choose another name.`);
    }
    this.bindings.set(name, binding);
  }
}

export function mayBeAbsent(field: FieldDefinition): boolean {
  return !field.required && field.default === null;
}

export function unreadable(field: FieldDefinition): string {
  return `The class of ${quoted(field.name)} is ${field.class}. Only decision fields can be read.`;
}

export function fieldTerm(field: FieldDefinition): Term {
  const { name, label } = field;
  const absent = new Failure(`${name} is absent`);
  if (!isNumeric(field.type)) {
    const type = field.type === 'boolean' ? 'true or false' : 'text';
    return { type, label, format: null, field, run: ({ inputs }) => inputs[name] ?? absent };
  }
  const run: Term['run'] = ({ inputs, known }) => {
    const text = inputs[name];
    if (typeof text !== 'string') return absent;
    const number = known.get(name) ?? Exact.parse(text) ?? absent;
    known.set(name, number);
    return number;
  };
  return { type: 'a number', label, format: numberFormat(field), field, run };
}

function numberFormat({ type }: FieldDefinition): Format {
  if (type === 'money') return 'money';
  return type === 'fraction' ? 'percent' : 'number';
}

/** Reads a value: from the frame in its own stage, and from that stage's result afterwards. */
export function valueTerm(name: string, stage: string, formula: Term): Term {
  const { type, label, format, field } = formula;
  const run: Term['run'] = ({ known, earlier }) => {
    const computed = known.get(name);
    if (computed !== undefined) return computed;
    const reading = earlier.find((result) => result.stage === stage)?.values[name];
    const value = reading?.value;
    const revived = type === 'a number' && typeof value === 'string' ? Exact.parse(value) : value;
    const result = revived ?? new Failure(reading?.error ?? `${name} was not computed`);
    known.set(name, result);
    return result;
  };
  return { type, label, format, field, run };
}
