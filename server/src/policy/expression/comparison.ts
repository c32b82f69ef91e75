import type { ASTNode } from '@marcbachmann/cel-js';
import { Exact } from '../exact.ts';
import { codeAndParents } from '../fields/clean-value.ts';
import { checkEachOther, sharedField } from './possible-text.ts';
import {
  type Context,
  commonType,
  FAULTY,
  Failure,
  isList,
  type Node,
  type Term,
  type Test,
  type Value,
} from './term.ts';

type Order = (left: Value, right: Value) => number;

const COMPARISONS = {
  '<': { holds: (order: number) => order < 0, mirrored: '>' },
  '<=': { holds: (order: number) => order <= 0, mirrored: '>=' },
  '>': { holds: (order: number) => order > 0, mirrored: '<' },
  '>=': { holds: (order: number) => order >= 0, mirrored: '<=' },
  '==': { holds: (order: number) => order === 0, mirrored: '==' },
  '!=': { holds: (order: number) => order !== 0, mirrored: '!=' },
} as const;

export function comparison(node: Node<keyof typeof COMPARISONS>, context: Context): Term {
  const left = context.compile(node.args[0]);
  const right = context.compile(node.args[1]);
  const type = commonType(left.type, right.type);
  if (type === 'faulty') return FAULTY;
  if (type === null || type.includes('list')) {
    return context.fault(node, `Cannot compare ${left.type} with ${right.type}.`);
  }
  checkEachOther(left, right);
  const isEquality = node.op === '==' || node.op === '!=';
  const order = isEquality || type === 'a number' ? naturalOrder : textOrder(left, right);
  if (!order) {
    const orderable = 'two numbers, two dates, or choices from one list marked "ordered: true"';
    return context.fault(node, `"${node.op}" needs ${orderable}.`);
  }
  const { holds, mirrored } = COMPARISONS[node.op];
  const test: Test =
    left.isThreshold && !right.isThreshold
      ? { subject: right, against: { operator: mirrored, threshold: left } }
      : { subject: left, against: { operator: node.op, threshold: right } };
  const run = onBoth(left, right, (first, second) => holds(order(first, second)));
  return condition(run, test, context.textOf(node));
}

export function membership(node: Node<'in'>, context: Context): Term {
  const subject = context.compile(node.args[0]);
  const list = context.compile(node.args[1]);
  const matches = (value: Value, entry: Value) => naturalOrder(value, entry) === 0;
  const term = listTest(node, subject, list, matches, context);
  if (term.type !== 'faulty') checkEachOther(subject, list);
  return term;
}

/** Like `in`, but it ignores case, and a code is listed when a wider code is. */
export function listed(node: ASTNode, subject: Term, list: Term, context: Context): Term {
  const isCode = subject.field?.type === 'code';
  const matches = (value: Value, entry: Value) => {
    const text = String(value).toLowerCase();
    const wanted = String(entry).toLowerCase();
    return isCode ? codeAndParents(text).includes(wanted) : text === wanted;
  };
  const term = listTest(node, subject, list, matches, context);
  if (term.type !== 'faulty') checkEachOther(subject, list, true);
  return term;
}

function listTest(
  node: ASTNode,
  subject: Term,
  list: Term,
  matches: (value: Value, entry: Value) => boolean,
  context: Context,
): Term {
  if (subject.type === 'faulty' || list.type === 'faulty') return FAULTY;
  const fits =
    (subject.type === 'a number' && commonType(list.type, 'a list of numbers')) ||
    (subject.type === 'text' && commonType(list.type, 'a list of text'));
  if (!fits) return context.fault(node, `Cannot look for ${subject.type} in ${list.type}.`);
  const run = onBoth(
    subject,
    list,
    (value, entries) => isList(entries) && entries.some((entry) => matches(value, entry)),
  );
  const test: Test = { subject, against: { operator: 'in', threshold: list } };
  return condition(run, test, context.textOf(node));
}

/** Orders numbers. Of anything else, it tells only whether the two are equal. */
function naturalOrder(left: Value, right: Value): number {
  if (left instanceof Exact && right instanceof Exact) return left.compare(right);
  return left === right ? 0 : 1;
}

function textOrder(left: Term, right: Term): Order | null {
  const field = sharedField(left, right);
  if (field?.type === 'date') {
    const day = (date: Value) => Date.parse(String(date));
    return (first, second) => day(first) - day(second);
  }
  const choices = field?.ordered ? field.choices : null;
  if (!choices) return null;
  return (first, second) => choices.indexOf(String(first)) - choices.indexOf(String(second));
}

function onBoth(left: Term, right: Term, decide: (left: Value, right: Value) => boolean) {
  const run: Term['run'] = (frame) => {
    const first = left.run(frame);
    if (first instanceof Failure) return first;
    const second = right.run(frame);
    return second instanceof Failure ? second : decide(first, second);
  };
  return run;
}

function condition(run: Term['run'], test: Test, label: string): Term {
  return { type: 'true or false', run, label, format: null, tests: [test] };
}
