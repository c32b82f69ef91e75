import { applications, type Queryable, repayments } from '@lendgraph/db';
import { eq, type SQL } from 'drizzle-orm';
import type { StoredCase } from '../fairness/stored-cases.ts';
import { labelOf } from '../repayments/label.ts';
import { repaymentsOf } from '../repayments/queries.ts';

/** `isBad` is null for a loan that is still outstanding, and where there is no loan. */
export type LabelledCase = StoredCase & { isBad: boolean | null };

export async function* withLabels(
  db: Queryable,
  pages: AsyncIterable<StoredCase[]>,
): AsyncGenerator<LabelledCase[]> {
  for await (const page of pages) {
    const ids = page.map(({ applicationId }) => applicationId);
    const events = await repaymentsOf(db, ids);
    yield page.map((item) => {
      const label = labelOf(events.get(item.applicationId) ?? []);
      return { ...item, isBad: label === 'BAD' || label === 'GOOD' ? label === 'BAD' : null };
    });
  }
}

/** Whether any of these applications has a repayment event. */
export async function haveRepayments(db: Queryable, selected: SQL | undefined): Promise<boolean> {
  const found = await db
    .select({ id: repayments.id })
    .from(repayments)
    .innerJoin(applications, eq(applications.id, repayments.applicationId))
    .where(selected)
    .limit(1);
  return found.length > 0;
}
