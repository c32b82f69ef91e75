import type { IncomingHttpHeaders } from 'node:http';
import { isSameOrigin } from '../access/same-origin.ts';
import type { Caller, Viewer } from '../access/viewer.ts';
import type { Services } from '../services.ts';
import { tooManyRequests, unauthenticated, unavailable } from './errors.ts';
import { createLoaders, type Loaders } from './loaders.ts';

export interface Context {
  services: Services;
  caller: Caller;
  load: Loaders;
}

/** What a request or a socket shows of who it is. */
export interface Presented {
  authorization: unknown;
  headers: IncomingHttpHeaders;
}

/** Every request and operation passes here once, and is counted against its caller's rate. */
export async function identify(services: Services, presented: Presented): Promise<Viewer> {
  const { quotas, databaseWatch } = services;
  if (databaseWatch.isAway) throw unavailable();
  const viewer = await authenticate(services, presented);
  if (quotas.admitRequest(viewer)) return viewer;
  const rate = quotas.limits.REQUESTS_PER_SECOND;
  throw tooManyRequests(`A caller may make ${rate} requests a second. Retry in a moment.`);
}

async function authenticate(
  services: Services,
  { authorization, headers }: Presented,
): Promise<Viewer> {
  if (!authorization && headers.cookie && isSameOrigin(headers, services.publicUrl)) {
    const person = await services.sessions.authenticate(headers);
    if (person) return person;
  }
  const secret = typeof authorization === 'string' && /^Bearer +(\S+) *$/i.exec(authorization)?.[1];
  if (!secret) throw unauthenticated('Send an API key as "Authorization: Bearer KEY".');
  const viewer = await services.apiKeys.authenticate(secret);
  if (!viewer) throw unauthenticated('This API key is unknown, has expired or has been revoked.');
  return viewer;
}

export async function createContext(
  services: Services,
  presented: Presented,
  correlationId: string,
): Promise<Context> {
  const viewer = await identify(services, presented);
  return { services, caller: { ...viewer, correlationId }, load: createLoaders(services, viewer) };
}
