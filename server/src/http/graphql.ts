import type { IncomingMessage, ServerResponse } from 'node:http';
import { Readable } from 'node:stream';
import { apiError } from '../graphql/errors.ts';
import { type GraphQLHandler, MAX_REQUEST_BYTES } from '../graphql/yoga.ts';
import type { Services } from '../services.ts';
import { correlationIdOf } from '../support/correlation.ts';
import { DATABASE_AWAY } from '../support/database-watch.ts';
import { readBody, sendJson } from './messages.ts';

const TOO_LARGE = `A request's body may have ${MAX_REQUEST_BYTES} bytes at most.`;

function refuse(response: ServerResponse, status: number, error: Error): void {
  response.setHeader('access-control-allow-origin', '*');
  sendJson(response, status, { errors: [error] });
}

/** Hands requests to Yoga. Those in hand when the database goes silent are answered without it. */
export function graphqlOverHttp(
  { databaseWatch }: Services,
  yoga: GraphQLHandler,
): (request: IncomingMessage, response: ServerResponse) => Promise<void> {
  const inHand = new Set<ServerResponse>();
  databaseWatch.onAway(() => {
    for (const response of inHand) {
      if (response.headersSent) continue;
      response.setHeader('retry-after', '1');
      refuse(response, 503, apiError('UNAVAILABLE', DATABASE_AWAY));
    }
  });
  return async (request, response) => {
    const { headers } = request;
    const correlationId = correlationIdOf(headers);
    response.setHeader('x-request-id', correlationId);
    response.setHeader('cache-control', 'no-store');
    const presented = { authorization: headers.authorization, headers };
    const body = await readBody(request, MAX_REQUEST_BYTES);
    if (!body) return refuse(response, 413, apiError('REQUEST_ENTITY_TOO_LARGE', TOO_LARGE));
    inHand.add(response);
    try {
      // Yoga takes a body that has been read from here.
      Object.assign(request, { body: Readable.from([body]) });
      await yoga(request, response, { presented, correlationId });
    } finally {
      inHand.delete(response);
    }
  };
}
