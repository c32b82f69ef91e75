import { interrupt } from '@langchain/langgraph';
import { z } from 'zod';
import type { Actor } from '../../audit/actor.ts';

const ACTIONS = ['APPROVE', 'DECLINE', 'EDIT', 'REGENERATE'] as const;
type Action = (typeof ACTIONS)[number];

export interface Question {
  question: string;
  /** APPROVE and DECLINE by default. */
  actions?: Action[];
  /** What EDIT starts from. */
  text?: string;
  /** The console shows whatever else is here. */
  [detail: string]: unknown;
}

/** What `interrupt` returns, unless it was given a `responseSchema`. */
export interface PersonsAnswer {
  action: Action;
  comment?: string;
  /** `RunResumeInput.value`. With EDIT it is never missing. */
  value?: unknown;
  actor: Actor;
}

/** LangGraph's `interrupt`, with types. The node runs again from its top when it is answered. */
export function ask(question: Question): PersonsAnswer {
  return interrupt(question);
}

const OFFERING = z.object({ actions: z.array(z.enum(ACTIONS)).min(1) });

/** A plain value may have an `actions` of its own, which is then only shown. */
export function actionsOf({
  value,
  response_schema,
}: {
  value?: unknown;
  response_schema?: unknown;
}): string[] {
  if (response_schema) return ['SUPPLY_INFORMATION'];
  return [...new Set(OFFERING.safeParse(value).data?.actions ?? ['APPROVE', 'DECLINE'])];
}
