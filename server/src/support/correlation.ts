import type { IncomingHttpHeaders } from 'node:http';
import { v7 as newId } from 'uuid';

const TRACEPARENT = /^[0-9a-f]{2}-(?!0{32})([0-9a-f]{32})-[0-9a-f]{16}-[0-9a-f]{2}/;
/** The id goes into the audit log for good, so anything that is not plainly an id is replaced. */
const REQUEST_ID = /^[\w.:-]{1,128}$/;

export function correlationIdOf(headers: IncomingHttpHeaders): string {
  const traceId = TRACEPARENT.exec(String(headers.traceparent ?? ''))?.[1];
  return traceId ?? REQUEST_ID.exec(String(headers['x-request-id'] ?? ''))?.[0] ?? newId();
}
