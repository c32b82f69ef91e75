import type { LangGraphRunnableConfig } from '@langchain/langgraph';

/** For a node that calls outside: the same on every attempt at this step, and on no other. */
export function idempotencyKey(config: LangGraphRunnableConfig): string {
  if (!config.executionInfo) throw new Error('An idempotency key exists only inside a node');
  return config.executionInfo.taskId;
}
