import type { Queryable } from '@lendgraph/db';
import type { Vault } from '../../keys/vault.ts';
import { databaseLog } from '../database-log.ts';
import type { LogState } from '../log-source.ts';
import { checkApplications } from './applications.ts';
import { Findings, type Report } from './findings.ts';
import { LogWalk } from './log-walk.ts';
import { checkPolicies } from './policies.ts';
import { checkSanctionsLists } from './sanctions-lists.ts';
import { inOneSnapshot } from './snapshot.ts';
import { checkLooseEnds, checkStoredEvents } from './stored-events.ts';
import { acceptAnchors, type Given, NO_SAVED_CHECKPOINT, offerOf } from './trust.ts';

/** Checks the log and what must agree with it. `served` is what a server said before this call. */
export async function verifyDatabase(
  db: Queryable,
  vault: Vault | null,
  given: Given,
  served: LogState | null = null,
): Promise<Report> {
  const findings = new Findings();
  async function checkLog(tx: Queryable): Promise<number> {
    const state = await databaseLog(tx, null).state();
    const offered = offerOf(findings, 'database', state);
    const [head] = offered.anchors;
    if (head && state.size > head.size) {
      findings.fault(`Events ${head.size} to ${state.size - 1} lie beyond the signed head.`, {
        index: head.size,
      });
    }
    if (served && !(served.fault && served.fault === state.fault)) {
      offered.anchors.push(...offerOf(findings, 'server', served).anchors);
    }
    const walk = new LogWalk(findings, acceptAnchors(findings, given, offered));
    if (findings.isClean && findings.key && findings.key.verifierKey !== state.verifierKey) {
      findings.fault('The public key stored with the head is not the one that signed it.');
    }
    await checkStoredEvents(tx, vault, walk, findings);
    walk.finish('log');
    await checkLooseEnds(tx, findings);
    await checkPolicies(tx, findings);
    await checkSanctionsLists(tx, vault, findings);
    if (given.saved.length === 0) findings.notChecked.push(NO_SAVED_CHECKPOINT);
    if (state.waiting > 0) {
      findings.notChecked.push(`The bytes of ${state.waiting} events that are not sealed yet`);
    }
    return walk.size;
  }
  const ofRows = new Findings();
  const events = await inOneSnapshot(db, checkLog, (tx) => checkApplications(tx, vault, ofRows));
  findings.include(ofRows);
  return findings.report('database', events);
}
