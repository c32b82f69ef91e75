import { setTimeout as sleep } from 'node:timers/promises';
import { expect, onTestFinished, test } from 'vitest';
import { borderlineCase, highValueCase } from '../../support/cases.ts';
import { startTestServer } from '../../support/server.ts';
import { answer, person, publishFintech, read, refusalOf, submitted } from './support.ts';

async function start(env) {
  const server = await startTestServer({ env });
  onTestFinished(() => server.stop());
  return server;
}

test('a case goes through review, request, correction and second approval, with a restart between each', async () => {
  let server = await start();
  const partner = await server.as('PARTNER');
  const [first, second] = [
    await person(server, 'REVIEWER', 'First'),
    await person(server, 'REVIEWER', 'Second'),
  ];
  const application = await submitted(partner, highValueCase());
  let { run } = application;
  const nodes = [];
  for (const [api, action, rest] of [
    [first, 'REQUEST_INFORMATION', { requestFields: ['existingDebt'], message: 'Any debts?' }],
    [partner, 'SUPPLY_INFORMATION', { fields: { existingDebt: 1000 } }],
    [first, 'CORRECT', { fields: { annualIncome: 800000 }, comment: 'Tax return' }],
    [first, 'APPROVE'],
    [second, 'APPROVE'],
  ]) {
    await server.stop();
    server = await start(server.restartEnv);
    const answered = run;
    run = await answer(api, answered, action, rest);
    nodes.push(run.pause?.node);
    expect(await refusalOf(api, answered, action, rest)).toEqual(['CONFLICT pauseId']);
  }
  expect(nodes).toEqual(['await-information', 'review', 'review', 'second-approval', undefined]);
  expect(
    await read(
      first,
      application,
      'fields decision { outcome decidedBy { name } } fieldVersions { source }',
    ),
  ).toMatchObject({
    fields: { existingDebt: 1000, annualIncome: 800000 },
    decision: { outcome: 'APPROVED', decidedBy: [{ name: 'First' }, { name: 'Second' }] },
    fieldVersions: [{ source: 'SUBMITTED' }, { source: 'SUPPLIED' }, { source: 'CORRECTED' }],
  });
});

test('approve and decline sent at once to two servers give one decision and one CONFLICT', async () => {
  const one = await start();
  const two = await start(one.env);
  for (let round = 0; round < 10; round += 1) {
    const application = await submitted(one.admin, borderlineCase());
    const { run } = application;
    const results = await Promise.all([
      one.admin.resume(run, 'APPROVE'),
      two.admin.resume(run, 'DECLINE'),
    ]);
    expect(results.flatMap(({ userErrors }) => userErrors)).toMatchObject([{ code: 'CONFLICT' }]);
    expect((await read(two.admin, application, 'decisions { outcome }')).decisions).toEqual([
      { outcome: results[0].run ? 'APPROVED' : 'DECLINED' },
    ]);
  }
});

test('deadlines that pass while no server runs are acted on afterwards, once, by two servers', async () => {
  const stopped = await start();
  await publishFintech(stopped, 'hasty', 'dueIn: 2 seconds, informationDueIn: 2 seconds');
  const input = borderlineCase({}, { product: 'hasty' });
  const [waiting, asked] = [
    await submitted(stopped.admin, input),
    await submitted(stopped.admin, input),
  ];
  await answer(stopped.admin, asked.run, 'REQUEST_INFORMATION', { message: 'A payslip' });
  await stopped.stop();
  await sleep(2_000);

  const [{ admin }] = await Promise.all([start(stopped.env), start(stopped.env)]);
  await expect
    .poll(() => read(admin, asked, 'decisions { outcome decidedBy { name } }'))
    .toEqual({ decisions: [{ outcome: 'INCOMPLETE', decidedBy: [] }] });
  const { queue, auditEvents } = await admin.query(`{
    queue(escalated: true) { nodes { run { id } } }
    auditEvents(applicationId: "${waiting.id}", types: "case.escalated") { nodes { type } }
  }`);
  expect(queue.nodes).toEqual([{ run: { id: waiting.run.id } }]);
  expect(auditEvents.nodes).toHaveLength(1);
  expect((await answer(admin, waiting.run, 'APPROVE')).status).toBe('COMPLETED');
});
