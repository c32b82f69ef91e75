import { type ASTNode, Environment, ParseError } from '@marcbachmann/cel-js';
import { POLICY_LIMITS } from '../limits.ts';
import type { Item } from '../source/item.ts';

const GRAMMAR = new Environment({
  limits: {
    maxAstNodes: POLICY_LIMITS.termsPerExpression,
    maxDepth: POLICY_LIMITS.expressionDepth,
  },
});

const WORD_OPERATORS: Record<string, string> = { and: '&&', or: '||', not: '!', '=': '==' };

/** The syntax tree of an item's expression, or null after recording why there is none. */
export function parseCel(item: Item): ASTNode | null {
  const text = item.text(POLICY_LIMITS.expressionLength);
  if (text === null) return null;
  try {
    return GRAMMAR.parse(text).ast;
  } catch (error) {
    if (!(error instanceof ParseError)) return item.fault('This expression cannot be read.');
    const index = error.range?.start ?? 0;
    return item.faultAt(index, explain(error, text.slice(0, index), text.slice(index)));
  }
}

/** The parser's own messages name its token types, which mean nothing to a policy's author. */
function explain(error: ParseError, before: string, rest: string): string {
  if (error.code === 'limit_exceeded') {
    return 'This expression is too long or too deeply nested. Split it into named values.';
  }
  if (!/^(unexpected|expected)_/.test(error.code)) return `${error.summary}.`;
  const [found] = /^(\w+|\S)/u.exec(rest) ?? [];
  if (found === undefined) {
    return 'The expression ends too soon: a value or a closing bracket is missing.';
  }
  const word = /\bnot\s+$/.test(before) ? 'not' : found;
  const hint = Object.hasOwn(WORD_OPERATORS, word)
    ? ` Write "${WORD_OPERATORS[word]}" for "${word}".`
    : '';
  return `Unexpected "${found}" in the expression.${hint}`;
}
