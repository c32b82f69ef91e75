import { compileExpression } from '../expression/compile-expression.ts';
import type { Scope } from '../expression/scope.ts';
import { isNumeric } from '../fields/clean-value.ts';
import { POLICY_LIMITS } from '../limits.ts';
import {
  type CreditReportTerms,
  type NoticeFactor,
  type NoticeTerms,
  REPORT_DETAILS,
  type ReportDetail,
} from '../notice-terms.ts';
import type { Item } from '../source/item.ts';
import { quoted, suggestion } from '../text.ts';
import type { FieldDefinition } from '../types.ts';
import { type Reasons, readReason } from './reasons.ts';

/** Fields of these names are taken for the credit report, unless the policy names others. */
const USUAL_NAMES: Record<ReportDetail | 'score', string> = {
  score: 'creditScore',
  date: 'creditScoreDate',
  provider: 'creditScoreProvider',
  factors: 'creditScoreFactors',
  bureauName: 'bureauName',
  bureauAddress: 'bureauAddress',
  bureauPhone: 'bureauPhone',
};

/** Compiled after the stages, so that a factor can read any of their values. */
export function compileNotice(item: Item | undefined, scope: Scope, reasons: Reasons): NoticeTerms {
  const settings = item?.settings([], ['scores', 'creditReport']) ?? {};
  const factors: NoticeTerms['factors'] = new Map();
  for (const score of settings.scores?.list(POLICY_LIMITS.scorecards) ?? []) {
    const parts = score.settings(['reasons', 'factors'], []);
    if (parts.reasons?.isEmpty) parts.reasons.fault('Name at least one reason.');
    if (parts.factors?.isEmpty) parts.factors.fault('A score needs at least one factor.');
    const compiled = (parts.factors?.list(POLICY_LIMITS.factors) ?? []).flatMap(
      (factor) => compileFactor(factor, scope) ?? [],
    );
    for (const reason of parts.reasons?.list(POLICY_LIMITS.reasons) ?? []) {
      const code = readReason(reason, reasons);
      if (code === null) continue;
      if (factors.has(code)) reason.fault(`${code} already has its factors.`);
      if (reasons.get(code)?.tellApplicant) {
        reason.fault(`${code} is kept from applicants, so no notice can name its factors.`);
      }
      factors.set(code, compiled);
    }
  }
  return { factors, creditReport: compileCreditReport(settings.creditReport, scope) };
}

function compileFactor(item: Item, scope: Scope): NoticeFactor | null {
  const settings = item.settings(['text', 'lost'], ['when', 'ifMissing']);
  const text = settings.text?.text();
  const lost = settings.lost && compileExpression(settings.lost, scope, 'a number').term;
  const when = settings.when ? compileExpression(settings.when, scope, 'true or false').term : null;
  const ifMissing = (settings.ifMissing?.entries(POLICY_LIMITS.fields) ?? []).map((entry) => {
    const field = readField(entry.key, scope);
    if (field?.required) entry.key.fault(`${quoted(field.name)} is required, so never missing.`);
    return { field: entry.name, text: entry.value.text() ?? '' };
  });
  return text && lost ? { text, lost, when, ifMissing } : null;
}

function compileCreditReport(item: Item | undefined, scope: Scope): CreditReportTerms | null {
  if (item && !item.isMapping && !item.flag()) return null;
  const settings = item?.isMapping ? item.settings([], ['score', ...REPORT_DETAILS]) : {};
  function fieldFor(part: keyof typeof USUAL_NAMES): FieldDefinition | null {
    const named = settings[part];
    if (named) return readField(named, scope);
    const binding = scope.bindings.get(USUAL_NAMES[part]);
    return binding?.kind === 'field' && isPrintable(binding.field) ? binding.field : null;
  }
  const details: CreditReportTerms['details'] = {};
  for (const detail of REPORT_DETAILS) details[detail] = fieldFor(detail)?.name;
  const score = fieldFor('score');
  if (score && isNumeric(score.type)) return { score, details };
  if (score || !settings.score) {
    (settings.score ?? item)?.fault('"score" must name a field or an answer that is a number.');
  }
  return null;
}

function isPrintable(field: FieldDefinition): boolean {
  return field.class !== 'monitoring' && field.class !== 'discard';
}

function readField(item: Item, scope: Scope): FieldDefinition | null {
  const name = item.text();
  const binding = name === null ? undefined : scope.bindings.get(name);
  if (name === null || binding?.kind === 'faulty') return null;
  if (binding?.kind !== 'field') {
    const hint = suggestion(name, scope.bindings.keys());
    return item.fault(`${quoted(name)} is not a field or an answer.${hint}`);
  }
  if (isPrintable(binding.field)) return binding.field;
  return item.fault(`The class of ${quoted(name)} is ${binding.field.class}. No notice reads it.`);
}
