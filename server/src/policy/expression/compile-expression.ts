import type { ASTNode } from '@marcbachmann/cel-js';
import { POLICY_LIMITS } from '../limits.ts';
import type { Item } from '../source/item.ts';
import { printable, quoted, suggestion } from '../text.ts';
import { arithmetic, negation } from './arithmetic.ts';
import { comparison, membership } from './comparison.ts';
import { call } from './functions.ts';
import { listLiteral, literal } from './literals.ts';
import { conditional, junction, not } from './logic.ts';
import { parseCel } from './parse-cel.ts';
import { mayBeAbsent, type Scope, unreadable } from './scope.ts';
import { type Context, FAULTY, type Term, type Type } from './term.ts';

export interface Expression {
  term: Term;
  /** The values, fields and answers that it reads directly. */
  reads: Set<string>;
  readsField: boolean;
  /** Whether checked inputs might make it fail. Any arithmetic is assumed to. */
  canFail: boolean;
}

const LABEL_LENGTH = 120;
export const TOO_MANY_TERMS = `A policy's expressions can have at most ${POLICY_LIMITS.termsPerPolicy} terms, list entries and bins included.`;

/**
 * Type-checks an expression and turns it into closures. cel-js only parses: its own checker knows
 * nothing of guards, field classes or choices, and its literals are floats and truncating integers.
 */
export function compileExpression(item: Item, scope: Scope, type?: Type): Expression {
  const compiler = new Compiler(item, scope);
  const root = parseCel(item);
  const term = root && (type ? compiler.expect(type, root) : compiler.compile(root));
  const { reads, readsField, canFail } = compiler;
  return { term: term ?? FAULTY, reads, readsField, canFail };
}

class Compiler implements Context {
  readonly reads = new Set<string>();
  readsField = false;
  canFail = false;
  readonly #item: Item;
  readonly #scope: Scope;
  /** The optional fields that the guards around the current node prove to be present. */
  #present: string[] = [];

  constructor(item: Item, scope: Scope) {
    this.#item = item;
    this.#scope = scope;
  }

  compile(node: ASTNode, present: string[] = []): Term {
    const outer = this.#present;
    this.#present = [...outer, ...present];
    const term = this.#dispatch(node);
    this.#present = outer;
    if (this.#scope.termsLeft < 0) return FAULTY;
    // Each use of a list searches it and records it, so it costs as much as its entries.
    this.#scope.termsLeft -= term.size ?? 1;
    if (this.#scope.termsLeft >= 0) return term;
    return this.fault(node, TOO_MANY_TERMS);
  }

  expect(type: Type, node: ASTNode, present?: string[]): Term {
    const term = this.compile(node, present);
    if (term.type === type || term.type === 'faulty') return term;
    return this.fault(node, `Expected ${type}, but ${quoted(this.textOf(node))} is ${term.type}.`);
  }

  optionalField(node: ASTNode): Term {
    if (node.op !== 'id') return this.fault(node, 'has() takes the name of an optional field.');
    const term = this.compile(node, [node.args]);
    const binding = this.#scope.bindings.get(node.args);
    if (term.type === 'faulty' || (binding?.kind === 'field' && mayBeAbsent(binding.field))) {
      return term;
    }
    return this.fault(node, `${quoted(node.args)} always has a value, so has() is always true.`);
  }

  fault(node: ASTNode, message: string): Term {
    this.#item.faultAt(node.start, message);
    return FAULTY;
  }

  textOf(node: ASTNode): string {
    const text = node.input.slice(node.start, node.end).replace(/\s+/g, ' ');
    return printable(balanced(text), LABEL_LENGTH);
  }

  markFallible(): void {
    this.canFail = true;
  }

  #dispatch(node: ASTNode): Term {
    switch (node.op) {
      case 'value':
        return literal(node, this);
      case 'list':
        return listLiteral(node, this);
      case 'id':
        return this.#name(node, node.args);
      case '+':
      case '-':
      case '*':
      case '/':
        return arithmetic(node, this);
      case '-_':
        return negation(node, this);
      case '<':
      case '<=':
      case '>':
      case '>=':
      case '==':
      case '!=':
        return comparison(node, this);
      case 'in':
        return membership(node, this);
      case '&&':
      case '||':
        return junction(node, this);
      case '!_':
        return not(node, this);
      case '?:':
        return conditional(node, this);
      case 'call':
        return call(node, this);
      default:
        return this.fault(node, `${unsupported(node)} is not supported in a policy.`);
    }
  }

  #name(node: ASTNode, name: string): Term {
    const { bindings } = this.#scope;
    const binding = bindings.get(name);
    if (!binding) {
      const hint =
        suggestion(name, bindings.keys()) ||
        ' A name is a field, a parameter or a value defined above; text goes in single quotes.';
      return this.fault(node, `Unknown name ${quoted(name)}.${hint}`);
    }
    if (binding.kind === 'value') {
      this.reads.add(name);
      this.canFail ||= binding.canFail;
    } else if (binding.kind === 'field') {
      this.readsField = true;
      this.reads.add(name);
      if (binding.field.class !== 'decision') return this.fault(node, unreadable(binding.field));
      if (mayBeAbsent(binding.field) && !this.#present.includes(name)) {
        const remedy = `Guard it, as in "has(${name}) && ...", or give it a default.`;
        return this.fault(node, `${quoted(name)} is optional and may be absent. ${remedy}`);
      }
    }
    return binding.term;
  }
}

function unsupported(node: ASTNode): string {
  if (node.op === 'rcall') return `The method ${quoted(node.args[0])}`;
  if (node.op === 'map') return 'A map';
  return node.op === '%' ? 'The operator "%"' : 'Reading a part with "." or "[]"';
}

/** A node's range leaves out brackets at its ends: `(a + b) * c` comes as `a + b) * c`. */
function balanced(text: string): string {
  let depth = 0;
  let lowest = 0;
  for (const [bracket] of text.matchAll(/'[^']*'|"[^"]*"|[()]/g)) {
    if (bracket === '(') depth++;
    if (bracket === ')') lowest = Math.min(lowest, --depth);
  }
  return '('.repeat(-lowest) + text + ')'.repeat(depth - lowest);
}
