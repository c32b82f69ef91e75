import { createClient } from 'graphql-ws';
import { expect, onTestFinished } from 'vitest';
import { WebSocket } from 'ws';

export function feedQuery(selection = 'cursor kind node runId') {
  return `subscription ($runId: ID, $after: String, $product: String, $kinds: [TransitionKind!]) {
    transitions(runId: $runId, after: $after, product: $product, kinds: $kinds) { ${selection} }
  }`;
}

/** A real graphql-ws client, which does not reconnect by itself. */
export function socketClient({ url, key, headers }) {
  const client = createClient({
    url: `${url.replace('http', 'ws')}/graphql`,
    webSocketImpl: class extends WebSocket {
      constructor(address, protocol) {
        super(address, protocol, { headers });
      }
    },
    connectionParams: key ? { authorization: `Bearer ${key}` } : {},
    retryAttempts: 0,
  });
  onTestFinished(() => client.dispose()?.catch(() => {}));
  return client;
}

/** Subscribes to `transitions`. `ended` gives the errors or the close event that ended it. */
export function watch(api, variables = {}, selection = undefined) {
  const seen = [];
  const ending = Promise.withResolvers();
  const client = socketClient(api);
  const stop = client.subscribe(
    { query: feedQuery(selection), variables },
    {
      next: ({ data, errors }) => (errors ? ending.resolve(errors) : seen.push(data.transitions)),
      error: ending.resolve,
      complete: () => ending.resolve(null),
    },
  );
  return {
    seen,
    stop,
    client,
    ended: ending.promise,
    until: (isWanted) => expect.poll(() => seen.some(isWanted)).toBe(true),
  };
}
