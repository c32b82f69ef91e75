import { dataKeys, principals, webhookEndpoints } from '@lendgraph/db';
import { eq } from 'drizzle-orm';
import { v7 as newId } from 'uuid';
import { type Caller, causeOf, may, type Viewer } from '../access/viewer.ts';
import { logSize } from '../audit/seal.ts';
import { newSecret } from '../connectors/webhooks/signature.ts';
import { urlFault } from '../connectors/webhooks/targets.ts';
import { accepted, type Result, refused, refusedAll, type UserError } from '../support/errors.ts';
import { changeEndpoint, type Endpoint, mayManage, recordChange } from './endpoints.ts';
import { type EventType, isAlert } from './messages.ts';
import { openSecrets, rotated, sealSecrets } from './secrets.ts';
import type { WebhooksParts } from './service.ts';

export const MAX_ENDPOINTS = 10;
const DAY_SECONDS = 86_400;
const MAX_OVERLAP_SECONDS = 30 * DAY_SECONDS;
const MAX_RETIRING_SECRETS = 4;

export interface EndpointWithSecret {
  endpoint: Endpoint;
  secret: string;
}

interface Choices {
  url?: string | null;
  eventTypes?: EventType[] | null;
  allApplications?: boolean | null;
}

function faultsIn(
  { settings }: WebhooksParts,
  { url, eventTypes, allApplications }: Choices,
  owner: Pick<Viewer, 'principal'>,
): UserError[] {
  const faults: UserError[] = [];
  const add = (code: UserError['code'], field: string, ending: string): number =>
    faults.push({ code, field: [field], message: `${field} ${ending}.` });
  const fault = typeof url === 'string' && urlFault(url, settings.WEBHOOK_ALLOW_PRIVATE);
  if (fault) add('INVALID', 'url', fault);
  if (eventTypes?.length === 0) add('INVALID', 'eventTypes', 'needs a type, or null for all');
  if (eventTypes?.some(isAlert) && !may(owner, 'inspect')) {
    add('NOT_ALLOWED', 'eventTypes', "can have alerts only for staff's endpoints");
  }
  if (allApplications && !may(owner, 'administer')) {
    add('NOT_ALLOWED', 'allApplications', "is only for an administrator's endpoints");
  }
  return faults;
}

function distinct(types: EventType[] | null | undefined): string[] | null {
  return types ? [...new Set(types)] : null;
}

export async function createEndpoint(
  parts: WebhooksParts,
  input: Choices & { url: string; ownerId: string },
  caller: Caller,
): Promise<Result<EndpointWithSecret>> {
  const { db, vault, auditLog } = parts;
  // What was committed earlier is sealed first, so that it lies before the endpoint's position.
  await auditLog.catchUp();
  return db.transaction(async (tx) => {
    const { ownerId } = input;
    // The lock makes two requests count the owner's endpoints in turn.
    const [principal] = mayManage(caller, input)
      ? await tx.select().from(principals).where(eq(principals.id, ownerId)).for('no key update')
      : [];
    if (!principal) return refused('NOT_FOUND', 'ownerId', 'There is no principal with this id.');
    const faults = faultsIn(parts, input, { principal });
    if (faults.length > 0) return refusedAll(faults);
    if (
      (await tx.$count(webhookEndpoints, eq(webhookEndpoints.ownerId, ownerId))) >= MAX_ENDPOINTS
    ) {
      const message = `${principal.name} has ${MAX_ENDPOINTS} endpoints, which is the limit. Delete one first.`;
      return refused('NOT_ALLOWED', null, message);
    }
    const dataKey = vault.newDataKey(newId());
    const secret = newSecret();
    const choices = {
      eventTypes: distinct(input.eventTypes),
      allApplications: input.allApplications ?? false,
    };
    const endpoint: Endpoint = {
      id: dataKey.key.id,
      ownerId,
      url: new URL(input.url).href,
      ...choices,
      secrets: sealSecrets(dataKey.key, { current: secret, retiring: [] }),
      overlapEndsAt: null,
      position: (await logSize(tx)) - 1,
      status: 'ENABLED',
      createdAt: new Date(),
    };
    await vault.storeDataKeys(tx, [dataKey]);
    await tx.insert(webhookEndpoints).values(endpoint);
    await recordChange(tx, 'webhook.created', endpoint, causeOf(caller), choices);
    return accepted({ endpoint, secret });
  });
}

