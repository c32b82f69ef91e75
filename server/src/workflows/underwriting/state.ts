import { Annotation } from '@langchain/langgraph';
import type { Assessment, Inputs, Reason, StageResult } from '../../policy/index.ts';

/** A person's answer at a pause. Their comment is free text, so it stays out of the state. */
export interface ReviewerAnswer {
  action: 'APPROVE' | 'DECLINE';
  reasonCodes: string[];
  principal: string;
  person: string;
}

export interface Decision {
  outcome: 'APPROVED' | 'DECLINED';
  reasons: Reason[];
  /** The principals who decided. Empty when the policy did. */
  decidedBy: string[];
}

/** What the pauses of this workflow make public. */
export type PauseDetails = {
  holds: Reason[];
  /** The people who have approved already, and so cannot give the second approval. */
  approvedBy: string[];
};

const appended = <Item>() =>
  Annotation<Item[]>({ reducer: (earlier, added) => [...earlier, ...added], default: () => [] });

/** Nothing here identifies an applicant, so all of it stands in the audit log in clear. */
export const UnderwritingState = Annotation.Root({
  fields: Annotation<Inputs>(),
  stages: appended<StageResult>(),
  assessment: Annotation<Assessment | undefined>(),
  answers: appended<ReviewerAnswer>(),
  decision: Annotation<Decision | undefined>(),
});

export type State = typeof UnderwritingState.State;
export type Update = Partial<State>;
