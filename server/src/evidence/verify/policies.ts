import { hash } from 'node:crypto';
import { auditEvents, policyVersions, products, type Queryable } from '@lendgraph/db';
import { eq } from 'drizzle-orm';
import type { Findings } from './findings.ts';
import { readEvent } from './read-event.ts';

/** Compares each stored policy version with the event that published it. */
export async function checkPolicies(tx: Queryable, findings: Findings): Promise<void> {
  const bodies = await tx
    .select({ body: auditEvents.body })
    .from(auditEvents)
    .where(eq(auditEvents.type, 'policy.published'));
  const events = bodies.flatMap(({ body }) => readEvent(body) ?? []);
  const published = new Map(events.map((event) => [event.data.policyVersion, event]));
  const stored = await tx
    .select({ version: policyVersions, product: products.key })
    .from(policyVersions)
    .leftJoin(products, eq(products.id, policyVersions.productId));
  for (const { version, product } of stored) {
    const event = published.get(version.id);
    published.delete(version.id);
    const fault = (text: string): void =>
      findings.fault(`Policy version ${version.number} of ${product} ${text}.`, {
        eventId: event?.id,
      });
    if (!event) fault('was published by no event');
    else if (hash('sha256', version.source) !== event.data.hash) {
      fault('is not the text that was published');
    } else if (
      version.hash !== event.data.hash ||
      version.number !== event.data.number ||
      product !== event.data.product
    ) {
      fault('has another hash, number or product than its event');
    }
  }
  for (const { id, data } of published.values()) {
    findings.fault(`Policy version ${data.number} of ${data.product} is missing.`, { eventId: id });
  }
  findings.checked.push(`${stored.length} policy versions against the hashes in their events`);
}
