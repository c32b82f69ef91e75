import type { EventBody } from '../audit/events.ts';
import type { FieldDefinition, Policy } from '../policy/index.ts';
import {
  type CallRecord,
  callNodeOf,
  isUnderwriting,
  type UnderwritingValues,
} from '../workflows/underwriting/index.ts';

export interface PastCall extends CallRecord {
  node: string;
  at: string;
  sent: FieldDefinition[];
  declared: FieldDefinition[];
}

/** A call's node that found its answer stored changed nothing, so it is not among these. */
export function callsIn(policy: Policy, events: EventBody[]): PastCall[] {
  return events.flatMap(({ run, node, at, data }) => {
    const stage = policy.stages.find((it) => callNodeOf(it) === node);
    if (!node || !stage?.call || !isUnderwriting(run?.workflow ?? '')) return [];
    const { send, answers: declared } = stage.call;
    const record = (data as { changes?: UnderwritingValues }).changes?.serviceCalls?.[stage.name];
    const sent = policy.fields.filter(({ name }) => send.includes(name));
    return record ? { ...record, node, at, sent, declared } : [];
  });
}
