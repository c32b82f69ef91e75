import { randomBytes } from 'node:crypto';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { connect } from '@lendgraph/db';
import { sql } from 'drizzle-orm';
import { inject } from 'vitest';
import { appendEvent } from '../../../src/audit/append.ts';
import { parseCheckpoint, VerifierKey } from '../../../src/audit/checkpoint.ts';
import { systemCause } from '../../../src/audit/events.ts';
import { Frontier, leafHash } from '../../../src/audit/merkle.ts';
import { verifyDatabase } from '../../../src/evidence/verify/database.ts';
import { approvedCase, borderlineCase, declinedCase } from '../../support/cases.ts';
import { lendgraph, scratchFolder } from '../../support/process.ts';
import { startTestServer } from '../../support/server.ts';
import { connectTo } from '../audit/support.ts';

export const uuidOf = ({ id }) => id.split('_')[1];

export async function checkpointOf(server) {
  const query = '{ auditCheckpoint { size rootHash note verifierKey } }';
  return (await server.admin.query(query)).auditCheckpoint;
}

/** An approval, a decline and a reviewed case, with a checkpoint after the first and the last. */
export async function decideSome(server) {
  const submit = async (input) => (await server.admin.submit(input)).application;
  const approved = await submit(approvedCase({}, { externalId: 'loan-1' }));
  // A decline's notice follows the log, and adds an event to it.
  await server.services.notices.catchUp();
  const early = await checkpointOf(server);
  const declined = await submit(declinedCase());
  const reviewed = await submit(borderlineCase({ fullName: 'Ada Whitlock' }));
  const reviewer = await server.as('REVIEWER', 'Rita Reviewer');
  await reviewer.resume(reviewed.run, 'APPROVE', { comment: 'Payslips seen.' });
  await server.services.notices.catchUp();
  return { approved, declined, reviewed, early, last: await checkpointOf(server) };
}

/** A decline that is contested, corrected and approved: two runs and three assessments. */
export async function overturnDecline(server) {
  const fields = { fullName: 'Bo Quillfeather', race: 'marked-race', sex: 'marked-sex' };
  const { application } = await server.admin.submit(declinedCase(fields));
  const { applicationContest } = await server.admin.query(
    `mutation ($id: ID!) {
      noteAdd(applicationId: $id, text: "Phoned the bureau.") { userErrors { code } }
      applicationContest(id: $id, comment: "The score is old.", waitSeconds: 60) {
        run { id pause { id } }
      }
    }`,
    { id: application.id },
  );
  const reviewer = await server.as('REVIEWER', 'Cora Corrector');
  const correction = { fields: { creditScore: 620 }, comment: 'A new report.' };
  const { run } = await reviewer.resume(applicationContest.run, 'CORRECT', correction);
  await reviewer.resume(run, 'APPROVE', { comment: 'Affordable.' });
  return application;
}

/** Leaves the database as an erasure does. */
export async function erase(db, application) {
  const id = uuidOf(application);
  await appendEvent(db, { type: 'application.erased', cause: systemCause(), applicationId: id });
  await asOwner(
    db,
    `update data_keys set wrapped = null where id = '${id}';
     update applications set erased_at = now(), private_fields = '', external_id = null where id = '${id}'`,
  );
}

/** A stopped deployment, for `copyOf`. */
export async function finishedDeployment() {
  const server = await startTestServer();
  await using _ = { [Symbol.asyncDispose]: server.stop };
  const contested = await overturnDecline(server);
  const decided = await decideSome(server);
  return { ...decided, contested, env: server.env, vault: server.services.vault };
}

/** A copy of the database, in the hands of its owner, who has no master key. */
export async function copyOf({ env, vault }) {
  const url = new URL(env.DATABASE_URL);
  const name = `copy_${randomBytes(8).toString('hex')}`;
  const cluster = connect(inject('postgresUrl'));
  await cluster.db.execute(sql.raw(`create database ${name} template ${url.pathname.slice(1)}`));
  await cluster.close();
  url.pathname = `/${name}`;
  const { db } = connectTo(url.href);
  return {
    db,
    env: { ...env, DATABASE_URL: url.href },
    owner: (statements) => asOwner(db, statements),
    verify: (...saved) => verify(db, vault, ...saved),
  };
}

/** Runs statements with triggers and foreign keys out of the way. */
export function asOwner(db, statements) {
  return db.transaction(async (tx) => {
    await tx.execute(sql`set local session_replication_role = replica`);
    for (const statement of statements.split(';')) await tx.execute(sql.raw(statement));
  });
}

/** Makes the stored tree fit the stored events again, and returns its head. */
export async function rebuildTree(db) {
  const events = await db.execute(sql`
    select id, body from audit_log join audit_events on id = event_id order by index`);
  const frontier = new Frontier(0, []);
  const rows = events.map(({ id, body }, index) => {
    const hashes = Buffer.concat(frontier.append(leafHash(body)));
    return `(${index}, '${id}', '\\x${hashes.toString('hex')}')`;
  });
  await asOwner(db, `delete from audit_log; insert into audit_log values ${rows.join()}`);
  return frontier;
}

export function verify(db, vault, ...saved) {
  return verifyDatabase(db, vault, {
    key: saved[0] ? VerifierKey.parse(saved[0].verifierKey) : null,
    saved: saved.map(({ note }) => ({ ...parseCheckpoint(note), name: 'the saved checkpoint' })),
    seed: vault?.systemKeys['log-signing'] ?? null,
  });
}

export const messagesOf = (report) => report.faults.map(({ message }) => message).join('\n');

export const apiEnv = (server) => ({
  LENDGRAPH_URL: server.url,
  LENDGRAPH_API_KEY: server.adminKey,
});

export const audit = (args, env) => lendgraph(['audit', ...args], env).ended;

export async function auditJson(args, env) {
  const { code, stdout } = await audit([...args, '--json'], env);
  return { code, ...JSON.parse(stdout) };
}

export function saved(content) {
  const path = join(scratchFolder(), 'saved');
  writeFileSync(path, content);
  return path;
}
