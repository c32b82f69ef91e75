import { anyOf, applications, type Queryable } from '@lendgraph/db';
import { and, eq, inArray, or } from 'drizzle-orm';
import { confinedTo, type Viewer } from '../access/viewer.ts';
import type { Application } from '../applications/fields.ts';
import type { DataKey } from '../keys/data-key.ts';
import type { Vault } from '../keys/vault.ts';
import { ENDINGS, lockOffers } from '../offers/answer.ts';
import { type OfferRow, statusOf } from '../offers/queries.ts';
import { accepted, type Result, refused } from '../support/errors.ts';
import { isStorable } from '../support/text.ts';
import { type Repayment, repaymentsOf } from './queries.ts';
import type { Report } from './report.ts';

/** An application that can take repayment events. */
export interface Loan extends Pick<Application, 'id' | 'currency'> {
  key: DataKey;
  offer: OfferRow | undefined;
  events: Repayment[];
}

type Named = Pick<Report, 'applicationId' | 'externalId'>;

const LENT: NonNullable<Application['outcome']>[] = ['APPROVED', 'COUNTEROFFERED'];

export function isLent({ outcome }: Pick<Application, 'outcome'>): boolean {
  return outcome !== null && LENT.includes(outcome);
}

/**
 * Locks the viewer's applications that these reports name, and gives the way from a report to its
 * loan. The lock makes a loan's events follow each other, whichever servers they reach.
 */
export async function lockLoans(
  tx: Queryable,
  vault: Vault,
  reports: Named[],
  viewer: Viewer,
): Promise<(report: Named) => Result<Loan>> {
  const found = await lockApplications(tx, reports, viewer);
  const ids = found.map(({ id }) => id);
  const offers = new Map((await lockOffers(tx, ids)).map((offer) => [offer.id, offer]));
  const keys = new Map((await vault.loadDataKeys(tx, ids)).map((key) => [key.id, key]));
  const events = await repaymentsOf(tx, ids);
  const now = new Date();
  function loanOf({ id, currency, outcome }: (typeof found)[number]): Result<Loan> {
    const [offer, key] = [offers.get(id), keys.get(id)];
    if (!isLent({ outcome })) {
      return refused('NOT_ALLOWED', null, 'The application has not been approved.');
    }
    const status = offer && statusOf(offer, now);
    if (status === 'TURNED_DOWN' || status === 'EXPIRED') {
      return refused('NOT_ALLOWED', null, `The offer ${ENDINGS[status]}, so there is no loan.`);
    }
    if (!key) return refused('CONFLICT', null, 'The application has been erased.');
    return accepted({ id, currency, key, offer, events: events.get(id) ?? [] });
  }
  const loans = found.map((it) => ({ ...it, loan: loanOf(it) }));
  const byId = new Map(loans.map((it) => [it.id, it]));
  const byExternalId = Map.groupBy(loans, ({ externalId }) => externalId);

  return ({ applicationId, externalId }) => {
    if (applicationId) {
      const named = byId.get(applicationId);
      if (!named) return refused('NOT_FOUND', 'applicationId', 'There is no such application.');
      if (!externalId || externalId === named.externalId) return named.loan;
      return refused('INVALID', 'externalId', 'The application has another externalId.');
    }
    if (!externalId) return refused('REQUIRED', 'applicationId', NAME_ONE);
    const all = byExternalId.get(externalId) ?? [];
    const usable = all.filter(({ loan }) => loan.value);
    if (usable.length > 1) return refused('CONFLICT', 'externalId', AMBIGUOUS);
    return (usable[0] ?? all[0])?.loan ?? refused('NOT_FOUND', 'externalId', NONE_APPROVED);
  };
}

const NAME_ONE = 'Name the application, by applicationId or externalId.';
const AMBIGUOUS = 'Several loans have this externalId. Give the applicationId.';
const NONE_APPROVED = 'No approved application has this externalId.';

function lockApplications(tx: Queryable, reports: Named[], viewer: Viewer) {
  const { id, externalId, currency, outcome, ownerId } = applications;
  const ids = reports.flatMap((it) => it.applicationId || []);
  const externalIds = reports.flatMap((it) => (!it.applicationId && it.externalId) || []);
  const owner = confinedTo(viewer);
  const isNamed = or(
    anyOf(id, ids),
    and(anyOf(externalId, externalIds.filter(isStorable)), inArray(outcome, LENT)),
  );
  return tx
    .select({ id, externalId, currency, outcome })
    .from(applications)
    .where(and(isNamed, owner ? eq(ownerId, owner) : undefined))
    .orderBy(id)
    .for('no key update');
}
