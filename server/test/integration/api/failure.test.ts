import { sql } from 'drizzle-orm';
import { afterAll, expect, test } from 'vitest';
import { approvedCase } from '../../support/cases.ts';
import { startTestServer } from '../../support/server.ts';

const server = await startTestServer({
  limits: { retries: { maxAttempts: 2, firstDelaySeconds: 0.05 } },
});
const { admin, services } = server;
afterAll(() => server.stop());

const RUN = 'status failure { message attempts } application { decision { outcome } }';
const act = async (name, id) =>
  (await admin.query(`mutation { ${name}(id: "${id}") { run { ${RUN} } userErrors { code } } }`))[
    name
  ];
const read = async (id) => (await admin.query(`{ run(id: "${id}") { ${RUN} } }`)).run;

test('a failing run shows as FAILED with its cause, and can be retried or cancelled', async () => {
  await services.db.execute(
    sql`alter table applications add constraint undecided check (outcome is null)`,
  );
  const submitted = await Promise.all([admin.submit(approvedCase()), admin.submit(approvedCase())]);
  const [retried, cancelled] = submitted.map(({ application }) => application.run.id);
  expect(await read(retried)).toEqual({
    status: 'FAILED',
    failure: { message: expect.stringContaining('"undecided"'), attempts: 2 },
    application: { decision: null },
  });
  await services.db.execute(sql`alter table applications drop constraint undecided`);

  expect((await act('runRetry', retried)).userErrors).toEqual([]);
  await expect
    .poll(() => read(retried))
    .toEqual({
      status: 'COMPLETED',
      failure: null,
      application: { decision: { outcome: 'APPROVED' } },
    });
  expect((await act('runCancel', cancelled)).run).toMatchObject({
    status: 'CANCELLED',
    application: { decision: null },
  });
  expect((await act('runRetry', cancelled)).userErrors).toEqual([{ code: 'CONFLICT' }]);
  expect((await act('runCancel', retried)).userErrors).toEqual([{ code: 'CONFLICT' }]);
  expect((await act('runCancel', 'nope')).userErrors).toEqual([{ code: 'NOT_FOUND' }]);
});

test('an unexpected error is masked, and logged under the id that the caller is given', async () => {
  await services.db.execute(
    sql`alter table applications add constraint shut check (false) not valid`,
  );
  const { errors, headers } = await admin.send(
    'mutation ($input: ApplicationSubmitInput!) { applicationSubmit(input: $input) { application { id } } }',
    { input: approvedCase({}, { externalId: 'MARK' }) },
    { 'x-request-id': 'request-7' },
  );
  await services.db.execute(sql`alter table applications drop constraint shut`);
  expect(headers.get('x-request-id')).toBe('request-7');
  expect(errors[0].message).toBe("Unexpected error. The server's log has it under request-7.");
  const line = server.logLines.find((text) => text.includes('request-7'));
  expect(line).toContain('shut');
  expect(line).not.toContain('MARK');
});
