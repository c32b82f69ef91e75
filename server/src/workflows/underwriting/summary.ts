import type { LangGraphRunnableConfig } from '@langchain/langgraph';
import type { StoredAssessment } from '@lendgraph/db';
import type { ModelCall } from '../../connectors/model/client.ts';
import type { Inputs, Policy, StageResult } from '../../policy/index.ts';
import { type Authorship, modelCallOf } from '../authorship.ts';
import { applicationIdOf } from './ports.ts';
import { inputsIn, standingOf } from './standing.ts';
import type { Decision, State } from './state.ts';

/** How a summary came about. The log holds this in clear, and the text encrypted. */
export type SummaryOrigin = Authorship;

export interface CaseToSummarise {
  policy: Policy;
  applicationId: string;
  isContest: boolean;
  inputs: Inputs;
  /** With the hard stops of skipped stages. */
  stages: StageResult[];
  standing: StoredAssessment;
  decision: Decision | null;
}

export interface SummaryPort {
  /** Whether `summarise` may call outside, which makes its nodes boundaries. */
  callsModel: boolean;
  /** A model that fails gives the composed summary, not an error. */
  summarise(
    subject: CaseToSummarise,
    call: ModelCall,
  ): Promise<{ text: string; origin: SummaryOrigin }>;
}

/** All that an explain node can write. No rule, route or outcome reads either channel. */
export type Explanation = { summaryText: string; summaryOrigin: SummaryOrigin } & {
  [Channel in Exclude<keyof State, 'summaryText' | 'summaryOrigin'>]?: never;
};

export async function explain(
  policy: Policy,
  port: SummaryPort,
  isContest: boolean,
  state: State,
  config: LangGraphRunnableConfig,
): Promise<Explanation> {
  // A copy, so that nothing done to it can reach the state.
  const facts = structuredClone({
    inputs: inputsIn(state),
    stages: [...state.stages, ...(state.assessment?.skippedHardStops ?? [])],
    standing: standingOf(state),
    decision: state.decision ?? null,
  });
  const { text, origin } = await port.summarise(
    { policy, applicationId: applicationIdOf(config), isContest, ...facts },
    modelCallOf(config),
  );
  return { summaryText: text, summaryOrigin: origin };
}
