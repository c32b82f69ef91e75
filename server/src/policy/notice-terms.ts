import type { Term } from './expression/term.ts';
import type { FieldDefinition } from './types.ts';

/** What a policy says about its notices. No assessment reads it. */
export interface NoticeTerms {
  /** By the code of a reason that says only "the score fell short". */
  factors: Map<string, NoticeFactor[]>;
  creditReport: CreditReportTerms | null;
}

export interface NoticeFactor {
  text: string;
  /** The points that it cost. It counted against the applicant if they are above zero. */
  lost: Term;
  when: Term | null;
  /** Other words, for where a field was left out and its default was scored. */
  ifMissing: { field: string; text: string }[];
}

export const REPORT_DETAILS = [
  'date',
  'provider',
  'factors',
  'bureauName',
  'bureauAddress',
  'bureauPhone',
] as const;
export type ReportDetail = (typeof REPORT_DETAILS)[number];

export interface CreditReportTerms {
  /** A field, or an answer of an outside call. */
  score: FieldDefinition;
  /** The names of the fields or answers that hold each detail. */
  details: Partial<Record<ReportDetail, string>>;
}
