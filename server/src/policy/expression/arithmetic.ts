import type { ASTNode } from '@marcbachmann/cel-js';
import { ArithmeticError, Exact } from '../exact.ts';
import { type Context, Failure, type Node, type Term } from './term.ts';

const OPERATIONS = {
  '+': (left: Exact, right: Exact) => left.plus(right),
  '-': (left: Exact, right: Exact) => left.minus(right),
  '*': (left: Exact, right: Exact) => left.times(right),
  '/': (left: Exact, right: Exact) => left.dividedBy(right),
};

export function arithmetic(node: Node<keyof typeof OPERATIONS>, context: Context): Term {
  context.markFallible();
  const left = context.expect('a number', node.args[0]);
  const right = context.expect('a number', node.args[1]);
  return combined(left, right, OPERATIONS[node.op], context.textOf(node));
}

export function negation(node: Node<'-_'>, context: Context): Term {
  return transformed(node, node.args, (number) => number.negated(), context);
}

/** The term for an operation on two numbers. A failure of either is the result. */
export function combined(
  left: Term,
  right: Term,
  operate: (left: Exact, right: Exact) => Exact,
  label: string,
): Term {
  const run: Term['run'] = (frame) => {
    const first = left.run(frame);
    if (!(first instanceof Exact)) return first;
    const second = right.run(frame);
    if (!(second instanceof Exact)) return second;
    try {
      return operate(first, second);
    } catch (error) {
      if (error instanceof ArithmeticError) return new Failure(error.message);
      throw error;
    }
  };
  const isThreshold = left.isThreshold && right.isThreshold;
  return { type: 'a number', run, label, format: null, isThreshold };
}

/** The term for an operation on one number that cannot fail. */
export function transformed(
  node: ASTNode,
  operandNode: ASTNode,
  operate: (number: Exact) => Exact,
  context: Context,
): Term {
  const operand = context.expect('a number', operandNode);
  if (operand.type === 'faulty') return operand;
  const run: Term['run'] = (frame) => {
    const number = operand.run(frame);
    return number instanceof Exact ? operate(number) : number;
  };
  const { format, isThreshold } = operand;
  return { type: 'a number', run, label: context.textOf(node), format, isThreshold };
}
