import { compileExpression, type Expression } from '../expression/compile-expression.ts';
import { type Scope, valueTerm } from '../expression/scope.ts';
import { FAULTY, type Type } from '../expression/term.ts';
import { POLICY_LIMITS } from '../limits.ts';
import { compileScorecard } from '../lookup/scorecard.ts';
import { compileTable } from '../lookup/table.ts';
import type { Basis, NamedValue } from '../policy.ts';
import type { Entry, Item, Settings } from '../source/item.ts';
import { quoted } from '../text.ts';
import { PRESENTATION, presented } from './presentation.ts';
import type { Reasons } from './reasons.ts';

const TOO_MANY_SCORECARDS = `A policy can have at most ${POLICY_LIMITS.scorecards} scorecards.`;
const KINDS = ['value', 'table', 'scorecard'] as const;
type ValueSettings = Settings<(typeof KINDS)[number] | (typeof PRESENTATION)[number]>;

export function compileValue(
  entry: Entry,
  stage: string,
  scope: Scope,
  reasons: Reasons,
): NamedValue {
  const { name } = entry;
  const settings = readSettings(entry);
  const type = name === 'score' ? 'a number' : undefined;
  const formula = compileFormula(settings, type, scope, reasons);
  if (formula.term.type.includes('list')) {
    settings.value?.fault('A value cannot be a list. Make the list a parameter.');
  }
  const term = presented(formula.term, name, settings);
  const { canFail } = formula;
  const basis = settings.scorecard
    ? { scorecards: [name], hasOtherInputs: false }
    : basisOf(formula, scope);
  scope.declare(entry, { kind: 'value', term: valueTerm(name, stage, term), canFail, basis });
  return { ...formula, name, term };
}

/** What an expression rests on, through any number of values. */
export function basisOf({ reads, readsField }: Expression, scope: Scope): Basis {
  const scorecards = new Set<string>();
  let hasOtherInputs = readsField;
  for (const name of reads) {
    const binding = scope.bindings.get(name);
    if (binding?.kind !== 'value') continue;
    for (const scorecard of binding.basis.scorecards) scorecards.add(scorecard);
    hasOtherInputs ||= binding.basis.hasOtherInputs;
  }
  return { scorecards: [...scorecards], hasOtherInputs };
}

function readSettings({ name, value: item }: Entry): ValueSettings {
  if (!item.isMapping) return { value: item };
  const settings = item.settings([], [...KINDS, ...PRESENTATION]);
  const given = KINDS.flatMap((kind): Item | [] => settings[kind] ?? []);
  if (given.length !== 1) {
    item.fault(`${quoted(name)} must have "value", "table" or "scorecard", and only one.`);
  }
  return settings;
}

function compileFormula(
  { value, table, scorecard }: ValueSettings,
  type: Type | undefined,
  scope: Scope,
  reasons: Reasons,
): Omit<NamedValue, 'name'> {
  if (scorecard) {
    if (--scope.scorecardsLeft === -1) scorecard.fault(TOO_MANY_SCORECARDS);
    return compileScorecard(scorecard, scope, reasons);
  }
  if (table) return compileTable(table, scope, type);
  if (value) return compileExpression(value, scope, type);
  return { term: FAULTY, reads: new Set(), readsField: false, canFail: false };
}
