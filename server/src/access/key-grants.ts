import { apiKeys, type Queryable } from '@lendgraph/db';
import { and, eq } from 'drizzle-orm';
import { appendEvent } from '../audit/append.ts';
import { accepted, type Result, refused, refusedAll, type UserError } from '../support/errors.ts';
import { checkText } from '../support/text.ts';
import { type ApiKey, type ApiKeys, type IssuedKey, revokeKeys } from './api-keys.ts';
import { type Change, changeAccess } from './change.ts';
import { keyIsActive } from './credentials.ts';
import { addService, principalsById } from './principals.ts';
import type { Caller, Principal, Role } from './viewer.ts';

interface Parts {
  db: Queryable;
  apiKeys: ApiKeys;
}

interface KeyRequest {
  name: string;
  expiresAt?: Date | null;
}

/** A key by its id. With `personal`, only among the keys of the person who is asking. */
interface KeyChoice {
  id: string;
  personal: boolean;
}

interface Rotation {
  overlapSeconds?: number | null;
  expiresAt?: Date | null;
}

export const MAX_ACTIVE_KEYS = 50;
export const MAX_OVERLAP_SECONDS = 30 * 86_400;

const NO_SUCH_KEY = refused('NOT_FOUND', null, 'There is no API key with this id.');
const PEOPLE_ONLY = refused('NOT_ALLOWED', null, 'Only a person has personal keys.');
const NOT_THEIRS = refused(
  'NOT_ALLOWED',
  null,
  'Only a person themselves can make or rotate a key that acts as them.',
);

export function createServiceWithKey(
  parts: Parts,
  { role, ...request }: KeyRequest & { role: Role },
  caller: Caller,
): Promise<Result<IssuedKey>> {
  return changeAccess(parts.db, caller, async (change) => {
    const faults = checkRequest(request, change);
    if (faults.length > 0) return refusedAll(faults);
    const values = { name: request.name.trim(), role, personId: caller.personId };
    const service = await addService(change.tx, values, change.cause);
    return accepted(await issue(parts, change, service.id, request));
  });
}

export function createServiceKey(
  parts: Parts,
  { serviceId, ...request }: KeyRequest & { serviceId: string },
  caller: Caller,
): Promise<Result<IssuedKey>> {
  return changeAccess(parts.db, caller, async (change) => {
    const [service] = await principalsById(change.tx, [serviceId]);
    if (!service) return refused('NOT_FOUND', 'serviceId', 'There is no service with this id.');
    if (service.kind === 'PERSON') return NOT_THEIRS;
    return addKey(parts, change, service, request);
  });
}

export async function createPersonalKey(
  parts: Parts,
  request: KeyRequest,
  caller: Caller,
): Promise<Result<IssuedKey>> {
  if (caller.principal.kind !== 'PERSON') return PEOPLE_ONLY;
  return changeAccess(parts.db, caller, (it) => addKey(parts, it, caller.principal, request));
}

export function rotateKey(
  parts: Parts,
  choice: KeyChoice,
  rotation: Rotation,
  caller: Caller,
): Promise<Result<IssuedKey>> {
  return changeKey(parts, choice, caller, async (change, old) => {
    const [holder] = await principalsById(change.tx, [old.principalId]);
    if (holder?.kind === 'PERSON' && holder.id !== caller.principal.id) return NOT_THEIRS;
    if (old.replacedById) return refused('CONFLICT', null, 'This key has been rotated already.');
    if (old.revokedAt) return refused('CONFLICT', null, 'This key has been revoked.');
    const overlapSeconds = rotation.overlapSeconds ?? 0;
    const faults = [...checkOverlap(overlapSeconds), ...checkExpiry(rotation.expiresAt, change)];
    if (faults.length > 0) return refusedAll(faults);
    const crowded = overlapSeconds > 0 && (await refuseIfFull(change.tx, old.principalId));
    if (crowded) return crowded;
    const expiresAt = rotation.expiresAt ?? sameLifetimeAs(old);
    const issued = await issue(parts, change, old.principalId, { name: old.name, expiresAt });
    await retire(change, old, issued.apiKey.id, overlapSeconds);
    return accepted(issued);
  });
}

/** Revoking a key twice is no fault, and is recorded once. */
export function revokeKey(
  parts: Parts,
  choice: KeyChoice,
  caller: Caller,
): Promise<Result<ApiKey>> {
  return changeKey(parts, choice, caller, async ({ tx, cause }, key) => {
    const [revoked] = await revokeKeys(tx, eq(apiKeys.id, key.id), 'requested', cause);
    return accepted(revoked ?? key);
  });
}