/** What is left out stays as it is. An `eventTypes` of null means every type. */
export function updateEndpoint(
  parts: WebhooksParts,
  id: string,
  input: Choices & { enabled?: boolean | null },
  caller: Caller,
): Promise<Result<Endpoint>> {
  return changeEndpoint(parts.db, id, caller, async ({ tx, endpoint, owner, record }) => {
    const faults = faultsIn(parts, input, owner);
    if (faults.length > 0) return refusedAll(faults);
    const url = input.url ? new URL(input.url).href : endpoint.url;
    const asked = input.enabled ? 'ENABLED' : 'DISABLED';
    const choices = {
      eventTypes: input.eventTypes === undefined ? endpoint.eventTypes : distinct(input.eventTypes),
      allApplications: input.allApplications ?? endpoint.allApplications,
      status: typeof input.enabled === 'boolean' ? asked : endpoint.status,
    } as const;
    await tx
      .update(webhookEndpoints)
      .set({ url, ...choices })
      .where(eq(webhookEndpoints.id, id));
    const updated = { ...endpoint, url, ...choices };
    await record('webhook.updated', updated, choices);
    return accepted(updated);
  });
}

export async function rotateSecret(
  { db, vault }: WebhooksParts,
  id: string,
  overlap: number | null | undefined,
  caller: Caller,
): Promise<Result<EndpointWithSecret>> {
  const overlapSeconds = overlap ?? DAY_SECONDS;
  if (overlapSeconds < 0 || overlapSeconds > MAX_OVERLAP_SECONDS) {
    const message = `overlapSeconds must be from 0 to ${MAX_OVERLAP_SECONDS}, which is 30 days.`;
    return refused('INVALID', 'overlapSeconds', message);
  }
  return changeEndpoint(db, id, caller, async ({ tx, endpoint, record }) => {
    const [key] = await vault.loadDataKeys(tx, [id]);
    if (!key) return refused('NOT_ALLOWED', null, "The endpoint's key is damaged. Make a new one.");
    const now = new Date();
    const overlapEndsAt = new Date(now.getTime() + overlapSeconds * 1000);
    const secrets = rotated(openSecrets(key, endpoint.secrets), now, overlapEndsAt);
    if (secrets.retiring.length > MAX_RETIRING_SECRETS) {
      const message = `${MAX_RETIRING_SECRETS} earlier secrets still sign. Wait, or rotate with no overlap.`;
      return refused('NOT_ALLOWED', 'overlapSeconds', message);
    }
    const changes = { secrets: sealSecrets(key, secrets), overlapEndsAt };
    await tx.update(webhookEndpoints).set(changes).where(eq(webhookEndpoints.id, id));
    await record('webhook.secret_rotated', endpoint, { overlapSeconds });
    return accepted({ endpoint: { ...endpoint, ...changes }, secret: secrets.current });
  });
}

/** Its deliveries and its key go with it. */
export function deleteEndpoint(
  { db }: WebhooksParts,
  id: string,
  caller: Caller,
): Promise<Result<Endpoint>> {
  return changeEndpoint(db, id, caller, async ({ tx, endpoint, record }) => {
    await tx.delete(webhookEndpoints).where(eq(webhookEndpoints.id, id));
    await tx.delete(dataKeys).where(eq(dataKeys.id, id));
    await record('webhook.deleted', endpoint);
    return accepted(endpoint);
  });
}
