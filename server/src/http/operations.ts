import type { ServerResponse } from 'node:http';
import type { Services } from '../services.ts';
import { sendText } from './messages.ts';
import { guarded, type Route } from './route.ts';

export async function reportReadiness(
  { databaseWatch }: Services,
  response: ServerResponse,
): Promise<void> {
  const isReady = await databaseWatch.isReady();
  sendText(response, isReady ? 200 : 503, isReady ? 'ready' : 'The database does not answer.');
}

export function metricsRoute(countSockets: () => number): Route {
  return {
    method: 'GET',
    path: /^\/metrics$/,
    handle: guarded({ permission: 'inspect', act: 'read the metrics' }, async (exchange) => {
      const { metrics, auditLog } = exchange.services;
      const open = { sockets: countSockets(), subscriptions: auditLog.feed.subscriberCount };
      const text = await metrics.text(open);
      const headers = { 'content-type': metrics.contentType, 'cache-control': 'no-store' };
      exchange.response.writeHead(200, headers).end(text);
    }),
  };
}
