import { TOO_MANY_TERMS } from '../expression/compile-expression.ts';
import { mayBeAbsent, type Scope, unreadable } from '../expression/scope.ts';
import { FAULTY, Failure, type Result, type Term } from '../expression/term.ts';
import { POLICY_LIMITS } from '../limits.ts';
import type { Item, Settings } from '../source/item.ts';
import { quoted, suggestion } from '../text.ts';
import { compileBands } from './bands.ts';
import { compileCategories } from './categories.ts';

/** The field or value that a scorecard's factor or a table looks up. */
export interface Subject {
  name: string;
  term: Term;
  isField: boolean;
  isOptional: boolean;
  canFail: boolean;
}

export interface Bin {
  /** What falls into it, in words. */
  label: string;
  /** Where its points or its value are written. */
  result: Item | undefined;
}

export interface Row {
  item: Item;
  settings: Settings<'from' | 'below' | 'is'>;
  result: Item | undefined;
}

export interface Bins {
  bins: Bin[];
  /** The position in `bins` of the one that a value falls into. */
  find(value: Result): number | Failure;
}

export function readSubject(item: Item | undefined, scope: Scope): Subject {
  const name = item?.text() ?? '';
  const faulty = { name, term: FAULTY, isField: false, isOptional: false, canFail: false };
  const binding = scope.bindings.get(name);
  if (!name || binding?.kind === 'faulty') return faulty;
  if (binding?.kind === 'value') return { ...faulty, term: binding.term, canFail: binding.canFail };
  if (binding?.kind !== 'field') {
    const hint = binding ? '' : suggestion(name, scope.bindings.keys());
    item?.fault(`${quoted(name)} is not a field, or a value defined above.${hint}`);
    return faulty;
  }
  if (binding.field.class !== 'decision') {
    item?.fault(unreadable(binding.field));
    return faulty;
  }
  return { ...faulty, term: binding.term, isField: true, isOptional: mayBeAbsent(binding.field) };
}

/** Every value that the subject can take falls into exactly one bin, or a fault says why not. */
export function compileBins(
  subject: Subject,
  { list, missing, otherwise }: Settings<'list' | 'missing' | 'otherwise'>,
  resultKey: 'points' | 'value',
  scope: Scope,
): Bins {
  if (list?.isEmpty) list.fault('Give at least one entry.');
  const rows = (list?.list(POLICY_LIMITS.bins) ?? []).map((item): Row => {
    const settings = item.settings([resultKey], ['from', 'below', 'is']);
    return { item, settings, result: settings[resultKey] };
  });
  const hadTermsLeft = scope.termsLeft >= 0;
  scope.termsLeft -= rows.length + 1;
  if (hadTermsLeft && scope.termsLeft < 0) list?.fault(TOO_MANY_TERMS);
  if (!list || rows.length === 0 || subject.term.type === 'faulty') {
    return { bins: [], find: () => new Failure('the look-up is faulty') };
  }

  const name = quoted(subject.name);
  const isNumeric = subject.term.type === 'a number';
  if (isNumeric) otherwise?.fault('Bands cover every number, so "otherwise" does not apply.');
  const { bins, find } = isNumeric
    ? compileBands(subject, rows)
    : compileCategories(subject, rows, list, otherwise);
  if (!subject.isOptional) {
    missing?.fault(`${name} always has a value, so "missing" does not apply.`);
    return { bins, find: (value) => (value instanceof Failure ? value : find(value)) };
  }
  if (!missing) list.fault(`${name} is optional. Say what its absence gives, with "missing".`);
  return {
    bins: [...bins, { label: 'missing', result: missing }],
    find: (value) => (value instanceof Failure ? bins.length : find(value)),
  };
}
