import type { Scope } from '../expression/scope.ts';
import { POLICY_LIMITS } from '../limits.ts';
import type { Item } from '../source/item.ts';
import { quoted, suggestion } from '../text.ts';
import type { Example, FieldDefinition, FieldValues, Recommendation } from '../types.ts';
import { readFieldValue } from './fields.ts';
import { type Reasons, readReason } from './reasons.ts';

const RECOMMENDATIONS: Recommendation[] = ['APPROVE', 'REVIEW', 'DECLINE'];

/** Reads the example cases. It does not run them: a policy whose example fails still compiles. */
export function compileExamples(
  item: Item | undefined,
  fields: FieldDefinition[],
  reasons: Reasons,
  scope: Scope,
): Example[] {
  const entries = item?.list(POLICY_LIMITS.examples) ?? [];
  const terms = POLICY_LIMITS.termsPerPolicy - scope.termsLeft;
  const affordable = Math.floor(POLICY_LIMITS.termsOfExamples / Math.max(terms, 1));
  entries[affordable]?.fault(`A policy of ${terms} terms can have at most ${affordable} examples.`);
  const names = new Set<string>();
  return entries.map((entry) => {
    const settings = entry.settings(['name', 'expect'], ['fields', 'reasons', 'holds', 'score']);
    const name = settings.name?.text() ?? '';
    if (name && names.has(name)) settings.name?.fault(`${quoted(name)} is given twice.`);
    names.add(name);
    return {
      name,
      line: entry.line,
      fields: readFields(settings.fields, entry, fields, scope),
      recommendation: settings.expect?.oneOf(RECOMMENDATIONS) ?? 'REVIEW',
      reasons: readCodes(settings.reasons, reasons),
      holds: readCodes(settings.holds, reasons),
      score: settings.score?.number()?.toString() ?? null,
    };
  });
}

/** A required field that the case leaves out takes its `example`. An optional one is absent. */
function readFields(
  item: Item | undefined,
  example: Item,
  fields: FieldDefinition[],
  scope: Scope,
): FieldValues {
  const unused = new Map(fields.map((field) => [field.name, field]));
  const values: FieldValues = {};
  for (const { name, key, value } of item?.entries(POLICY_LIMITS.fields) ?? []) {
    const field = unused.get(name);
    unused.delete(name);
    if (!field) key.fault(`${quoted(name)} is not a field.${suggestion(name, unused.keys())}`);
    if (!field || scope.bindings.get(name)?.kind !== 'field') continue;
    const given = readFieldValue(field, value);
    if (given !== null) values[name] = given;
  }
  for (const { name, required, example: usual, class: kind } of unused.values()) {
    if (!required) continue;
    if (usual !== null) values[name] = usual;
    else if (kind === 'decision' && scope.bindings.get(name)?.kind === 'field') {
      (item ?? example).fault(`${quoted(name)} is required. Give it here, or give it an example.`);
    }
  }
  return values;
}

function readCodes(item: Item | undefined, reasons: Reasons): string[] | null {
  if (!item) return null;
  return item.list(POLICY_LIMITS.reasons).flatMap((code) => readReason(code, reasons) ?? []);
}
