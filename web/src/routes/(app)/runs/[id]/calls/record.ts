import type { GraphNode } from '#lib/api/fragments.ts';
import { isRecord } from '#lib/format/words.ts';

const PREFIX = 'call-';

interface CallRecord {
  service: string;
  modelVersion: string | null;
  problem: string | null;
}

export function isCall({ name, kind }: GraphNode): boolean {
  return kind === 'STEP' && name.startsWith(PREFIX);
}

/** What a call's node logged. Nothing, if it found its answer stored. */
export function callIn({ name }: GraphNode, changes: unknown): CallRecord | undefined {
  const calls = isRecord(changes) && isRecord(changes.serviceCalls) ? changes.serviceCalls : {};
  return calls[name.slice(PREFIX.length)] as CallRecord | undefined;
}
