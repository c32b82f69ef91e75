import { randomBytes } from 'node:crypto';
import { existsSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { approvedCase, borderlineCase, declinedCase } from '../../support/cases.ts';
import { lendgraph, scratchFolder } from '../../support/process.ts';
import { newDeployment, startTestServer } from '../../support/server.ts';
import { everythingStored } from '../../support/stored.ts';
import { answer, contest, read, submitted } from '../desk/support.ts';

async function start(env) {
  const server = await startTestServer({ env });
  onTestFinished(() => server.stop());
  return server;
}

async function call(api, mutation) {
  return (await api.query(`mutation { it: ${mutation} { userErrors { code message } } }`)).it
    .userErrors;
}

async function find(api, applicant) {
  const text =
    'query ($applicant: String) { applications(applicant: $applicant) { nodes { id } } }';
  return (await api.query(text, { applicant })).applications.nodes.map(({ id }) => id);
}

const MARKED = {
  applicantId: 'MARK-id',
  fullName: 'MARK name',
  email: 'MARK@example.com',
  race: 'MARK',
};

/** A case with a marked value in every place that takes free text. */
async function markedCase({ admin }, partner) {
  const application = await submitted(partner, declinedCase(MARKED, { idempotencyKey: 'MARK' }));
  let { run } = await contest(partner, application, 'MARK grounds');
  const request = { requestFields: ['address'], message: 'MARK message', comment: 'MARK' };
  run = await answer(admin, run, 'REQUEST_INFORMATION', request);
  run = await answer(partner, run, 'SUPPLY_INFORMATION', { fields: { address: 'MARK road' } });
  const correction = { fields: { taxId: 'MARK' }, comment: 'MARK', evidence: 'MARK evidence' };
  run = await answer(admin, run, 'CORRECT', correction);
  await call(admin, `noteAdd(applicationId: "${application.id}", text: "MARK note")`);
  await call(admin, `legalHoldPlace(applicationId: "${application.id}", comment: "MARK dispute")`);
  await answer(admin, run, 'DECLINE', { comment: 'MARK comment' });
  return application;
}

test('marked values, in fields and in free text, are in no table, export or log', async () => {
  const server = await start({ ...(await newDeployment()), LOG_LEVEL: 'debug' });
  const { id } = await markedCase(server, await server.as('PARTNER'));
  await server.admin.submit(approvedCase({ ...MARKED, dateOfBirth: 'MARK' }));
  await find(server.admin, 'MARK-id');
  await call(server.admin, `applicationReveal(id: "${id}")`);
  await server.services.auditLog.catchUp();
  const exported = await lendgraph(['audit', 'export'], server.env).ended;
  const places = [
    await everythingStored(server.services.db),
    exported.stdout,
    server.logLines.join(''),
  ];
  expect(places).toEqual(
    ['legal_hold.placed', 'legal_hold.placed', 'correlationId'].map((text) =>
      expect.stringContaining(text),
    ),
  );
  for (const text of places) expect(text).not.toMatch(/MARK|4d41524b|mark@/);
});

test('staff find an application by its exact applicant id or email, as last corrected', async () => {
  const server = await start();
  const { admin } = server;
  const { id, run } = await submitted(
    admin,
    borderlineCase({ applicantId: 'C-1', email: 'One@example.com' }),
  );
  await admin.submit(approvedCase({ applicantId: 'C-10' }));
  expect([await find(admin, ' C-1 '), await find(admin, 'one@EXAMPLE.com')]).toEqual([[id], [id]]);
  for (const miss of ['C-', 'c-1', '', '\0']) expect(await find(admin, miss)).toEqual([]);
  await expect(find(await server.as('PARTNER'), 'C-1')).rejects.toThrow(/FORBIDDEN/);
  await answer(admin, run, 'CORRECT', { fields: { email: 'two@example.com' }, comment: 'A typo' });
  expect([await find(admin, 'one@example.com'), await find(admin, 'two@example.com')]).toEqual([
    [],
    [id],
  ]);
});

test('erasure is refused, with the date, for 25 months from the end of the run', async () => {
  const { admin } = await start();
  const application = await submitted(admin, borderlineCase());
  const erase = () => call(admin, `applicationErase(id: "${application.id}")`);
  expect(await erase()).toEqual([
    { code: 'NOT_ALLOWED', message: expect.stringContaining('has not ended') },
  ]);
  await answer(admin, application.run, 'APPROVE');
  const { retainedUntil, decision } = await read(
    admin,
    application,
    'retainedUntil decision { decidedAt }',
  );
  const days = Math.round(
    (Date.parse(retainedUntil) - Date.parse(decision.decidedAt)) / 86_400_000,
  );
  expect(days).toBeGreaterThanOrEqual(758);
  expect(days).toBeLessThanOrEqual(762);
  expect((await erase())[0].message).toContain(`must be kept until ${retainedUntil.slice(0, 10)}`);
  expect(await find(admin, 'applicant-1')).toEqual([application.id]);
});

test('after a legal hold is released, erasure leaves nothing private and the log still verifies', async () => {
  const server = await start({ ...(await newDeployment()), RETENTION_MONTHS: '0' });
  const { admin } = server;
  const partner = await server.as('PARTNER');
  const application = await markedCase(server, partner);
  const named = await submitted(partner, approvedCase({}, { externalId: 'MARK reference' }));
  const kept = await submitted(partner, approvedCase({ applicantId: 'kept' }));
  const erase = ({ id }) => call(admin, `applicationErase(id: "${id}")`);
  expect((await erase(application))[0].message).toMatch(/under a legal hold since \d{4}-\d\d-\d\d/);
  expect((await read(admin, application, 'legalHold { comment }')).legalHold.comment).toBe(
    'MARK dispute',
  );
  await call(admin, `legalHoldRelease(applicationId: "${application.id}", comment: "Settled")`);

  const EVERYTHING = `externalId fields notes { text } fieldVersions { comment evidence fields }
    decision { outcome } runs { grounds transitions { comment message } }`;
  expect(JSON.stringify(await read(admin, application, EVERYTHING))).toContain('MARK');
  for (const one of [application, application, named]) {
    expect(await erase(one)).toEqual([]);
    for (const api of [admin, partner]) {
      expect(JSON.stringify(await read(api, one, EVERYTHING))).not.toContain('MARK');
    }
  }
  const revealed = await admin.query(
    `mutation { applicationReveal(id: "${application.id}") { fields } }`,
  );
  expect(revealed.applicationReveal.fields).toEqual({});
  expect(await read(admin, application, 'fields decision { outcome }')).toMatchObject({
    fields: { creditScore: 400 },
    decision: { outcome: 'DECLINED' },
  });
  expect([await find(admin, 'MARK-id'), await find(admin, 'kept')]).toEqual([[], [kept.id]]);
  expect(await lendgraph(['audit', 'verify'], server.env).ended).toMatchObject({ code: 0 });
});

test('a rotated master key opens everything, and the old one nothing', async () => {
  const before = await start();
  const application = await submitted(before.admin, borderlineCase({ fullName: 'Test Name' }));
  const keyOf = async ({ admin }) =>
    (await admin.query('{ auditCheckpoint { note } }')).auditCheckpoint.note.split('\n')[0];
  const origin = await keyOf(before);
  const NEW_MASTER_KEY = randomBytes(32).toString('base64');
  const rotate = () =>
    lendgraph(['master-key', 'rotate', '--json'], { ...before.env, NEW_MASTER_KEY }).ended;
  expect(await rotate()).toMatchObject({
    code: 1,
    stderr: expect.stringContaining('Stop every server'),
  });
  await before.stop();
  expect(JSON.parse((await rotate()).stdout)).toEqual({ dataKeys: 1, damaged: 0 });

  await expect(startTestServer({ env: before.env })).rejects.toThrow(/master key is not the one/);
  const after = await start({ ...before.env, MASTER_KEY: NEW_MASTER_KEY });
  expect((await answer(after.admin, application.run, 'APPROVE')).application.fields.fullName).toBe(
    'Test Name',
  );
  expect(await find(after.admin, 'applicant-1')).toEqual([application.id]);
  expect(await keyOf(after)).toBe(origin);
  expect(await lendgraph(['audit', 'verify'], after.env).ended).toMatchObject({ code: 0 });
});

test('a key file is replaced by rotation, also after a crash before the last step', async () => {
  const env = { ...(await newDeployment()), MASTER_KEY: '', DATA_DIR: scratchFolder() };
  const [file, next] = ['master.key', 'master.key.next'].map((name) => join(env.DATA_DIR, name));
  const before = await start(env);
  const application = await submitted(before.admin, approvedCase());
  await before.stop();
  const old = readFileSync(file, 'utf8');
  expect((await lendgraph(['master-key', 'rotate'], env).ended).code).toBe(0);
  renameSync(file, next);
  writeFileSync(file, old);
  expect((await lendgraph(['master-key', 'rotate'], env).ended).code).toBe(0);
  expect([readFileSync(file, 'utf8') === old, existsSync(next)]).toEqual([false, false]);
  expect((await read((await start(env)).admin, application, 'fields')).fields.applicantId).toBe(
    'applicant-1',
  );
});

test("a request's correlation id is on its events and in the log", async () => {
  const server = await start({ ...(await newDeployment()), LOG_LEVEL: 'debug' });
  const { admin } = server;
  const trace = '4bf92f3577b34da6a3ce929d0e0e4736';
  const idsAfter = async (headers) => {
    const { run } = (await admin.submit(approvedCase(), headers)).application;
    const { auditEvents } = await admin.query(
      `{ auditEvents(runId: "${run.id}") { nodes { correlationId } } }`,
    );
    return [...new Set(auditEvents.nodes.map(({ correlationId }) => correlationId))];
  };
  expect(
    await idsAfter({ traceparent: `00-${trace}-00f067aa0ba902b7-01`, 'x-request-id': 'a' }),
  ).toEqual([trace]);
  expect(await idsAfter({ traceparent: 'broken', 'x-request-id': 'request-1' })).toEqual([
    'request-1',
  ]);
  expect(await idsAfter({ 'x-request-id': 'Some Name <x>' })).toEqual([
    expect.stringMatching(/^[0-9a-f-]{36}$/),
  ]);
  expect(server.logLines.join('')).toContain(trace);
});
