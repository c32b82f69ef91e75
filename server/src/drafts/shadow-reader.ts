import {
  disagreements,
  insertAll,
  type Queryable,
  type StoredVerdict,
  shadows,
} from '@lendgraph/db';
import { and, eq, isNull } from 'drizzle-orm';
import { SUBMITTED } from '../applications/history.ts';
import { readEntries } from '../audit/entries.ts';
import type { EventBody } from '../audit/events.ts';
import { logSize } from '../audit/seal.ts';
import { Trial } from '../backtests/trial.ts';
import {
  assess,
  compilePolicy,
  type FieldValues,
  inputsOf,
  type Policy,
  reasonFor,
} from '../policy/index.ts';
import type { Catalog } from '../products/catalog.ts';
import type { Logger } from '../support/logger.ts';
import { Poller } from '../support/poller.ts';
import type { Disagreement, Shadow } from './shadow.ts';

const POLL_MS = 1_000;
const EVENTS_PER_STEP = 2_000;

type Judge = (event: EventBody) => StoredVerdict;

/**
 * Puts submissions through each running shadow. It reads them from the log, after they have
 * committed, so a candidate can neither change nor delay a decision.
 */
export function watchShadows(db: Queryable, catalog: Catalog, log: Logger): Poller {
  let judges = new Map<string, Judge>();
  return new Poller({
    async step() {
      const running = await db.select().from(shadows).where(isNull(shadows.stoppedAt));
      judges = new Map(running.map(({ id, source }) => [id, judges.get(id) ?? judgeBy(source)]));
      let isBehind = false;
      for (const shadow of running) {
        const judge = judges.get(shadow.id);
        if (judge && (await advance(db, catalog, shadow, judge))) isBehind = true;
      }
      return isBehind;
    },
    intervalMs: POLL_MS,
    restMs: 10,
    onError: (err) => log.error({ err }, 'A shadow could not be advanced, and will be tried again'),
  });
}

/** As a backtest would: the candidate may declare other fields than the application has. */
function judgeBy(source: string): Judge {
  const policy = compilePolicy(source);
  const trial = new Trial(policy, { monitoringFields: [], repayment: null });
  return (event) => {
    const place = { applicationId: event.application ?? '' };
    const item = { place, fields: fieldsOf(event), faults: [], monitoring: {}, isBad: null };
    const { outcome, score, reasons } = trial.judge(item);
    return {
      recommendation: outcome === 'REFUSED' ? null : outcome,
      score,
      reasons: reasons.map((code) => reasonFor(policy, code)),
    };
  };
}

function fieldsOf(event: EventBody): FieldValues {
  return event.data.fields as FieldValues;
}

function liveVerdict(policy: Policy, event: EventBody): StoredVerdict {
  const { recommendation, score, reasons } = assess(
    policy,
    inputsOf(policy, fieldsOf(event)),
  ).assessment;
  return { recommendation, score, reasons };
}

/** Returns whether more of the log is waiting. */
async function advance(
  db: Queryable,
  catalog: Catalog,
  shadow: Shadow,
  judge: Judge,
): Promise<boolean> {
  const last = (await logSize(db)) - 1;
  const position = Math.min(last, shadow.position + EVENTS_PER_STEP);
  if (position === shadow.position) return false;
  const filter = { productId: shadow.productId, types: [SUBMITTED] };
  const range = {
    after: shadow.position,
    before: position + 1,
    limit: EVENTS_PER_STEP,
    fromEnd: false,
  };
  const entries = await readEntries(db, filter, range);
  const found: Disagreement[] = [];
  for (const { event } of entries) {
    const { policy } = await catalog.version(event.run?.policyVersion ?? null);
    const [live, candidate] = [liveVerdict(policy, event), judge(event)];
    if (live.recommendation === candidate.recommendation || !event.application) continue;
    found.push({
      shadowId: shadow.id,
      id: event.application,
      live,
      candidate,
      createdAt: new Date(event.at),
    });
  }
  await db.transaction(async (tx) => {
    // Of several servers that read the same stretch, the first to get here counts it.
    const moved = await tx
      .update(shadows)
      .set({
        position,
        compared: shadow.compared + entries.length,
        disagreed: shadow.disagreed + found.length,
      })
      .where(and(eq(shadows.id, shadow.id), eq(shadows.position, shadow.position)))
      .returning({ id: shadows.id });
    if (moved.length > 0 && found.length > 0) await tx.execute(insertAll(disagreements, found));
  });
  return position < last;
}
