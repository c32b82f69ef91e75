import type { LangGraphRunnableConfig } from '@langchain/langgraph';
import { idempotencyKey } from '../../engine/idempotency-key.ts';
import {
  conclude,
  type Inputs,
  type Policy,
  type ServiceCall,
  type Stage,
} from '../../policy/index.ts';
import { applicationIdOf } from './ports.ts';
import { inputsIn } from './standing.ts';
import type { State, Update } from './state.ts';

/** What the log holds of one call, in clear. */
export interface CallRecord {
  service: string;
  /** Checked against the declared types. Null when the service gave none. */
  answers: Inputs | null;
  modelVersion: string | null;
  /** Why there are no answers. It never quotes the service or the applicant. */
  problem: string | null;
  attempts: number;
  latencyMs: number;
}

export interface CallRequest {
  policy: Policy;
  call: ServiceCall;
  applicationId: string;
  idempotencyKey: string;
  correlationId: string;
  signal: AbortSignal | undefined;
}

export interface CallPort {
  /** A service that fails gives a record with its problem, not an error. */
  call(request: CallRequest): Promise<CallRecord>;
}

export function callNodeOf({ name }: Stage): string {
  return `call-${name}`;
}

export function awaitsCall({ name, call }: Stage, { serviceCalls }: State): boolean {
  return call !== null && !serviceCalls?.[name];
}

export async function makeCall(
  policy: Policy,
  port: CallPort,
  [stage, call]: [string, ServiceCall],
  state: State,
  config: LangGraphRunnableConfig,
): Promise<Update> {
  // The first stage's call is on every pass's way, even where its answer is stored.
  if (state.serviceCalls?.[stage]) return {};
  const record = await port.call({
    policy,
    call,
    applicationId: applicationIdOf(config),
    idempotencyKey: idempotencyKey(config),
    correlationId: String(config.configurable?.correlation_id),
    signal: config.signal,
  });
  const serviceCalls = { ...state.serviceCalls, [stage]: record };
  if (!state.assessment) return { serviceCalls };
  // The stage was skipped, and its hard stops can be evaluated only now.
  const inputs = inputsIn({ ...state, serviceCalls });
  return { serviceCalls, assessment: conclude(policy, inputs, state.stages) };
}

/** The answers that still stand after these fields changed. A failed call is made again. */
export function callsToKeep(
  policy: Policy,
  calls: State['serviceCalls'],
  changed: string[],
): Record<string, CallRecord> {
  const kept: Record<string, CallRecord> = {};
  for (const { name, call } of policy.stages) {
    const record = calls?.[name];
    if (record?.answers && !call?.send.some((it) => changed.includes(it))) kept[name] = record;
  }
  return kept;
}
