import { afterAll, expect, onTestFinished, test } from 'vitest';
import { countWaiting } from '../../../src/audit/leaves.ts';
import { approvedCase, borderlineCase } from '../../support/cases.ts';
import { startTestServer } from '../../support/server.ts';
import { auditPath, consistencyPath, treeHash } from '../../unit/audit/rfc6962.ts';
import { append, connectTo, range } from '../audit/support.ts';
import { asOwner, checkpointOf, decideSome, verify } from './support.ts';

const server = await startTestServer();
afterAll(() => server.stop());

const inBase64 = (hashes) => hashes.map((hash) => hash.toString('base64'));

test("the API's checkpoints and proofs are those of an independent RFC 6962 tree", async () => {
  const { early, last } = await decideSome(server);
  const { auditLeaves } = await server.admin.query('{ auditLeaves { body } }');
  const leaves = auditLeaves.map(({ body }) => Buffer.from(body));
  for (const { size, rootHash } of [early, last]) {
    const tree = leaves.slice(0, size);
    expect(rootHash).toBe(treeHash(tree).toString('base64'));
    const fields = range(0, size).map(
      (at) => `i${at}: auditInclusionProof(index: ${at}, size: ${size})
        c${at}: auditConsistencyProof(oldSize: ${at + 1}, size: ${size})`,
    );
    const proofs = await server.admin.query(`{ ${fields.join(' ')} }`);
    for (const at of range(0, size)) {
      expect(proofs[`i${at}`]).toEqual(inBase64(auditPath(at, tree)));
      expect(proofs[`c${at}`]).toEqual(inBase64(consistencyPath(at + 1, tree)));
    }
  }
});

test.each([
  ['auditInclusionProof(index: 3, size: 3)', 'index must be a whole number from 0 to 2.'],
  ['auditInclusionProof(index: 0.5, size: 3)', 'index must be a whole number'],
  ['auditInclusionProof(index: 0, size: 1e9)', 'size must be a whole number'],
  ['auditConsistencyProof(oldSize: 4, size: 3)', 'oldSize must be a whole number from 0 to 3.'],
  ['auditLeaves(first: 1001) { index }', 'first must be a whole number from 1 to 1000.'],
])('%s is refused with its cause', async (field, message) => {
  const { errors } = await server.admin.send(`{ ${field} }`);
  expect(errors[0].message).toContain(message);
});

test('an auditor may read the log and its proofs, and a partner may not', async () => {
  const [auditor, partner] = [await server.as('AUDITOR'), await server.as('PARTNER')];
  for (const field of [
    'auditCheckpoint { size }',
    'auditLogStatus { size }',
    'auditLeaves { body }',
    'auditInclusionProof(index: 0, size: 1)',
    'auditConsistencyProof(oldSize: 1, size: 1)',
  ]) {
    expect((await auditor.send(`{ ${field} }`)).errors).toBeUndefined();
    expect((await partner.send(`{ ${field} }`)).errors[0].extensions.code).toBe('FORBIDDEN');
  }
});

test('a server with a broken log says so, goes on deciding, and seals once it is mended', async () => {
  const { db, vault } = server.services;
  const before = await checkpointOf(server);
  await asOwner(db, 'create table kept as table audit_head; delete from audit_head');
  const { application } = await server.admin.submit(approvedCase());
  expect(application.decision.outcome).toBe('APPROVED');
  const { data, errors } = await server.admin.send(
    '{ auditCheckpoint { size } auditLogStatus { size waiting fault checkpoint { size } } }',
  );
  expect(errors.map(({ extensions }) => extensions.code)).toEqual(['AUDIT_LOG_BROKEN']);
  expect(data.auditLogStatus).toMatchObject({ size: before.size, checkpoint: null });
  expect(data.auditLogStatus.fault).toContain('no signed head');
  expect(data.auditLogStatus.waiting).toBeGreaterThan(0);
  expect(server.logLines.filter((line) => line.includes('Nothing is sealed'))).toHaveLength(1);

  await asOwner(db, 'insert into audit_head table kept');
  await expect.poll(() => countWaiting(db)).toBe(0);
  expect(await verify(db, vault, before)).toMatchObject({ faults: [], notChecked: [] });
});

test('50 writers on two servers, with late commits and equal timestamps, leave a log that verifies', async () => {
  const second = await startTestServer({ env: server.env });
  onTestFinished(() => second.stop());
  const { db, vault } = server.services;
  const checkpoints = [await checkpointOf(server)];
  const at = new Date();
  const pools = range(0, 5).map(() => connectTo(server.env.DATABASE_URL));
  let writing = true;
  const writers = Promise.all(
    range(0, 50).map(async (writer) => {
      const own = [server, second][writer % 2];
      // The first event is written before the second, and commits after that one is sealed.
      await pools[writer % 5].db.transaction(async (late) => {
        await append(late, [writer], { at });
        await append(own.services.db, [writer], { at });
        checkpoints.push(await checkpointOf(own));
      });
      const { application } = await own.admin.submit(
        (writer % 5 ? approvedCase : borderlineCase)(),
      );
      if (application.run.pause) await own.admin.resume(application.run, 'APPROVE');
    }),
  ).finally(() => {
    writing = false;
  });
  const faultsWhileBusy = [];
  while (writing) faultsWhileBusy.push(...(await verify(db, vault)).faults);
  await writers;
  expect(faultsWhileBusy).toEqual([]);

  await expect.poll(() => countWaiting(db)).toBe(0);
  expect(await verify(db, vault, ...checkpoints)).toMatchObject({ faults: [], notChecked: [] });
  const { auditEvents } = await server.admin.query(
    '{ auditEvents(types: ["test"], first: 1000) { nodes { at } } }',
  );
  expect(auditEvents.nodes).toEqual(range(0, 100).map(() => ({ at: at.toISOString() })));
});
