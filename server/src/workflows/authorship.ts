import type { LangGraphRunnableConfig } from '@langchain/langgraph';
import type { ModelCall } from '../connectors/model/client.ts';
import type { ModelProblem } from '../connectors/model/reply.ts';
import { idempotencyKey } from '../engine/idempotency-key.ts';

/** Why a case was kept from the model: a hold, a reason in `withholdOn`, or the model's region. */
export type Withheld = 'held' | 'reason' | 'region';

export type ReplyProblem = ModelProblem | 'unknown_figure' | 'unknown_reason' | 'gives_verdict';

export interface ModelUse {
  model: string;
  promptVersion: string;
  attempts: number;
  /** Why each attempt that failed did. */
  problems: ReplyProblem[];
  /** Over all attempts. Null where the endpoint did not say. */
  inputTokens: number | null;
  outputTokens: number | null;
  latencyMs: number;
}

/** How a text came about. The log holds this in clear, so it quotes nothing. */
export interface Authorship {
  author: 'model' | 'rules' | 'person';
  withheld?: Withheld;
  /** Set whenever a model was asked, even if its reply was not used. */
  modelUse?: ModelUse;
}

export function modelCallOf(config: LangGraphRunnableConfig): ModelCall {
  return {
    idempotencyKey: idempotencyKey(config),
    correlationId: String(config.configurable?.correlation_id),
    signal: config.signal,
  };
}
