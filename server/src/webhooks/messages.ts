import {
  type ChangeKind,
  decisionOfEvent,
  kindOfChange,
  pauseOfEvent,
} from '../applications/changes.ts';
import type { Data, EventBody } from '../audit/events.ts';
import { ALERT_CLEARED, ALERT_RAISED } from '../monitoring/alerts/check.ts';
import { applicantReasons } from '../policy/index.ts';
import type { Catalog } from '../products/catalog.ts';
import { encodeId } from '../support/ids.ts';

const TYPE_OF_CHANGE = {
  DECIDED: 'application.decided',
  INFORMATION_REQUESTED: 'application.information_requested',
  OFFER_MADE: 'offer.made',
  OFFER_ACCEPTED: 'offer.accepted',
  OFFER_TURNED_DOWN: 'offer.turned_down',
  OFFER_EXPIRED: 'offer.expired',
  NOTICE_CREATED: 'notice.created',
  NOTICE_DELIVERED: 'notice.delivered',
} as const satisfies Partial<Record<ChangeKind, string>>;

export const ALERT_TYPES = [ALERT_RAISED, ALERT_CLEARED] as const;
export const EVENT_TYPES = [...Object.values(TYPE_OF_CHANGE), ...ALERT_TYPES];
export const TEST_TYPE = 'webhook.test';

export type EventType = (typeof EVENT_TYPES)[number];

export interface Message {
  messageId: string;
  type: string;
  applicationId: string | null;
  body: string;
}

/** An event of the log, with the owner and policy version of its application, if it has one. */
export interface Source {
  event: EventBody;
  ownerId: string | null;
  policyVersionId: string | null;
}

export function isAlert(type: string): boolean {
  return ALERT_TYPES.some((it) => it === type);
}

export function eventTypeOf(event: EventBody): EventType | null {
  const types: Partial<Record<ChangeKind, EventType>> = TYPE_OF_CHANGE;
  const kind = kindOfChange(event);
  return (kind ? types[kind] : ALERT_TYPES.find((it) => it === event.type)) ?? null;
}

function pick(data: Data, names: string[]): Data {
  return Object.fromEntries(names.map((name) => [name, data[name]]));
}

/**
 * Each value is named here, so that nothing added to an event later can leave by itself.
 * `externalId` and a reviewer's message stay out: either could name the applicant.
 */
async function dataOf(catalog: Catalog, source: Source, type: EventType): Promise<Data> {
  const { event } = source;
  const { data } = event;
  if (isAlert(type)) {
    const figures = ['kind', 'product', 'stage', 'reason', 'value', 'baseline', 'sample'];
    return { alertId: data.alert, ...pick(data, figures) };
  }
  const { policy } = await catalog.version(event.run?.policyVersion ?? source.policyVersionId);
  const about = {
    applicationId: encodeId('Application', event.application ?? ''),
    product: policy.product,
  };
  if (type.startsWith('offer.')) {
    const terms = pick(data, ['amount', 'currency', 'expiresAt', 'isCounteroffer']);
    return { ...about, offerId: encodeId('Offer', String(data.offer)), ...terms };
  }
  if (type.startsWith('notice.')) {
    return { ...about, noticeId: encodeId('Notice', String(data.notice)), kind: data.kind };
  }
  const runId = encodeId('WorkflowRun', event.run?.id ?? '');
  const decision = decisionOfEvent(event);
  if (decision) {
    const reasons = applicantReasons(policy, decision.reasons);
    return { ...about, runId, outcome: decision.outcome, reasons };
  }
  const { requestedFields: fields, dueSeconds } = pauseOfEvent(event);
  const dueAt = new Date(Date.parse(event.at) + dueSeconds * 1000);
  return { ...about, runId, pauseId: encodeId('Pause', String(data.pause)), fields, dueAt };
}

export async function messageFor(
  catalog: Catalog,
  source: Source,
  type: EventType,
): Promise<Message> {
  const { id, at, application = null } = source.event;
  const body = JSON.stringify({ type, timestamp: at, data: await dataOf(catalog, source, type) });
  return { messageId: `msg_${id}`, type, applicationId: application, body };
}

export function testMessage(id: string, endpointId: string): Message {
  const data = { endpointId: encodeId('WebhookEndpoint', endpointId) };
  const body = JSON.stringify({ type: TEST_TYPE, timestamp: new Date(), data });
  return { messageId: `msg_${id}`, type: TEST_TYPE, applicationId: null, body };
}
