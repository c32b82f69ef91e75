import type { ServerResponse } from 'node:http';
import {
  OIDC_CALLBACK_PATH,
  OIDC_START_PATH,
  type OidcStep,
  SIGN_IN_PAGE,
} from '../access/oidc.ts';
import { sameOriginPath } from '../access/same-origin.ts';
import { correlationIdOf } from '../support/correlation.ts';
import { queryOf, sendRedirect } from './messages.ts';
import type { Route } from './sign-in.ts';

const NOT_CONFIGURED: OidcStep = { error: 'NOT_CONFIGURED', cookies: [] };

const start: Route = async ({ sessions, publicUrl }, request, response) => {
  const next = sameOriginPath(queryOf(request).get('next'), publicUrl);
  follow(response, (await sessions.oidc?.start(next)) ?? NOT_CONFIGURED);
};

const callback: Route = async ({ sessions }, request, response) => {
  const { headers } = request;
  const query = Object.fromEntries(queryOf(request));
  const step = await sessions.oidc?.finish(query, headers.cookie ?? '', correlationIdOf(headers));
  follow(response, step ?? NOT_CONFIGURED);
};

function follow(response: ServerResponse, step: OidcStep): void {
  response.setHeader('set-cookie', step.cookies);
  sendRedirect(response, 'error' in step ? `${SIGN_IN_PAGE}?error=${step.error}` : step.location);
}

export const OIDC_ROUTES: ReadonlyMap<string, Route> = new Map([
  [`GET ${OIDC_START_PATH}`, start],
  [`GET ${OIDC_CALLBACK_PATH}`, callback],
]);
