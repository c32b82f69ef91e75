import { anyOf, type Queryable, repayments } from '@lendgraph/db';
import { eq } from 'drizzle-orm';

export type Repayment = typeof repayments.$inferSelect;

/** By application, oldest first. */
export async function repaymentsOf(
  db: Queryable,
  applicationIds: readonly string[],
): Promise<Map<string, Repayment[]>> {
  const rows = await db
    .select()
    .from(repayments)
    .where(anyOf(repayments.applicationId, applicationIds))
    .orderBy(repayments.date, repayments.id);
  return Map.groupBy(rows, ({ applicationId }) => applicationId);
}

export async function findRepayment(db: Queryable, id: string): Promise<Repayment | null> {
  const [row] = await db.select().from(repayments).where(eq(repayments.id, id));
  return row ?? null;
}
