import type { Queryable } from '@lendgraph/db';
import type { Vault } from '../../keys/vault.ts';
import { databaseLog } from '../database-log.ts';
import type { LogState } from '../log-source.ts';
import { checkApplications } from './applications.ts';
import { Findings, type Report } from './findings.ts';
import { LogWalk } from './log-walk.ts';
import { checkPolicies } from './policies.ts';
import { checkLooseEnds, checkStoredEvents } from './stored-events.ts';
import { acceptAnchors, type Given, NO_SAVED_CHECKPOINT, offerOf } from './trust.ts';

/** One moment of the database, so that a busy server causes no false alarm. It blocks no writer. */
export const SNAPSHOT = { isolationLevel: 'repeatable read', accessMode: 'read only' } as const;

/** Checks the log and what must agree with it. `served` is what a server said before this call. */
export function verifyDatabase(
  db: Queryable,
  vault: Vault | null,
  given: Given,
  served: LogState | null = null,
): Promise<Report> {
  return db.transaction(async (tx) => {
    const findings = new Findings();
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
    await checkApplications(tx, vault, findings);
    if (given.saved.length === 0) findings.notChecked.push(NO_SAVED_CHECKPOINT);
    if (state.waiting > 0) {
      findings.notChecked.push(`The bytes of ${state.waiting} events that are not sealed yet`);
    }
    return findings.report('database', walk.size);
  }, SNAPSHOT);
}
