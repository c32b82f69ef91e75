// What a lender's module imports as `lendgraph`. Everything here is a promise to users.

export {
  Annotation,
  Command,
  END,
  interrupt,
  type LangGraphRunnableConfig,
  ReducedValue,
  Send,
  START,
  StateGraph,
  StateSchema,
} from '@langchain/langgraph';
export { z } from 'zod';
export { idempotencyKey } from './engine/idempotency-key.ts';
export {
  type ApplicationSummary,
  defineWorkflow,
  type WorkflowDefinition,
} from './runs/lenders/definition.ts';
export { ask, type PersonsAnswer, type Question } from './runs/lenders/questions.ts';
