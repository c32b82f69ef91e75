import { checkEachOther, sharedField } from './possible-text.ts';
import { type Context, commonType, Failure, type Node, type Term, type Test } from './term.ts';

const OPPOSITES = {
  '<': '>=',
  '<=': '>',
  '>': '<=',
  '>=': '<',
  '==': '!=',
  '!=': '==',
  in: 'not in',
  'not in': 'in',
} as const;

/** The tests inside a condition. A true-or-false name is its own test. */
export function testsOf(condition: Term): Test[] {
  return condition.tests ?? (condition.isThreshold ? [] : [{ subject: condition }]);
}

export function junction(node: Node<'&&' | '||'>, context: Context): Term {
  const isOr = node.op === '||';
  const left = context.expect('true or false', node.args[0]);
  const guarded = isOr ? left.presentIfFalse : left.presentIfTrue;
  const right = context.expect('true or false', node.args[1], guarded);
  // As in CEL, a side that settles the answer does so even if the other side fails.
  const run: Term['run'] = (frame) => {
    const first = left.run(frame);
    if (first === isOr) return first;
    const second = right.run(frame);
    return second !== isOr && first instanceof Failure ? first : second;
  };
  return {
    type: 'true or false',
    run,
    label: context.textOf(node),
    format: null,
    tests: [...testsOf(left), ...testsOf(right)],
    presentIfTrue: (isOr ? inBoth : inEither)(left.presentIfTrue, right.presentIfTrue),
    presentIfFalse: (isOr ? inEither : inBoth)(left.presentIfFalse, right.presentIfFalse),
  };
}

export function not(node: Node<'!_'>, context: Context): Term {
  const operand = context.expect('true or false', node.args);
  const run: Term['run'] = (frame) => {
    const result = operand.run(frame);
    return result instanceof Failure ? result : !result;
  };
  return {
    type: 'true or false',
    run,
    label: context.textOf(node),
    format: null,
    tests: testsOf(operand).map(({ subject, against }) => ({
      subject,
      against: against && { ...against, operator: OPPOSITES[against.operator] },
    })),
    presentIfTrue: operand.presentIfFalse,
    presentIfFalse: operand.presentIfTrue,
  };
}

export function conditional(node: Node<'?:'>, context: Context): Term {
  const condition = context.expect('true or false', node.args[0]);
  const ifTrue = context.compile(node.args[1], condition.presentIfTrue);
  const ifFalse = context.compile(node.args[2], condition.presentIfFalse);
  const type = commonType(ifTrue.type, ifFalse.type);
  if (type === null) {
    const found = `${ifTrue.type} and ${ifFalse.type}`;
    return context.fault(node.args[2], `Both results of "? :" must be of one type, not ${found}.`);
  }
  if (type === 'text') checkEachOther(ifTrue, ifFalse);
  const run: Term['run'] = (frame) => {
    const result = condition.run(frame);
    if (result instanceof Failure) return result;
    return result ? ifTrue.run(frame) : ifFalse.run(frame);
  };
  return {
    type,
    run,
    label: context.textOf(node),
    format: ifTrue.format ?? ifFalse.format,
    field: sharedField(ifTrue, ifFalse),
    written: ifTrue.written && ifFalse.written && ifTrue.written.concat(ifFalse.written),
    tests: type === 'true or false' ? [condition, ifTrue, ifFalse].flatMap(testsOf) : undefined,
  };
}

function inEither(first: string[] = [], second: string[] = []): string[] {
  return [...first, ...second];
}

function inBoth(first: string[] = [], second: string[] = []): string[] {
  return first.filter((name) => second.includes(name));
}
