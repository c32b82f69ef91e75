import type { LenderDetails } from '@lendgraph/db';
import type { FieldValues, Policy, StageResult } from '../../policy/index.ts';
import type { ReportDetail } from '../../policy/notice-terms.ts';
import { day } from './figures.ts';

const MOST_KEY_FACTORS = 4;
const INQUIRIES = /\b[ie]nquir/i;

export interface CreditReport {
  score: string;
  range: string | null;
  date: string | null;
  provider: string | null;
  factors: string[];
  bureauName: string | null;
  bureauAddress: string | null;
  bureauPhone: string | null;
}

export interface ReportUse {
  /** Without defaults: a score that nobody sent comes from no report. */
  values: FieldValues;
  stages: StageResult[];
  isByPerson: boolean;
}

/** Null unless a report was used. */
export function creditReportOf(
  policy: Policy,
  use: ReportUse,
  lender: LenderDetails | null,
): CreditReport | null {
  const terms = policy.notice.creditReport;
  const read = (name = '') =>
    (Object.hasOwn(use.values, name) && String(use.values[name]).trim()) || null;
  const score = read(terms?.score.name);
  if (!terms || !score || !wasUsed(policy, terms.score.name, use)) return null;
  const detail = (name: ReportDetail) => read(terms.details[name]);
  const { min, max } = terms.score;
  const date = detail('date');
  const bureauName = detail('bureauName');
  // One bureau's name must never stand over another's address.
  const isUsual = !bureauName || bureauName.toLowerCase() === lender?.bureauName?.toLowerCase();
  const usual = isUsual ? lender : null;
  return {
    score,
    range: min !== null && max !== null ? `${min} to ${max}` : null,
    date: date && /^\d{4}-\d\d-\d\d$/.test(date) ? day(new Date(date)) : date,
    provider: detail('provider'),
    factors: keyFactors(detail('factors') ?? ''),
    bureauName: bureauName ?? usual?.bureauName ?? null,
    bureauAddress: detail('bureauAddress') ?? usual?.bureauAddress ?? null,
    bureauPhone: detail('bureauPhone') ?? usual?.bureauPhone ?? null,
  };
}

/** A person has the score before them. The policy used it only if a stage that reads it ran. */
function wasUsed(policy: Policy, score: string, { stages, isByPerson }: ReportUse): boolean {
  return (
    isByPerson ||
    policy.stages
      .slice(0, stages.length)
      .some(
        ({ values, rules, call }) =>
          call?.send.includes(score) || [...values, ...rules].some(({ reads }) => reads.has(score)),
      )
  );
}

/** Four, or five if inquiries are one of them. Inquiries are never left out. */
function keyFactors(list: string): string[] {
  const all = list.split(/[;\n]/).flatMap((factor) => factor.trim() || []);
  const first = all.slice(0, MOST_KEY_FACTORS);
  const inquiries = all.find((factor) => INQUIRIES.test(factor));
  if (!inquiries) return first;
  return first.includes(inquiries) ? all.slice(0, MOST_KEY_FACTORS + 1) : [...first, inquiries];
}

/** What the section must say and cannot. */
export function gapsIn(report: CreditReport): string[] {
  const parts = {
    "the score's range": report.range,
    "the score's date": report.date,
    "the score's provider": report.provider,
    "the score's key factors": report.factors[0],
    "the bureau's name": report.bureauName,
    "the bureau's address": report.bureauAddress,
    "the bureau's phone number": report.bureauPhone,
  };
  return Object.entries(parts).flatMap(([part, value]) => (value ? [] : part));
}
