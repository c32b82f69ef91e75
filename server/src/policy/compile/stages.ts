import type { Scope } from '../expression/scope.ts';
import { POLICY_LIMITS } from '../limits.ts';
import type { Stage } from '../policy.ts';
import type { Item } from '../source/item.ts';
import { inWords } from '../text.ts';
import { type DraftStage, planStages } from './plan.ts';
import type { Reasons } from './reasons.ts';
import { compileRule } from './rules.ts';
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

export function compileStages(item: Item | undefined, scope: Scope, reasons: Reasons): Stage[] {
  if (item?.isEmpty) item.fault('A policy needs at least one stage.');
  const taken = new Set<string>();
  const drafts = (item?.list(POLICY_LIMITS.stages) ?? []).map((stage): DraftStage => {
    const settings = stage.settings(['name'], ['label', 'values', 'rules', 'stopOnReferral']);
    const name = (settings.name && readName(settings.name, taken)) ?? '';
    const values = settings.values?.entries(POLICY_LIMITS.valuesPerStage) ?? [];
    const rules = settings.rules?.list(POLICY_LIMITS.rulesPerStage) ?? [];
    if (name && [settings.values, settings.rules].every((part) => !part || part.isEmpty)) {
      stage.fault('A stage needs at least one rule or value.');
    }
    return {
      name,
      label: settings.label?.text() ?? inWords(name),
      stopOnReferral: settings.stopOnReferral?.flag() ?? false,
      values: values.map((entry) => compileValue(entry, name, scope, reasons)),
      rules: rules.flatMap((rule) => compileRule(rule, scope, reasons) ?? []),
    };
  });
  return planStages(drafts);
}

function readName(item: Item, taken: Set<string>): string | null {
  const name = item.matching(STAGE_NAME, 'a name in lower case, like credit_checks');
  if (name === null) return null;
  if (RESERVED_NAMES.includes(name)) item.fault(`"${name}" is reserved, and cannot name a stage.`);
  if (taken.has(name)) item.fault(`There is already a stage named "${name}".`);
  taken.add(name);
  return name;
}
