import { parse } from 'csv-parse/sync';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { apiClient } from '../../support/api.ts';
import { startTestServer } from '../../support/server.ts';

const HEADER = 'applicantId,requestedAmount,incomeMonthly,termMonths\n';
const STANDING = 'id status rowsDone rowsTotal approved declined refused faults { line column }';

let server = null;
beforeAll(async () => {
  server = await startTestServer();
});
afterAll(() => server.stop());

const get = ({ key }, path, init) =>
  fetch(server.url + path, { headers: { authorization: `Bearer ${key}` }, ...init });

async function upload(caller, body) {
  return (await (await get(caller, '/api/import-uploads', { method: 'POST', body })).json()).id;
}

async function start(caller, uploadId, more = {}) {
  const { importStart } = await caller.query(
    `mutation ($input: ImportStartInput!) {
      importStart(input: $input) { import { id } userErrors { code message } }
    }`,
    { input: { product: 'basic', fileName: 'March.csv', file: { uploadId }, ...more } },
  );
  return importStart;
}

const standing = async (caller, { import: { id } }) =>
  (await caller.query(`query ($id: ID!) { import(id: $id) { ${STANDING} } }`, { id })).import;

async function ended(caller, started) {
  await expect.poll(async () => (await standing(caller, started)).status).toBe('COMPLETED');
  const { id, ...counts } = await standing(caller, started);
  const results = await get(caller, `/api/imports/${id}/results.csv`);
  return { id, counts, rows: parse(await results.text(), { columns: true, bom: true }) };
}

const stored = async (caller) =>
  (await caller.query('{ applications { totalCount } }')).applications.totalCount;

test("a dry run stores nothing and gives the import's results, which only their owner reads", async () => {
  const [partner, other] = [await server.as('PARTNER'), await server.as('PARTNER', 'Another')];
  const uploadId = await upload(partner, `${HEADER}a,1000,5000,36\nb,90000,900,12\nc,x,5000,36\n`);
  expect((await start(other, uploadId)).userErrors).toMatchObject([{ code: 'NOT_FOUND' }]);

  const dry = await ended(partner, await start(partner, uploadId, { dryRun: true }));
  expect(dry.counts).toMatchObject({
    approved: 1,
    declined: 1,
    faults: [{ line: 4, column: 'requestedAmount' }],
  });
  expect(await stored(partner)).toBe(0);

  const real = await ended(partner, await start(partner, uploadId));
  expect(real.counts).toEqual(dry.counts);
  expect(real.rows.map((row) => ({ ...row, application: '' }))).toEqual(dry.rows);
  expect(await stored(partner)).toBe(2);
  expect((await get(other, `/api/imports/${real.id}/results.csv`)).status).toBe(404);
});

test('a file that lacks a column is refused before it is queued', async () => {
  const partner = await server.as('PARTNER');
  const { userErrors } = await start(
    partner,
    await upload(partner, 'applicantId,termMonths\na,36\n'),
  );
  expect(userErrors.map(({ message }) => message).join()).toMatch(
    /requestedAmount.*incomeMonthly/s,
  );
});

test('an import goes on after a restart, and decides each row once', async () => {
  const { key } = await server.as('PARTNER');
  const partner = apiClient(server.url, key);
  const started = await start(
    partner,
    await upload(partner, HEADER + 'a,1000,5000,36\n'.repeat(900)),
  );
  await expect.poll(() => stored(partner), { interval: 10 }).toBeGreaterThan(0);
  await server.stop();
  server = await startTestServer({ env: server.restartEnv });
  const { counts, rows } = await ended(partner, started);
  expect(counts).toMatchObject({ rowsDone: 900, approved: 900 });
  expect(new Set(rows.map(({ application }) => application)).size).toBe(900);
  expect(await stored(partner)).toBe(900);
});
