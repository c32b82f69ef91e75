import { anyOf, policyVersions, type Queryable } from '@lendgraph/db';
import type { Draft } from './queries.ts';

/** The live version's number, if its text is not the one that the draft began from. */
export async function overtakenBy(
  db: Queryable,
  { basedOn }: Draft,
  liveVersionId: string | null | undefined,
): Promise<number | null> {
  if (!liveVersionId || liveVersionId === basedOn) return null;
  const { id, number, hash } = policyVersions;
  const versions = await db
    .select({ id, number, hash })
    .from(policyVersions)
    .where(anyOf(id, [liveVersionId, basedOn ?? liveVersionId]));
  const [live, base] = [liveVersionId, basedOn].map((it) => versions.find((v) => v.id === it));
  // A roll-back may have brought that text back.
  return live && live.hash !== base?.hash ? live.number : null;
}
