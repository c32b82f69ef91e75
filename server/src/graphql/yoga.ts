import { isDatabaseAway } from '@lendgraph/db';
import { createYoga, maskError } from 'graphql-yoga';
import type { Services } from '../services.ts';
import { safeError } from '../support/logger.ts';
import { type Context, createContext, type Presented } from './context.ts';
import { explainRefusals, withCode } from './error-codes.ts';
import { unavailable } from './errors.ts';
import { checkVariables, limitDocuments } from './limits.ts';
import { schema } from './schema.ts';

export const GRAPHQL_PATH = '/graphql';
export const MAX_REQUEST_BYTES = 1_000_000;

/** What the transport, HTTP or a socket, hands to each operation. */
export interface Arrival {
  presented: Presented;
  correlationId: string;
}

export function createGraphQL(services: Services) {
  return createYoga<Arrival, Context>({
    schema,
    graphqlEndpoint: GRAPHQL_PATH,
    context({ presented, correlationId, params }) {
      services.log.debug({ correlationId, operation: params.operationName }, 'An operation began');
      checkVariables(params.variables);
      return createContext(services, presented, correlationId);
    },
    plugins: [limitDocuments, explainRefusals],
    // http/graphql.ts counts the bytes. Yoga would cut off a caller that states no length.
    maxRequestBodySize: false,
    multipart: false,
    // http/graphiql.ts serves it, with no CDN.
    graphiql: false,
    landingPage: false,
    // Pages on other origins may call with a key, and never with the console's cookie.
    cors: { origin: '*', credentials: false },
    requestId: false,
    // Yoga's own log would quote the parameters of a failed query.
    logging: false,
    maskedErrors: {
      maskError(error, _message, _isDev, context) {
        if (isDatabaseAway(safeError(error))) return unavailable();
        const correlationId = (context as Partial<Arrival> | undefined)?.correlationId;
        const message = `Unexpected error. The server's log has it under ${correlationId}.`;
        const masked = maskError(error, message, false);
        if (masked !== error) services.log.error({ err: error, correlationId }, 'A request failed');
        return withCode(masked);
      },
    },
  });
}

export type GraphQLHandler = ReturnType<typeof createGraphQL>;
