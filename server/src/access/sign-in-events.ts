import type { Queryable } from '@lendgraph/db';
import { appendEvent } from '../audit/append.ts';
import { type Caller, causeOf } from './viewer.ts';

type Method = 'password' | 'oidc';

export interface Refusal {
  personId: string;
  method: Method;
  reason: 'wrong_password' | 'disabled' | 'email_not_verified';
}

export function recordSignIn(db: Queryable, caller: Caller, method: Method): Promise<void> {
  const data = { session: caller.sessionId, method };
  return appendEvent(db, { type: 'session.started', cause: causeOf(caller), data });
}

export function recordSignOut(db: Queryable, caller: Caller): Promise<void> {
  const data = { session: caller.sessionId };
  return appendEvent(db, { type: 'session.ended', cause: causeOf(caller), data });
}

/** It has no actor, as nothing shows that the attempt was the person's own. */
export function recordRefusal(
  db: Queryable,
  { personId, method, reason }: Refusal,
  correlationId: string,
): Promise<void> {
  const data = { principal: personId, method, reason };
  return appendEvent(db, { type: 'session.refused', cause: { actor: null, correlationId }, data });
}
