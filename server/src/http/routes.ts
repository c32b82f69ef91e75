import type { IncomingMessage, ServerResponse } from 'node:http';
import { setTimeout as sleep } from 'node:timers/promises';
import { sql } from 'drizzle-orm';
import type { DemoAccount } from '../demo/accounts.ts';
import { serveSockets } from '../graphql/sockets.ts';
import { createGraphQL, GRAPHQL_PATH } from '../graphql/yoga.ts';
import type { Services } from '../services.ts';
import { BACKTEST_UPLOAD } from './backtest-upload.ts';
import { consoleFiles } from './console.ts';
import { correlationIdOf } from './correlation.ts';
import { DOCUMENT_ROUTES } from './documents.ts';
import { GRAPHIQL_ROUTES, sendGraphiQL, wantsGraphiQL } from './graphiql.ts';
import { IMPORT_ROUTES } from './imports.ts';
import type { Routes } from './listener.ts';
import { pathOf, sendError, sendJson, sendText } from './messages.ts';
import { NOTICE_ROUTES } from './notices.ts';
import { OIDC_ROUTES } from './oidc.ts';
import { REPAYMENT_ROUTES } from './repayments.ts';
import { SANCTIONS_ROUTES } from './sanctions.ts';
import { SIGN_IN_ROUTES } from './sign-in.ts';

const READY_TIMEOUT_MS = 3_000;
const AUTH_ROUTES = new Map([...SIGN_IN_ROUTES, ...OIDC_ROUTES]);
const FILE_ROUTES = [
  BACKTEST_UPLOAD,
  ...DOCUMENT_ROUTES,
  ...IMPORT_ROUTES,
  ...NOTICE_ROUTES,
  ...REPAYMENT_ROUTES,
  ...SANCTIONS_ROUTES,
  ...GRAPHIQL_ROUTES,
];

/** What the console may know before anyone has signed in. */
export interface ConsoleInfo {
  demo: boolean;
  demoAccounts: DemoAccount[];
}

export function createRoutes(
  services: Services,
  info: ConsoleInfo,
): Routes & { closeSockets(): Promise<void> } {
  const yoga = createGraphQL(services);
  const sockets = serveSockets(yoga, services);
  const sendConsole = consoleFiles();
  const oidc = services.sessions.oidc && { name: services.settings.OIDC_NAME };

  async function answerGraphQL(request: IncomingMessage, response: ServerResponse): Promise<void> {
    const { headers } = request;
    const correlationId = correlationIdOf(headers);
    response.setHeader('x-request-id', correlationId);
    response.setHeader('cache-control', 'no-store');
    const presented = { authorization: headers.authorization, headers };
    await yoga(request, response, { presented, correlationId });
  }

  return {
    async request(request, response) {
      const path = pathOf(request);
      response.setHeader('x-content-type-options', 'nosniff');
      if (path === GRAPHQL_PATH && wantsGraphiQL(request)) return sendGraphiQL(response);
      if (path === GRAPHQL_PATH) return answerGraphQL(request, response);
      if (path === '/readyz') return reportReadiness(services, response);
      if (path === '/api/console') return sendJson(response, 200, { ...info, oidc });
      for (const route of FILE_ROUTES) {
        const found = route.method === request.method && route.path.exec(path);
        if (found) return route.handle({ services, request, response, parts: found.slice(1) });
      }
      const signInRoute = AUTH_ROUTES.get(`${request.method} ${path}`);
      if (signInRoute) return signInRoute(services, request, response);
      const isRead = request.method === 'GET' || request.method === 'HEAD';
      if (isRead && !path.startsWith('/api/')) return sendConsole(request, response);
      sendError(response, 404, 'NOT_FOUND', `Not found. The API is at ${GRAPHQL_PATH}.`);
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
