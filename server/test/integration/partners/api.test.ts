import { readFileSync } from 'node:fs';
import { auditServer } from 'graphql-http';
import { afterAll, expect, test } from 'vitest';
import { GRAPHQL_ERROR_CODES } from '../../../src/graphql/errors.ts';
import { schema } from '../../../src/graphql/schema.ts';
import { HTTP_ERROR_CODES } from '../../../src/http/messages.ts';
import { apiClient } from '../../support/api.ts';
import { approvedCase, borderlineCase, heldCase } from '../../support/cases.ts';
import { startTestServer } from '../../support/server.ts';
import { socketClient } from '../../support/sockets.ts';
import { answer, person, submitted } from '../desk/support.ts';

const server = await startTestServer();
afterAll(() => server.stop());
const partner = await server.as('PARTNER');
const reviewer = await person(server, 'REVIEWER');

function fetchWithKey(url, init) {
  const headers = { ...init?.headers, authorization: `Bearer ${partner.key}` };
  return fetch(url, { ...init, headers });
}

test('every graphql-http audit passes', async () => {
  const results = await auditServer({ url: `${server.url}/graphql`, fetchFn: fetchWithKey });
  expect(results.length).toBeGreaterThanOrEqual(61);
  const failed = results.filter(({ status }) => status !== 'ok');
  expect(failed.map(({ name, reason }) => `${name}: ${reason}`)).toEqual([]);
});

const body = (query, more) => ({ body: JSON.stringify({ query, ...more }) });
const NESTED = `${'run { application { '.repeat(8)}id${' } }'.repeat(8)}`;

test.each([
  ['FORBIDDEN', body('mutation { apiKeyRevoke(id: "") { __typename } }')],
  ['BAD_USER_INPUT', body('{ applications(after: "x") { totalCount } }')],
  ['BAD_USER_INPUT', body('query ($id: ID!) { node(id: $id) { id } }')],
  ['QUERY_TOO_COMPLEX', body(`{ application(id: "") { ${NESTED} } }`)],
  ['GRAPHQL_PARSE_FAILED', body('{')],
  ['GRAPHQL_VALIDATION_FAILED', body('{ nothing }')],
  ['OPERATION_RESOLUTION_FAILURE', body('query A { __typename }', { operationName: 'B' })],
  ['REQUEST_ENTITY_TOO_LARGE', body(' '.repeat(1_000_001))],
  ['BAD_REQUEST', { body: '{' }],
  ['BAD_REQUEST', body(1)],
  ['BAD_REQUEST', body('{ __typename }', { variables: 1 })],
  ['BAD_REQUEST', { method: 'PUT', ...body('{ __typename }') }],
  ['BAD_REQUEST', { headers: { 'content-type': 'text/plain' }, ...body('{ __typename }') }],
  ['BAD_REQUEST', { headers: { accept: 'image/png' }, ...body('{ __typename }') }],
])('a bad request gets the code %s (%#)', async (code, init) => {
  const headers = { 'content-type': 'application/json', ...init.headers };
  const answered = await fetchWithKey(`${server.url}/graphql`, {
    method: 'POST',
    ...init,
    headers,
  });
  expect((await answered.json()).errors).toMatchObject([{ extensions: { code } }]);
});

test('docs/api.md explains every error code, and no other', () => {
  const page = readFileSync(new URL('../../../../docs/api.md', import.meta.url), 'utf8');
  const tables = page.match(/^\| Code \|.*\n(\|.*\n)+/gm);
  const listed = tables.map((table) => table.match(/(?<=^\| `)[A-Z_]+/gm).sort());
  const userErrors = schema.getType('UserErrorCode').getValues();
  const codes = [userErrors.map(({ name }) => name), GRAPHQL_ERROR_CODES, HTTP_ERROR_CODES];
  expect(listed).toEqual(codes.map((it) => it.toSorted()));
});

async function changesOf(api, { id }, after) {
  const query = `subscription ($id: ID!, $after: String) {
    it: applicationChanges(id: $id, after: $after) { cursor kind application { id } }
  }`;
  const changes = [];
  for await (const result of socketClient(api).iterate({ query, variables: { id, after } })) {
    if (result.errors) return result.errors;
    // A notice is made in the background, so its place among the others varies.
    if (!result.data.it.kind.startsWith('NOTICE_')) changes.push(result.data.it);
    if (result.data.it.kind === 'DECIDED') return changes;
  }
}

test("applicationChanges gives one application's changes, the same for a hold as for a referral", async () => {
  for (const input of [borderlineCase(), heldCase()]) {
    const application = await submitted(partner, input);
    const live = changesOf(partner, application);
    await submitted(partner, approvedCase());
    const request = { requestFields: ['taxId'], message: 'Please' };
    const asked = await answer(reviewer, application.run, 'REQUEST_INFORMATION', request);
    const back = await answer(partner, asked, 'SUPPLY_INFORMATION', { fields: { taxId: '1' } });
    const correction = { fields: { requestedAmount: input.fields.requestedAmount + 1 } };
    const corrected = await answer(reviewer, back, 'CORRECT', { ...correction, comment: 'Typo' });
    await answer(reviewer, corrected, 'DECLINE', { comment: 'No' });
    const changes = await live;
    expect(changes.map(({ kind }) => kind).join(' ')).toBe(
      'SUBMITTED REFERRED INFORMATION_REQUESTED INFORMATION_SUPPLIED REFERRED DECIDED',
    );
    expect(changes).toMatchObject(Array(6).fill({ application: { id: application.id } }));
    expect(await changesOf(partner, application, changes[2].cursor)).toEqual(changes.slice(3));
    expect(await changesOf(await server.as('PARTNER'), application)).toMatchObject([
      { extensions: { code: 'NOT_FOUND' } },
    ]);
  }
});

test("GraphiQL's page needs no key, and the API still does", async () => {
  const page = await fetch(`${server.url}/graphql`, { headers: { accept: 'text/html' } });
  expect(await page.text()).toContain('/graphiql/start.js');
  const { errors } = await apiClient(server.url).send('{ __schema { queryType { name } } }');
  expect(errors).toMatchObject([{ extensions: { code: 'UNAUTHENTICATED' } }]);
});
