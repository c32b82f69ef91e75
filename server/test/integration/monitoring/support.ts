import { randomUUID } from 'node:crypto';
import { appendEventRows } from '../../../src/audit/append.ts';
import { systemCause, toEventRow } from '../../../src/audit/events.ts';

export const HOUR = 3_600_000;

/** The events of a run that began at `at`. Without `tookMs` it is referred, and still waits. */
export function runEvents(policyVersion, { at, fields = {}, score = '700', tookMs, nodeMs = 1 }) {
  const id = randomUUID();
  const isReferred = tookMs === undefined;
  const rules = [{ reason: 'BORDERLINE_SCORE', outcome: isReferred ? 'fired' : 'passed' }];
  const assessment = { recommendation: isReferred ? 'REVIEW' : 'APPROVE', score };
  const stages = [{ stage: 'scoring', rules }];
  const decision = { outcome: 'APPROVED', decidedBy: [] };
  const ending = isReferred
    ? [['run.paused', 'review', {}]]
    : [
        ['node.finished', 'approve', { changes: { decision } }, tookMs],
        ['run.completed', null, {}, tookMs],
      ];
  return [
    ['run.started', null, { changes: { fields } }],
    ['node.finished', 'scoring', { changes: { stages, assessment }, durationMs: nodeMs }],
    ...ending,
  ].map(([type, node, data, afterMs = 0], n) => {
    const run = { id, sequence: n + 1, workflow: 'underwriting', revision: '', policyVersion };
    const time = new Date(new Date(at).getTime() + afterMs);
    return toEventRow({ type, node, data, run, at: time, cause: systemCause() });
  });
}

/** Writes runs of any date into a server's log, and waits until they are counted. */
export async function addRuns({ services }, product, runs) {
  const { liveVersionId } = await services.catalog.productByKey(product);
  await appendEventRows(
    services.db,
    runs.flatMap((run) => runEvents(liveVersionId, run)),
  );
  await allCounted({ services });
}

/** A query's own wait is too short to rely on when the machine is busy. */
export async function allCounted({ services }) {
  for (;;) {
    const { counted, sealed } = await services.monitoring.catchUp();
    const [pending] = await services.db.execute('select from audit_pending limit 1');
    const [{ size }] = await services.db.execute('select count(*)::int as size from audit_log');
    if (!pending && counted >= sealed && counted === size - 1) return;
  }
}

export async function overview(api, selection, args = '') {
  return (await api.query(`{ overview${args && `(${args})`} { ${selection} } }`)).overview;
}
