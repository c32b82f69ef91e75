import { textFault } from '../../support/text.ts';
import { Exact } from '../exact.ts';
import { quoted } from '../text.ts';
import { type Context, FAULTY, type Node, type Term, typeOf, type Value } from './term.ts';

export function literal(node: Node<'value'>, context: Context): Term {
  const { args: parsed } = node;
  if (typeof parsed === 'boolean') return constant(parsed);
  if (typeof parsed === 'string') {
    const problem = textFault(parsed);
    if (problem) return context.fault(node, `Text ${problem}.`);
    const fault = (message: string) => context.fault(node, message);
    return { ...constant(parsed), written: [{ text: parsed, fault }] };
  }
  if (parsed === null) return context.fault(node, 'There is no null. Test for a field with has().');
  // The parser's own number has been through a float, so read the digits again.
  const number = Exact.parse(node.input.slice(node.start, node.end));
  return number
    ? constant(number)
    : context.fault(
        node,
        `${quoted(context.textOf(node))} is not a plain number of ordinary size.`,
      );
}

export function listLiteral(node: Node<'list'>, context: Context): Term {
  const terms = node.args.map((element) => {
    const isLiteral = (element.op === '-_' ? element.args : element).op === 'value';
    if (isLiteral) return context.compile(element);
    return context.fault(element, 'A list in an expression holds only plain numbers or text.');
  });
  if (terms.some((term) => term.type === 'faulty')) return FAULTY;
  const results = terms.map((term) => term.run({ inputs: {}, earlier: [], known: new Map() }));
  const isUniform =
    results.every((result) => result instanceof Exact) ||
    results.every((result) => typeof result === 'string');
  if (!isUniform) return context.fault(node, 'A list must be all numbers or all text.');
  const written = terms.flatMap((term) => term.written ?? []);
  return { ...constant(results), written };
}

function constant(value: Value): Term {
  return { type: typeOf(value), run: () => value, label: '', format: null, isThreshold: true };
}
