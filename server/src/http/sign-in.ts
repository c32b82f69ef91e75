import type { IncomingMessage, ServerResponse } from 'node:http';
import { z } from 'zod';
import { AUTH_PATH } from '../access/auth-library.ts';
import { isSameOrigin } from '../access/same-origin.ts';
import { tooManyAttempts } from '../access/throttle.ts';
import type { Services } from '../services.ts';
import { correlationIdOf } from '../support/correlation.ts';
import { clientAddress } from './client-address.ts';
import { readJson, sendError, sendJson } from './messages.ts';

export type Route = (
  services: Services,
  request: IncomingMessage,
  response: ServerResponse,
) => Promise<void>;

const MAX_BODY_BYTES = 4_000;
const CREDENTIALS = z.object({ email: z.string(), password: z.string() });

const signIn: Route = async ({ sessions, settings }, request, response) => {
  const given = CREDENTIALS.safeParse(await readJson(request, MAX_BODY_BYTES)).data;
  if (!given) return sendError(response, 400, 'INVALID', 'Send JSON with an email and a password.');
  const result = await sessions.signIn({
    ...given,
    address: clientAddress(request, settings.CLIENT_ADDRESS_HEADER),
    correlationId: correlationIdOf(request.headers),
  });
  if ('retryAfterSeconds' in result) {
    response.setHeader('retry-after', result.retryAfterSeconds);
    return sendError(response, 429, 'TOO_MANY_REQUESTS', tooManyAttempts(result.retryAfterSeconds));
  }
  if (!result.value) return sendError(response, 401, 'UNAUTHENTICATED', 'Wrong email or password.');
  sendJson(response.setHeader('set-cookie', result.value), 200, {});
};

const signOut: Route = async ({ sessions }, { headers }, response) => {
  const cookies = await sessions.signOut(headers, correlationIdOf(headers));
  sendJson(response.setHeader('set-cookie', cookies), 200, {});
};

function fromConsole(route: Route): Route {
  return async (services, request, response) => {
    if (isSameOrigin(request.headers, services.publicUrl))
      return route(services, request, response);
    const message = 'This request comes from another origin. Behind a proxy, set PUBLIC_URL.';
    sendError(response, 403, 'FORBIDDEN', message);
  };
}

export const SIGN_IN_ROUTES: ReadonlyMap<string, Route> = new Map([
  [`POST ${AUTH_PATH}/sign-in/email`, fromConsole(signIn)],
  [`POST ${AUTH_PATH}/sign-out`, fromConsole(signOut)],
]);
