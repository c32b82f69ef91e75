import type { IncomingMessage, ServerResponse } from 'node:http';
import { apiError } from '../graphql/errors.ts';
import type { GraphQLHandler } from '../graphql/yoga.ts';
import type { Services } from '../services.ts';
import { DATABASE_AWAY } from '../support/database-watch.ts';
import { correlationIdOf } from './correlation.ts';
import { sendJson } from './messages.ts';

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
      sendJson(response, 503, { errors: [apiError('UNAVAILABLE', DATABASE_AWAY)] });
    }
  });
  return async (request, response) => {
    const { headers } = request;
    const correlationId = correlationIdOf(headers);
    response.setHeader('x-request-id', correlationId);
    response.setHeader('cache-control', 'no-store');
    const presented = { authorization: headers.authorization, headers };
    inHand.add(response);
    try {
      await yoga(request, response, { presented, correlationId });
    } finally {
      inHand.delete(response);
    }
  };
}
