import type { IncomingMessage } from 'node:http';
import type { Duplex } from 'node:stream';
import { isDatabaseAway } from '@lendgraph/db';
import { type ExecutionArgs, GraphQLError, getOperationAST } from 'graphql';
import {
  handleProtocols,
  makeServer,
  type Context as SocketContext,
  type SubscribePayload,
} from 'graphql-ws';
import { WebSocketServer } from 'ws';
import type { Services } from '../services.ts';
import { correlationIdOf } from '../support/correlation.ts';
import { identify, type Presented } from './context.ts';
import { apiError } from './errors.ts';
import { attach, type SocketExtra } from './socket-adapter.ts';
import { type GraphQLHandler, MAX_REQUEST_BYTES } from './yoga.ts';

type Connection = SocketContext<Record<string, unknown> | undefined, SocketExtra>;
type Engine = Pick<ReturnType<GraphQLHandler['getEnveloped']>, 'execute' | 'subscribe'>;

const MAX_OPERATIONS_PER_SOCKET = 1_000;
const CLOSE_GRACE_MS = 1_000;
const GOING_AWAY = 1001;
const TRY_AGAIN_LATER = 1013;

export interface Sockets {
  count(): number;
  upgrade(request: IncomingMessage, socket: Duplex, head: Buffer): void;
  close(): Promise<void>;
}

function presentedBy({ connectionParams, extra }: Connection): Presented {
  const { headers } = extra.request;
  const given = connectionParams?.authorization ?? connectionParams?.Authorization;
  return { authorization: given ?? headers.authorization, headers };
}

/** Runs a socket's operation through the same plugins, limits and masking as one over HTTP. */
async function prepare(
  yoga: GraphQLHandler,
  connection: Connection,
  payload: SubscribePayload,
): Promise<ExecutionArgs | readonly GraphQLError[]> {
  if (Object.keys(connection.subscriptions).length > MAX_OPERATIONS_PER_SOCKET) {
    const message = `A socket takes ${MAX_OPERATIONS_PER_SOCKET} operations at once.`;
    return [apiError('TOO_MANY_REQUESTS', message)];
  }
  const presented = presentedBy(connection);
  const arrival = { presented, correlationId: correlationIdOf(presented.headers), params: payload };
  const { schema, parse, validate, contextFactory, ...engine } = yoga.getEnveloped(arrival);
  try {
    const document = parse(payload.query);
    const faults = validate(schema, document);
    if (faults.length > 0) return faults;
    const { operationName, variables: variableValues } = payload;
    if (!getOperationAST(document, operationName)) {
      return [
        apiError('OPERATION_RESOLUTION_FAILURE', 'Could not determine what operation to execute.'),
      ];
    }
    const contextValue = await contextFactory();
    return { schema, document, operationName, variableValues, contextValue, rootValue: engine };
  } catch (error) {
    // Thrown on, it would close the socket and end the other operations on it.
    if (error instanceof GraphQLError) return [error];
    throw error;
  }
}

async function admit(services: Services, connection: Connection): Promise<boolean> {
  try {
    await identify(services, presentedBy(connection));
    return true;
  } catch (err) {
    const isRefusal = err instanceof GraphQLError;
    if (isRefusal && err.extensions.code === 'UNAUTHENTICATED') return false;
    if (!isRefusal && !isDatabaseAway(err))
      services.log.error({ err }, 'Identifying a socket failed');
    connection.extra.socket.close(TRY_AGAIN_LATER);
    return false;
  }
}

export function serveSockets(yoga: GraphQLHandler, services: Services, stallMs: number): Sockets {
  const server = new WebSocketServer({
    noServer: true,
    maxPayload: MAX_REQUEST_BYTES,
    handleProtocols,
  });
  const protocol = makeServer<Connection['connectionParams'], SocketExtra>({
    execute: (args) => (args.rootValue as Engine).execute(args),
    subscribe: (args) => (args.rootValue as Engine).subscribe(args),
    onSubscribe: (connection, _, payload) => prepare(yoga, connection, payload),
    onConnect: (connection) => admit(services, connection),
  });
  return {
    count: () => server.clients.size,
    upgrade: (request, stream, head) =>
      server.handleUpgrade(request, stream, head, (socket) =>
        attach(protocol, { socket, request }, services.log, stallMs),
      ),
    async close() {
      const timer = setTimeout(() => {
        for (const client of server.clients) client.terminate();
      }, CLOSE_GRACE_MS);
      for (const client of server.clients) client.close(GOING_AWAY, 'Going away');
      await new Promise((resolve) => server.close(resolve));
      clearTimeout(timer);
    },
  };
}
