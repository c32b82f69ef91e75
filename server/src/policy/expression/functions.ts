import type { ASTNode } from '@marcbachmann/cel-js';
import type { Exact } from '../exact.ts';
import { quoted, suggestion } from '../text.ts';
import { combined, transformed } from './arithmetic.ts';
import { listed } from './comparison.ts';
import { type Context, Failure, type Node, type Term } from './term.ts';

type Call = Node<'call'>;
type CompileCall = (node: Call, context: Context) => Term;

const FUNCTIONS = new Map<string, CompileCall>([
  ['round', ofOneNumber((number) => number.round())],
  ['floor', ofOneNumber((number) => number.floor())],
  ['ceil', ofOneNumber((number) => number.ceil())],
  ['abs', ofOneNumber((number) => number.abs())],
  ['min', ofNumbers((left, right) => (left.compare(right) <= 0 ? left : right))],
  ['max', ofNumbers((left, right) => (left.compare(right) >= 0 ? left : right))],
  ['has', has],
  ['listed', ofTextAndList],
]);

export function call(node: Call, context: Context): Term {
  const [name] = node.args;
  const compileCall = FUNCTIONS.get(name);
  if (compileCall) return compileCall(node, context);
  const names = [...FUNCTIONS.keys()];
  const hint = suggestion(name, names) || ` The functions are: ${names.join(', ')}.`;
  return context.fault(node, `Unknown function ${quoted(name)}.${hint}`);
}

function ofOneNumber(operate: (number: Exact) => Exact): CompileCall {
  return (node, context) => {
    const operand = onlyArgument(node);
    if (!operand) return context.fault(node, `${node.args[0]}() takes one number.`);
    return transformed(node, operand, operate, context);
  };
}

function ofNumbers(pick: (left: Exact, right: Exact) => Exact): CompileCall {
  return (node, context) => {
    const [name, operands] = node.args;
    if (operands.length < 2) return context.fault(node, `${name}() takes two or more numbers.`);
    const label = context.textOf(node);
    return operands
      .map((operand) => context.expect('a number', operand))
      .reduce((left, right) => combined(left, right, pick, label));
  };
}

function has(node: Call, context: Context): Term {
  const operand = onlyArgument(node);
  if (!operand) return context.fault(node, 'has() takes the name of an optional field.');
  const subject = context.optionalField(operand);
  return {
    type: 'true or false',
    run: (frame) => !(subject.run(frame) instanceof Failure),
    label: context.textOf(node),
    format: null,
    tests: [{ subject }],
    presentIfTrue: subject.field ? [subject.field.name] : [],
  };
}

function ofTextAndList(node: Call, context: Context): Term {
  const [text, list, extra] = node.args[1];
  if (!text || !list || extra) return context.fault(node, 'listed() takes text and a list.');
  return listed(node, context.expect('text', text), context.compile(list), context);
}

function onlyArgument(node: Call): ASTNode | undefined {
  const [, operands] = node.args;
  return operands.length === 1 ? operands[0] : undefined;
}