async function changeKey<Value>(
  { db }: Parts,
  { id, personal }: KeyChoice,
  caller: Caller,
  work: (change: Change, key: ApiKey) => Promise<Result<Value>>,
): Promise<Result<Value>> {
  if (personal && caller.principal.kind !== 'PERSON') return PEOPLE_ONLY;
  return changeAccess(db, caller, async (change) => {
    const [key] = await change.tx.select().from(apiKeys).where(eq(apiKeys.id, id));
    if (!key || (personal && key.principalId !== caller.principal.id)) return NO_SUCH_KEY;
    return work(change, key);
  });
}

async function addKey(
  parts: Parts,
  change: Change,
  holder: Principal,
  request: KeyRequest,
): Promise<Result<IssuedKey>> {
  if (holder.disabledAt) return refused('NOT_ALLOWED', null, 'Enable this service first.');
  const faults = checkRequest(request, change);
  if (faults.length > 0) return refusedAll(faults);
  const crowded = await refuseIfFull(change.tx, holder.id);
  return crowded ?? accepted(await issue(parts, change, holder.id, request));
}

/** Whoever sees a secret answers for the key: that is what keeps one person from approving twice. */
function issue(
  parts: Parts,
  { tx, caller, cause, keyExpiresAt }: Change,
  principalId: string,
  { name, expiresAt }: KeyRequest,
): Promise<IssuedKey> {
  const key = { principalId, name: name.trim(), personId: caller.personId };
  return parts.apiKeys.issue(tx, { ...key, expiresAt: earlier(expiresAt, keyExpiresAt) }, cause);
}

async function retire(
  { tx, cause }: Change,
  old: ApiKey,
  replacedById: string,
  overlapSeconds: number,
): Promise<void> {
  const isOld = eq(apiKeys.id, old.id);
  const endsAt = earlier(old.expiresAt, new Date(Date.now() + overlapSeconds * 1000));
  const expiresAt = overlapSeconds > 0 ? endsAt : old.expiresAt;
  await tx.update(apiKeys).set({ replacedById, expiresAt }).where(isOld);
  const data = { apiKey: old.id, principal: old.principalId, replacedBy: replacedById, endsAt };
  await appendEvent(tx, { type: 'api_key.rotated', cause, data });
  if (overlapSeconds === 0) await revokeKeys(tx, isOld, 'rotated', cause);
}

async function refuseIfFull(tx: Queryable, principalId: string): Promise<Result<never> | null> {
  const active = await tx.$count(apiKeys, and(eq(apiKeys.principalId, principalId), keyIsActive()));
  if (active < MAX_ACTIVE_KEYS) return null;
  return refused('NOT_ALLOWED', null, `${MAX_ACTIVE_KEYS} keys are active. Revoke one first.`);
}

function checkRequest({ name, expiresAt }: KeyRequest, change: Change): UserError[] {
  return [...checkText('name', name.trim(), { required: true }), ...checkExpiry(expiresAt, change)];
}

function checkExpiry(expiresAt: Date | null | undefined, { keyExpiresAt }: Change): UserError[] {
  const fault = (message: string) => refused('INVALID', 'expiresAt', message).userErrors;
  if (!expiresAt) return [];
  if (expiresAt <= new Date()) return fault('expiresAt must lie in the future.');
  if (!keyExpiresAt || expiresAt <= keyExpiresAt) return [];
  const limit = keyExpiresAt.toISOString();
  return fault(`A key cannot outlive the key that makes it, which expires at ${limit}.`);
}

function checkOverlap(seconds: number): UserError[] {
  if (seconds >= 0 && seconds <= MAX_OVERLAP_SECONDS) return [];
  const message = `overlapSeconds must be from 0 to ${MAX_OVERLAP_SECONDS} (30 days).`;
  return refused('INVALID', 'overlapSeconds', message).userErrors;
}

const LAST_INSTANT = new Date('9999-12-31T00:00:00Z');

function sameLifetimeAs({ createdAt, expiresAt }: ApiKey): Date | null {
  if (!expiresAt) return null;
  return earlier(new Date(Date.now() + expiresAt.getTime() - createdAt.getTime()), LAST_INSTANT);
}

/** Null stands for never. */
function earlier(one: Date | null | undefined, other: Date | null): Date | null {
  return one && (!other || one < other) ? one : other;
}
