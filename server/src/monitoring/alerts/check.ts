import { alerts, products, type Queryable } from '@lendgraph/db';
import { eq, isNull, sql } from 'drizzle-orm';
import { v7 as newId } from 'uuid';
import { appendEvent } from '../../audit/append.ts';
import { type Data, systemCause } from '../../audit/events.ts';
import { splitRule } from '../figures.ts';
import { READER_LOCK, readPosition } from '../reader.ts';
import { Comparison, type Subject } from './measure.ts';
import type { Alert } from './queries.ts';
import { LIMITS, type Measurement } from './rules.ts';

export const ALERT_RAISED = 'alert.raised';
export const ALERT_CLEARED = 'alert.cleared';

/** Further behind than this, the counts of the last day may be only a part of it. */
const MAX_EVENTS_BEHIND = 20_000;

interface Check {
  tx: Queryable;
  now: Date;
  productKey: string;
}

/**
 * Raises and clears alerts, each together with its event. The reader's lock keeps the counts still
 * meanwhile, and a second server from raising the same alert.
 */
export async function checkAlerts(db: Queryable, now: Date): Promise<void> {
  await db.transaction(async (tx) => {
    await tx.execute(sql`select pg_advisory_xact_lock(hashtext(${READER_LOCK}))`);
    const { counted, sealed } = await readPosition(tx);
    if (sealed - counted > MAX_EVENTS_BEHIND) return;
    const comparison = await Comparison.read(tx, now);
    const allOpen = await tx.select().from(alerts).where(isNull(alerts.clearedAt));
    for (const product of await tx.select().from(products)) {
      const check = { tx, now, productKey: product.key };
      const open = allOpen.filter(({ productId }) => productId === product.id);
      for (const alert of open) await review(check, alert, comparison.measure(alert));
      for (const subject of comparison.subjectsOf(product.id)) {
        if (open.some(({ kind, rule }) => kind === subject.kind && rule === subject.rule)) continue;
        const found = comparison.measure(subject);
        if (found?.level === 'abnormal') await raise(check, subject, found);
      }
    }
  });
}

async function raise(check: Check, subject: Subject, found: Measurement): Promise<void> {
  const { level: _, ...figures } = found;
  const times = { createdAt: check.now, measuredAt: check.now, clearedAt: null };
  const alert = { id: newId(), ...subject, ...figures, latestValue: found.value, ...times };
  await check.tx.insert(alerts).values(alert);
  await record(check, ALERT_RAISED, alert, figures);
}

/** Too small a sample is no sign of recovery, but a product that has gone quiet must not alarm for ever. */
async function review(check: Check, alert: Alert, found: Measurement | null): Promise<void> {
  const { tx, now } = check;
  const since = (time: Date): number => now.getTime() - time.getTime();
  const clears = found
    ? found.level === 'normal' && since(alert.createdAt) >= LIMITS.minOpenMs
    : since(alert.measuredAt) >= LIMITS.maxUnmeasuredMs;
  if (!found && !clears) return;
  const latest = found && { latestValue: found.value, measuredAt: now };
  await tx
    .update(alerts)
    .set({ ...latest, clearedAt: clears ? now : null })
    .where(eq(alerts.id, alert.id));
  if (!clears) return;
  const { level: _, ...figures } = found ?? {};
  await record(check, ALERT_CLEARED, alert, {
    because: found ? 'NORMAL' : 'NO_SAMPLE',
    ...figures,
  });
}

function record({ tx, now, productKey }: Check, type: string, alert: Alert, figures: Data) {
  const rule = alert.rule ? splitRule(alert.rule) : {};
  const data = { alert: alert.id, kind: alert.kind, product: productKey, ...rule, ...figures };
  return appendEvent(tx, { type, cause: systemCause(), at: now, data });
}
