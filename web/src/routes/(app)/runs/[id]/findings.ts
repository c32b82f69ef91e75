import type { GraphNode } from '#lib/api/fragments.ts';
import type { Tone } from '#lib/format/status.ts';
import { humanize, isRecord, lowerFirst } from '#lib/format/words.ts';
import { callIn, isCall } from './calls/record.ts';

export interface Finding {
  text: string;
  tone: Tone;
}

const SCREENINGS: Record<string, Finding> = {
  match: { text: 'The name matches a sanctions list.', tone: 'bad' },
  clear: { text: 'Screened against the sanctions lists, with no open match.', tone: 'neutral' },
  list: { text: 'Not screened, as no sanctions list is loaded.', tone: 'neutral' },
  name: { text: 'Not screened, as no name was given.', tone: 'neutral' },
};
const DOCUMENT_FACT = '#document:';

function ofCall(node: GraphNode, changes: unknown): Finding {
  const call = callIn(node, changes);
  if (!call) return { text: 'Its stored answer was used, and no call was made.', tone: 'neutral' };
  const service = humanize(call.service);
  return call.problem
    ? { text: `${service} gave no usable answer. ${call.problem}`, tone: 'warn' }
    : { text: `${service} answered, with model ${call.modelVersion}.`, tone: 'neutral' };
}

function ofDocuments(facts: unknown): Finding[] {
  const missing = Object.entries(isRecord(facts) ? facts : {})
    .filter(([fact, isAttached]) => fact.startsWith(DOCUMENT_FACT) && !isAttached)
    .map(([fact]) => lowerFirst(humanize(fact.slice(DOCUMENT_FACT.length))));
  return missing.length > 0 ? [{ text: `Not attached: ${missing.join(', ')}.`, tone: 'warn' }] : [];
}

function ofSummary({ author }: Record<string, unknown>): Finding {
  const text = author === 'model' ? 'A model wrote it.' : 'It was composed from the rules.';
  return { text, tone: 'neutral' };
}

/** What a node of an underwriting run found out beyond the fields. A partner is given no changes. */
export function findingsOf(node: GraphNode | undefined, changes: unknown): Finding[] {
  if (!node || !isRecord(changes)) return [];
  if (isCall(node)) return [ofCall(node, changes)];
  const { screeningResult: screened, outsideFacts, summaryOrigin } = changes;
  const screening = isRecord(screened) && SCREENINGS[String(screened.lacking ?? screened.status)];
  return [
    ...(screening ? [screening] : []),
    ...ofDocuments(outsideFacts),
    ...(isRecord(summaryOrigin) ? [ofSummary(summaryOrigin)] : []),
  ];
}
