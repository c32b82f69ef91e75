import type { Scope } from '../expression/scope.ts';
import { POLICY_LIMITS } from '../limits.ts';
import type { Item } from '../source/item.ts';
import { inWords } from '../text.ts';
import type { ScreeningTerms } from '../types.ts';
import { compileCall } from './call.ts';
import { compileDocuments } from './documents.ts';
import type { DraftStage } from './plan.ts';
import type { Reasons } from './reasons.ts';
import { compileRule } from './rules.ts';
import { compileScreening } from './screening.ts';
import { compileValue } from './values.ts';

const STAGE_NAME = /^[a-z][a-z0-9_]*$/;
/** A stage becomes a graph node, whose name cannot be that of another node or of a channel. */
const RESERVED_NAMES = [
  'review',
  'approve',
  'decline',
  'fields',
  'stages',
  'assessment',
  'answers',
  'carriedOver',
  'decision',
  'constructor',
  'prototype',
];

const PARTS = ['screen', 'call', 'documents', 'values', 'rules'] as const;

export function compileStages(
  item: Item | undefined,
  scope: Scope,
  reasons: Reasons,
): { drafts: DraftStage[]; screening: ScreeningTerms | null } {
  if (item?.isEmpty) item.fault('A policy needs at least one stage.');
  const taken = new Set<string>();
  let screening: ScreeningTerms | null = null;
  const drafts = (item?.list(POLICY_LIMITS.stages) ?? []).map((stage, position): DraftStage => {
    const settings = stage.settings(['name'], ['label', ...PARTS, 'stopOnReferral']);
    const name = (settings.name && readName(settings.name, taken)) ?? '';
    if (name && PARTS.every((part) => settings[part]?.isEmpty ?? true)) {
      stage.fault('A stage needs at least one rule or value.');
    }
    const screen = settings.screen && compileScreening(settings.screen, scope, reasons);
    if (position > 0)
      settings.screen?.fault('Only the first stage, which is never skipped, can screen.');
    screening ??= screen?.terms ?? null;
    const outside = settings.call && compileCall(settings.call, name, scope, reasons);
    const values = (settings.values?.entries(POLICY_LIMITS.valuesPerStage) ?? []).map((entry) =>
      compileValue(entry, name, scope, reasons),
    );
    const rules = [
      ...compileDocuments(settings.documents, scope, reasons),
      ...(settings.rules?.list(POLICY_LIMITS.rulesPerStage) ?? []).flatMap(
        (rule) => compileRule(rule, scope, reasons) ?? [],
      ),
    ];
    // Clearing a match lifts its hold by code, and must lift nothing else.
    if (rules.some(({ reason }) => reason === screening?.reason)) {
      stage.fault(`${screening?.reason} is the reason of a match. No rule can give it too.`);
    }
    return {
      name,
      label: settings.label?.text() ?? inWords(name),
      stopOnReferral: settings.stopOnReferral?.flag() ?? false,
      call: outside?.call ?? null,
      values,
      rules: [...(screen?.rules ?? []), ...(outside ? [outside.rule] : []), ...rules],
    };
  });
  return { drafts, screening };
}

function readName(item: Item, taken: Set<string>): string | null {
  const name = item.matching(STAGE_NAME, 'a name in lower case, like credit_checks');
  if (name === null) return null;
  if (RESERVED_NAMES.includes(name)) item.fault(`"${name}" is reserved, and cannot name a stage.`);
  if (taken.has(name)) item.fault(`There is already a stage named "${name}".`);
  taken.add(name);
  return name;
}
