import { NIL } from 'uuid';

/** Part of every id that a client holds, so a prefix never changes. */
const PREFIXES = {
  ApiKey: 'key',
  Application: 'app',
  AuditEvent: 'evt',
  Backtest: 'test',
  Document: 'doc',
  Import: 'imp',
  ImportMapping: 'map',
  Notice: 'notice',
  Offer: 'offer',
  Pause: 'pause',
  PolicyDraft: 'draft',
  PolicyVersion: 'pol',
  Principal: 'who',
  Product: 'prod',
  RepaymentEvent: 'pay',
  SanctionsList: 'list',
  WebhookDelivery: 'delivery',
  WebhookEndpoint: 'hook',
  WorkflowRun: 'run',
} as const;

export type IdType = keyof typeof PREFIXES;

const TYPES = new Map<string, string>(Object.entries(PREFIXES).map(([type, it]) => [it, type]));
const ID = /^([a-z]+)_([0-9a-f]{8}(?:-[0-9a-f]{4}){3}-[0-9a-f]{12})$/;

export function encodeId(type: string, id: string | number | bigint): string {
  return `${PREFIXES[type as IdType]}_${id}`;
}

/** A malformed id names a row that does not exist, so that it is answered like any unknown one. */
export function decodeId(text: string): { typename: string; id: string } {
  const [, prefix = '', id = NIL] = ID.exec(text) ?? [];
  const typename = TYPES.get(prefix);
  return typename && typename !== 'Pause' ? { typename, id } : { typename: 'Product', id: NIL };
}

export function rowId(type: IdType, text: string): string {
  const [, prefix, id] = ID.exec(text) ?? [];
  return id && prefix === PREFIXES[type] ? id : NIL;
}
