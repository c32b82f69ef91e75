import { readScalar } from '../compile/parameters.ts';
import type { Expression } from '../expression/compile-expression.ts';
import type { Scope } from '../expression/scope.ts';
import { commonType, FAULTY, Failure, type Term, type Type, typeOf } from '../expression/term.ts';
import type { Item } from '../source/item.ts';
import { compileBins, readSubject } from './bins.ts';

/** A value that is looked up by a choice or a numeric band. */
export function compileTable(item: Item, scope: Scope, wanted: Type | undefined): Expression {
  const settings = item.settings(['by', 'rows'], ['missing', 'otherwise']);
  const subject = readSubject(settings.by, scope);
  const { bins, find } = compileBins(subject, { ...settings, list: settings.rows }, 'value', scope);
  let type = wanted;
  const values = bins.map(({ result }) => {
    const value = result ? readScalar(result, []) : null;
    if (value === null) return null;
    type ??= typeOf(value);
    if (commonType(type, typeOf(value))) return value;
    return result?.fault(`This value is ${typeOf(value)}, but must be ${type}.`);
  });
  const run: Term['run'] = (frame) => {
    const position = find(subject.term.run(frame));
    return position instanceof Failure ? position : (values[position] ?? FAULTY.run(frame));
  };
  return {
    term: type ? { type, run, label: '', format: null } : FAULTY,
    reads: new Set([subject.name]),
    readsField: subject.isField,
    canFail: subject.canFail,
  };
}
