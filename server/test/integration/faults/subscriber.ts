import { setTimeout as sleep } from 'node:timers/promises';
import { createClient } from 'graphql-ws';
import { WebSocket } from 'ws';
import { feedQuery } from '../../support/sockets.ts';

const RETRY_MS = 100;

/** Follows all transitions on one of the two servers, and comes back with its cursor. */
export function startSubscriber({ servers }, position) {
  const cursors = [];
  let client = null;
  let isStopping = false;

  async function follow() {
    const { url, key } = servers[position].api;
    client = createClient({
      url: `${url.replace('http', 'ws')}/graphql`,
      webSocketImpl: WebSocket,
      connectionParams: { authorization: `Bearer ${key}` },
      retryAttempts: 0,
    });
    const variables = { after: cursors.at(-1) ?? '0' };
    for await (const { data } of client.iterate({ query: feedQuery('cursor'), variables })) {
      if (!data) return;
      cursors.push(data.transitions.cursor);
    }
  }

  (async () => {
    while (!isStopping) {
      await follow().catch(() => {});
      await sleep(RETRY_MS);
    }
  })();
  return {
    cursors,
    stop() {
      isStopping = true;
      client.terminate();
    },
  };
}
