import type { DemoAccount } from '../demo/accounts.ts';
import { serveSockets } from '../graphql/sockets.ts';
import { createGraphQL, GRAPHQL_PATH } from '../graphql/yoga.ts';
import type { Services } from '../services.ts';
import { BACKTEST_UPLOAD } from './backtest-upload.ts';
import { consoleFiles } from './console.ts';
import { DOCUMENT_ROUTES } from './documents.ts';
import { GRAPHIQL_ROUTES, sendGraphiQL, wantsGraphiQL } from './graphiql.ts';
import { graphqlOverHttp } from './graphql.ts';
import { IMPORT_ROUTES } from './imports.ts';
import type { Routes } from './listener.ts';
import { pathOf, sendError, sendJson } from './messages.ts';
import { NOTICE_ROUTES } from './notices.ts';
import { OIDC_ROUTES } from './oidc.ts';
import { metricsRoute, reportReadiness } from './operations.ts';
import { REPAYMENT_ROUTES } from './repayments.ts';
import { SANCTIONS_ROUTES } from './sanctions.ts';
import { SIGN_IN_ROUTES } from './sign-in.ts';
import { closeWhenStalled } from './stalls.ts';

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

/** A reader who takes nothing for this long, on a socket or a stream, is cut off. */
const STALL_MS = 15_000;

export type ClosableRoutes = Routes & { closeSockets(): Promise<void> };

const NO_SOCKET = 'HTTP/1.1 404 Not Found\r\nconnection: close\r\n\r\n';

export function createRoutes(
  services: Services,
  info: ConsoleInfo,
  stallMs = STALL_MS,
): ClosableRoutes {
  const yoga = createGraphQL(services);
  const sockets = serveSockets(yoga, services, stallMs);
  const answerGraphQL = graphqlOverHttp(services, yoga);
  const routes = [...FILE_ROUTES, metricsRoute(sockets.count)];
  const sendConsole = consoleFiles();
  const oidc = services.sessions.oidc && { name: services.settings.OIDC_NAME };

  return {
    async request(request, response) {
      const path = pathOf(request);
      response.setHeader('x-content-type-options', 'nosniff');
      closeWhenStalled(response, stallMs);
      if (path === GRAPHQL_PATH && wantsGraphiQL(request)) return sendGraphiQL(response);
      if (path === GRAPHQL_PATH) return answerGraphQL(request, response);
      if (path === '/readyz') return reportReadiness(services, response);
      if (path === '/api/console') return sendJson(response, 200, { ...info, oidc });
      for (const route of routes) {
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
      else socket.end(NO_SOCKET);
    },
    closeSockets: sockets.close,
  };
}

/** A worker's port is only for those who watch over it. */
export function createWorkerRoutes(services: Services): ClosableRoutes {
  const metrics = metricsRoute(() => 0);
  return {
    async request(request, response) {
      const path = pathOf(request);
      if (path === '/readyz') return reportReadiness(services, response);
      if (metrics.path.test(path))
        return metrics.handle({ services, request, response, parts: [] });
      const message = 'This server is a worker. Call one that has the role api or all.';
      sendError(response, 404, 'NOT_FOUND', message);
    },
    upgrade: (_, socket) => socket.end(NO_SOCKET),
    closeSockets: async () => {},
  };
}
