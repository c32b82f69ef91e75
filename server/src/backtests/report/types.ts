import type { Screen } from '../../fairness/tally.ts';
import type { Effect, Recommendation } from '../../policy/index.ts';

export type Outcome = Recommendation | 'REFUSED';

/** Where a case is found: a file's line, or a stored application. */
export interface Place {
  line?: number;
  applicationId?: string;
}

export interface Fault {
  /** Empty for a fault of the row as a whole. */
  field: string;
  message: string;
}

export interface Verdict {
  outcome: Outcome;
  score: string | null;
  reasons: string[];
}

export interface RuleCount {
  stage: string;
  /** Counts from 1 within the stage, as two rules can give one reason. */
  position: number;
  reason: string;
  effect: Effect;
  evaluated: number;
  fired: number;
  errors: number;
}

export interface Repaid {
  /** Cases whose repayment is known. */
  known: number;
  bad: number;
  badRate: number | null;
}

export interface ScoreBand extends Repaid {
  from: number;
  to: number;
}

export interface CutOff extends Repaid {
  score: number;
  approved: number;
  approvalRate: number;
}

export interface Ranking {
  auc: number | null;
  ks: number | null;
  /** Riskiest first. */
  bands: ScoreBand[];
  /** Strictest first. */
  cutOffs: CutOff[];
}

export interface Repayment extends Repaid, Ranking {
  note: string;
  lowerIsSafer: boolean;
  /** Known cases that have no score, and so are in no band, AUC or KS. */
  unscored: number;
  amongApproved: Repaid;
}

/** What one policy made of the cases. */
export interface PolicyResult {
  policy: { product: string; hash: string };
  approved: number;
  declined: number;
  review: number;
  refused: number;
  /** The first faults of refused cases. */
  refusals: (Place & Fault)[];
  rules: RuleCount[];
  auc: number | null;
  ks: number | null;
  repayment: Repayment | null;
}

export interface Move {
  before: Outcome;
  after: Outcome;
  count: number;
}

export interface ChangedCase extends Place {
  before: Verdict;
  after: Verdict;
}

export interface Changes {
  count: number;
  moves: Move[];
  /** The first ones. */
  cases: ChangedCase[];
}

/** The candidate's result, and how it differs from the baseline's. */
export interface Report extends PolicyResult {
  rows: number;
  baseline: PolicyResult | null;
  changes: Changes | null;
  warnings: string[];
}

export interface FairLending {
  candidate: Screen;
  baseline: Screen | null;
}

export interface Findings {
  report: Report;
  /** Null where the cases have no monitoring field. */
  fairLending: FairLending | null;
}
