import { type LogSource, pagesOf } from '../log-source.ts';
import { Findings, type Report } from './findings.ts';
import { LogWalk } from './log-walk.ts';
import { acceptAnchors, type Given, NO_SAVED_CHECKPOINT, offerOf } from './trust.ts';

/** Checks the log as a server's API shows it. */
export async function verifyServer(server: LogSource, given: Given): Promise<Report> {
  const findings = new Findings();
  const state = await server.state();
  const anchors = acceptAnchors(findings, given, offerOf(findings, server.name, state));
  const walk = new LogWalk(findings, anchors);
  for await (const leaves of pagesOf(server, -1, state.size)) {
    for (const { index, body, hash } of leaves) {
      walk.add(index, body, { leaf: Buffer.from(hash, 'base64') });
    }
  }
  walk.finish('log');
  if (given.saved.length === 0) findings.notChecked.push(NO_SAVED_CHECKPOINT);
  if (state.waiting > 0)
    findings.notChecked.push(`${state.waiting} events that are not sealed yet`);
  findings.notChecked.push(
    'Applications, policy versions, look-up columns and private data against the events. ' +
      'That takes the database: set DATABASE_URL or DATA_DIR.',
  );
  return findings.report('server', walk.size);
}
