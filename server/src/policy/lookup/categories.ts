import { checkPossible } from '../expression/possible-text.ts';
import { Failure } from '../expression/term.ts';
import { codeAndParents } from '../fields/clean-value.ts';
import { POLICY_LIMITS } from '../limits.ts';
import type { Item } from '../source/item.ts';
import { printable, quoted } from '../text.ts';
import type { Bin, Bins, Row, Subject } from './bins.ts';

const LABEL_LENGTH = 120;
const UNLISTED = new Failure('the value is not listed');

/** Bins for text, or for true and false. They match as the keys of overrides do. */
export function compileCategories(
  subject: Subject,
  rows: Row[],
  list: Item,
  otherwise: Item | undefined,
): Bins {
  const positions = new Map<string, number>();
  const bins = rows.map(({ item, settings: { from, below, is }, result }, position): Bin => {
    if (from || below || !is || is.isEmpty) {
      (from ?? below ?? item).fault(`${quoted(subject.name)} is no number. List values with "is".`);
    }
    const entries = is?.isList ? is.list(POLICY_LIMITS.choices) : is ? [is] : [];
    const texts = entries.flatMap((entry) => {
      const text = readCategory(subject, entry);
      if (text === null) return [];
      if (positions.has(text.toLowerCase())) entry.fault(`${quoted(text)} is given twice.`);
      positions.set(text.toLowerCase(), position);
      return text;
    });
    return { label: printable(texts.join(', '), LABEL_LENGTH), result };
  });
  if (otherwise) bins.push({ label: 'any other', result: otherwise });
  else checkCoverage(subject, positions, list);

  const rest = otherwise ? rows.length : UNLISTED;
  const isCode = subject.term.field?.type === 'code';
  const find: Bins['find'] = (value) => {
    const text = String(value).toLowerCase();
    const key = isCode ? codeAndParents(text).find((code) => positions.has(code)) : text;
    return positions.get(key ?? text) ?? rest;
  };
  return { bins, find };
}

function readCategory({ term }: Subject, entry: Item): string | null {
  if (term.type === 'true or false') return entry.oneOf(['true', 'false']);
  const text = entry.text();
  if (text !== null && term.field) {
    checkPossible(term.field, { text, fault: (message) => entry.fault(message) }, true);
  }
  return text;
}

function checkCoverage({ name, term }: Subject, positions: Map<string, number>, list: Item): void {
  const possible = term.type === 'true or false' ? ['true', 'false'] : term.field?.choices;
  if (!possible) {
    list.fault(`${quoted(name)} can have other values. Say what they give, with "otherwise".`);
    return;
  }
  const left = possible.filter((choice) => !positions.has(choice.toLowerCase()));
  if (left.length > 0) list.fault(`There is a gap: give "otherwise", or list ${left.join(', ')}.`);
}
