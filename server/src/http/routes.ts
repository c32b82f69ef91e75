import type { ServerResponse } from 'node:http';
import { setTimeout as sleep } from 'node:timers/promises';
import { sql } from 'drizzle-orm';
import { serveSockets } from '../graphql/sockets.ts';
import { createGraphQL, GRAPHQL_PATH } from '../graphql/yoga.ts';
import type { Services } from '../services.ts';
import { correlationIdOf } from './correlation.ts';
import type { Routes } from './listener.ts';
import { pathOf, sendText } from './messages.ts';

const READY_TIMEOUT_MS = 3_000;

export function createRoutes(services: Services): Routes & { closeSockets(): Promise<void> } {
  const yoga = createGraphQL(services);
  const sockets = serveSockets(yoga, services);
  return {
    async request(request, response) {
      const path = pathOf(request);
      const { headers } = request;
      response.setHeader('x-content-type-options', 'nosniff');
      if (path === '/readyz') return reportReadiness(services, response);
      if (path !== GRAPHQL_PATH) return sendText(response, 404, 'Not found.');
      const correlationId = correlationIdOf(headers);
      response.setHeader('x-request-id', correlationId);
      response.setHeader('cache-control', 'no-store');
      const presented = { authorization: headers.authorization, headers };
      await yoga(request, response, { presented, correlationId });
    },
    upgrade(request, socket, head) {
      if (pathOf(request) === GRAPHQL_PATH) sockets.upgrade(request, socket, head);
      else socket.end('HTTP/1.1 404 Not Found\r\nconnection: close\r\n\r\n');
    },
    closeSockets: sockets.close,
  };
}

async function reportReadiness({ db }: Services, response: ServerResponse): Promise<void> {
  const answered = db.execute(sql`select 1`).then(
    () => true,
    () => false,
  );
  const isReady = await Promise.race([answered, sleep(READY_TIMEOUT_MS, false, { ref: false })]);
  sendText(response, isReady ? 200 : 503, isReady ? 'ready' : 'The database does not answer.');
}
