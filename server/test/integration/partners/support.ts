import { expect } from 'vitest';
import { newDeployment } from '../../support/server.ts';
import { startReceiver, verified } from './receiver.ts';

export async function developmentSettings() {
  return { ...(await newDeployment()), WEBHOOK_ALLOW_PRIVATE: 'true' };
}

/** One mutation, with its refusals as `CODE field`. */
export async function mutate(api, call, selection = '') {
  const { it } = await api.query(
    `mutation { it: ${call} { ${selection} userErrors { code field } } }`,
  );
  return {
    ...it,
    refusals: it.userErrors.map(({ code, field }) => [code, ...(field ?? [])].join(' ')),
  };
}

/** A new receiver, and an endpoint that points at it. */
export async function listen(api, { input = '', respond } = {}) {
  const receiver = await startReceiver(respond);
  const call = `webhookEndpointCreate(input: { url: "${receiver.url}" ${input} })`;
  const { secret, endpoint, refusals } = await mutate(api, call, 'secret endpoint { id }');
  expect(refusals).toEqual([]);
  const read = async (selection) =>
    (await api.query(`{ it: webhookEndpoint(id: "${endpoint.id}") { ${selection} } }`)).it;
  const deliveries = async () =>
    (
      await read(`deliveries { nodes {
        id messageId type status nextAttemptAt attempts { httpStatus failure }
      } }`)
    ).deliveries.nodes;
  return Object.assign(receiver, {
    id: endpoint.id,
    secret,
    read,
    deliveries,
    expectDeliveries: (wanted) => expect.poll(deliveries).toMatchObject(wanted),
    /** In the order in which they happened, which is not always that of their arrival. */
    events: () =>
      receiver.requests
        .toSorted((a, b) => (a.headers['webhook-id'] < b.headers['webhook-id'] ? -1 : 1))
        .map((request) => verified(secret, request)),
  });
}
