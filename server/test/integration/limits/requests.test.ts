import { getIntrospectionQuery } from 'graphql';
import { afterAll, describe, expect, onTestFinished, test } from 'vitest';
import { newDeployment, startTestServer } from '../../support/server.ts';
import { socketClient } from '../../support/sockets.ts';

const server = await startTestServer();
const { admin } = server;
afterAll(() => server.stop());

const times = (count, textOf) => Array.from({ length: count }, (_, n) => textOf(n)).join(' ');
const nested = (count, open, middle, close) => open.repeat(count) + middle + close.repeat(count);
const SUBMIT = `mutation ($fields: JSON!) {
  applicationSubmit(input: { product: "basic", fields: $fields }) { userErrors { code } }
}`;

function overSocket(query, variables) {
  return new Promise((resolve) => {
    const sink = { next: resolve, error: (errors) => resolve({ errors }), complete() {} };
    socketClient(admin).subscribe({ query, variables }, sink);
  });
}

const TOO_MUCH = {
  'more than 20000 tokens': `{ ${times(8_000, (n) => `a${n}: __typename`)} }`,
  'nests more than 128 brackets': nested(5_000, '{ a ', '', '}'),
  'nests more than 128': `{ products(a: ${nested(9_000, '[', '', ']')}) { key } }`,
  'one field more than 300 times': `{ ${times(1_900, () => '__typename')} }`,
  'more than 2000 fields': `{ __schema { ...F0 } } ${times(40, (n) => `fragment F${n} on __Schema { description ...F${n + 1} ...F${n + 1} }`)} fragment F40 on __Schema { description }`,
  'more than 200 fragments': `{ ...F0 } ${times(2_000, (n) => `fragment F${n} on Query { ...F${n + 1} }`)}`,
  'depth is 19, above the limit of 15': `{ runs(first: 1) { nodes ${nested(8, '{ application { run ', '{ id }', '} }')} } }`,
  'cost is': `{ ${times(400, (n) => `a${n}: runs(first: 1000) { nodes${n}: nodes { a${n}: id b${n}: id c${n}: id } }`)} }`,
};

describe.each([
  ['HTTP', admin.send],
  ['a socket', overSocket],
])('over %s', (_, send) => {
  test.each(Object.entries(TOO_MUCH))('a query is refused: %s', async (cause, query) => {
    const { status = 200, errors } = await send(query);
    expect(status).toBeLessThan(500);
    expect(errors[0]).toMatchObject({
      message: expect.stringContaining(cause),
      extensions: { code: 'QUERY_TOO_COMPLEX' },
    });
  });

  test('variables that nest too deep are refused', async () => {
    const fields = JSON.parse(nested(1_000, '{"a":', '1', '}'));
    const { status = 200, errors } = await send(SUBMIT, { fields });
    expect(status).toBeLessThan(500);
    expect(errors[0].message).toContain('The variables nest more than 128 brackets');
  });

  test('fragments that spread each other are refused as invalid', async () => {
    const { errors } = await send(
      '{ ...A } fragment A on Query { ...B } fragment B on Query { ...A }',
    );
    expect(errors[0].message).toContain('Cannot spread fragment "A" within itself');
  });

  test('a page holds 1,000 items at most', async () => {
    const page = (size) => send(`{ applications(first: ${size}) { nodes { id } } }`);
    expect((await page(1_000)).errors).toBeUndefined();
    expect((await page(1_001)).errors[0].message).toBe('`first` must be from 0 to 1000.');
  });

  test('a full introspection is within the limits', async () => {
    expect((await send(getIntrospectionQuery())).errors).toBeUndefined();
  });
});

test('a body above 1 MB is refused, whether or not it states its length', async () => {
  const text = JSON.stringify({ query: SUBMIT, variables: { fields: 'x'.repeat(1_000_000) } });
  for (const body of [text, new Blob([text]).stream()]) {
    const response = await fetch(`${server.url}/graphql`, {
      method: 'POST',
      headers: { 'content-type': 'application/json', authorization: `Bearer ${admin.key}` },
      body,
      duplex: 'half',
    });
    expect(response.status).toBe(413);
    expect((await response.json()).errors[0].extensions.code).toBe('REQUEST_ENTITY_TOO_LARGE');
  }
});

test('a message above 1 MB closes its socket with the code for that', async () => {
  const { errors: closing } = await overSocket(SUBMIT, { fields: 'x'.repeat(1_000_000) });
  expect(closing.code).toBe(1009);
});

test('a caller above its rate is told to retry, and the others are served', async () => {
  const env = { ...(await newDeployment()), REQUESTS_PER_SECOND: '1' };
  const strict = await startTestServer({ env });
  onTestFinished(() => strict.stop());
  const partner = await strict.as('PARTNER');
  const ask = (api) => api.send('{ products { key } }');
  const answers = await Promise.all(Array.from({ length: 100 }, () => ask(partner)));
  const { 200: served, 429: refused, ...others } = Object.groupBy(answers, (it) => it.status);
  expect(others).toEqual({});
  expect(served.length).toBeGreaterThanOrEqual(4);
  expect(refused[0].headers.get('retry-after')).toBe('1');
  expect(refused[0].errors[0].extensions.code).toBe('TOO_MANY_REQUESTS');
  expect((await ask(strict.admin)).status).toBe(200);
  await expect.poll(async () => (await ask(partner)).status).toBe(200);
});

test('no refusal was logged as a failure', () => {
  expect(server.logLines.filter((line) => JSON.parse(line).level === 'error')).toEqual([]);
});
