import { Annotation } from '@langchain/langgraph';
import type {
  Assessment,
  FieldValues,
  Inputs,
  Proposal,
  Reason,
  StageResult,
  Terms,
} from '../../policy/index.ts';
import type { CallRecord } from './calls.ts';
import type { ScreeningMatch, ScreeningResult } from './gather.ts';
import type { SummaryOrigin } from './summary.ts';

/** EXPIRE is Lendgraph's own answer, when information has not come in time. */
export type Action =
  | 'APPROVE'
  | 'COUNTEROFFER'
  | 'DECLINE'
  | 'REQUEST_INFORMATION'
  | 'CORRECT'
  | 'REASSESS'
  | 'CLEAR_MATCH'
  | 'CONFIRM_MATCH'
  | 'SUPPLY_INFORMATION'
  | 'WITHDRAW'
  | 'EXPIRE';

/** What an answer makes public beside its action. Free text stays out of it, and of the state. */
export type AnswerDetails = {
  /** For a change of fields: every decision field after it, and the names of all that changed. */
  fields?: FieldValues;
  changed?: string[];
  currency?: string;
  liftedHolds?: string[];
  requestedFields?: string[];
  /** For an approval: the policy's reasons that it sets aside. */
  despite?: string[];
  proposal?: Proposal;
};

export interface Counteroffer {
  proposal: Proposal;
  terms: Terms;
  /** On the case as it stands, or on these terms. */
  needsSecondApproval: boolean;
}

export interface GivenAnswer {
  action: Action;
  reasonCodes: string[];
  requestedFields?: string[];
  counteroffer?: Counteroffer;
  /** Null for EXPIRE. */
  by: { principal: string; person: string } | null;
}

/** What stands between a case and its approval. */
export interface Bars {
  holds: Reason[];
  needsSecondApproval: boolean;
}

export interface Decision {
  outcome: 'APPROVED' | 'COUNTEROFFERED' | 'DECLINED' | 'INCOMPLETE' | 'WITHDRAWN';
  reasons: Reason[];
  /** The principals who decided. Empty when the policy or a deadline did. */
  decidedBy: string[];
  /** What an approval offers where the policy prices, and what a counteroffer does. */
  terms?: Terms;
}

/** What the pauses of this workflow make public. */
export type PauseDetails = {
  holds: Reason[];
  /** The people who have approved already, and so cannot give the second approval. */
  approvedBy: string[];
  requestedFields?: string[];
  dueSeconds: number;
  /** What the policy prices, or the counteroffer that waits for its second approval. */
  terms?: Terms;
  isCounteroffer?: boolean;
  /** Why the policy's price does not allow an approval. */
  priceProblem?: string;
};

/** Writing null empties the list. */
const appended = <Item>() =>
  Annotation<Item[], Item[] | null>({
    reducer: (earlier, added) => (added === null ? [] : [...earlier, ...added]),
    default: () => [],
  });

export const UnderwritingState = Annotation.Root({
  fields: Annotation<Inputs>(),
  outsideFacts: Annotation<Inputs | undefined>(),
  screeningResult: Annotation<ScreeningResult | undefined>(),
  /** The latest matches that nobody has cleared, and the entries that compliance has. */
  screeningMatches: Annotation<ScreeningMatch[] | undefined>(),
  clearedMatches: Annotation<string[] | undefined>(),
  /** By the name of the stage. */
  serviceCalls: Annotation<Record<string, CallRecord> | undefined>(),
  stages: appended<StageResult>(),
  assessment: Annotation<Assessment | null | undefined>(),
  /** The bars of earlier assessments. A change of fields alone does not remove them. */
  carriedOver: Annotation<Bars | undefined>(),
  answers: appended<GivenAnswer>(),
  decision: Annotation<Decision | undefined>(),
  summaryText: Annotation<string | undefined>(),
  summaryOrigin: Annotation<SummaryOrigin | undefined>(),
});

/** Free text, and what points at an applicant. The rest stands in the audit log in clear. */
export const PRIVATE_STATE: string[] = ['screeningMatches', 'clearedMatches', 'summaryText'];

export type State = typeof UnderwritingState.State;
export type Update = { [Key in Exclude<keyof State, 'stages'>]?: State[Key] } & {
  stages?: StageResult[] | null;
};
