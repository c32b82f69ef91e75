import { copyFileSync, mkdirSync, writeFileSync } from 'node:fs';
import { test } from 'vitest';
import { createBackup } from '../../src/backups/create.ts';
import { VERSION } from '../../src/support/version.ts';
import { submitted } from '../integration/desk/support.ts';
import { checkpointOf } from '../integration/evidence/support.ts';
import { wholeCase, wholeDeployment } from '../integration/evidence/whole-case.ts';
import { EXAMPLE } from '../integration/workflows/support.ts';
import { approvedCase } from '../support/cases.ts';
import { startTestServer } from '../support/server.ts';
import { currentInterfaces } from './interfaces.ts';
import { pathIn } from './kept.ts';
import { leaveRunsWaiting } from './waiting-runs.ts';

const path = (file) => pathIn(VERSION, file);
const keep = (file, value) => writeFileSync(path(file), `${JSON.stringify(value, null, 2)}\n`);

test(`record what ${VERSION} stores and promises`, async () => {
  // Fails if the folder is there: a release is recorded once.
  mkdirSync(path(''));
  copyFileSync(new URL('../../../schema.graphql', import.meta.url), path('schema.graphql'));
  copyFileSync(EXAMPLE, path('workflow.ts'));
  keep('interfaces.json', currentInterfaces());

  const { bureau, env: deployment } = await wholeDeployment();
  const env = { ...deployment, WORKFLOWS: path('workflow.ts') };
  const server = await startTestServer({ env });
  const { application, slip, partner } = await wholeCase(server);
  const waiting = await leaveRunsWaiting(server, partner);
  await server.services.notices.catchUp();
  const { it } = await server.admin.query(
    `mutation { it: caseFileCreate(applicationId: "${application.id}") { caseFile { document } } }`,
  );
  writeFileSync(path('case-file.json'), JSON.stringify(it.caseFile.document));
  writeFileSync(path('checkpoint.txt'), (await checkpointOf(server)).note);
  await server.stop();
  bureau.stop();

  // With no worker, this one stays in the queue.
  const api = await startTestServer({ env, role: 'api' });
  const queued = await submitted(api.admin, approvedCase({}, { waitSeconds: 0 }));
  await api.stop();

  await createBackup(env.DATABASE_URL, path('backup'), Buffer.from(env.MASTER_KEY, 'base64'));
  const pauses = Object.entries(waiting).map(([kind, { id, pause }]) => [kind, { id, pause }]);
  keep('contents.json', {
    partnerKey: partner.key,
    decided: { id: application.id, document: { id: slip.id, sha256: slip.sha256 } },
    queued: { id: queued.id, status: queued.run.status },
    waiting: Object.fromEntries(pauses),
  });
});
