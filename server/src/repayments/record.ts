import { insertAll, type Queryable, repayments } from '@lendgraph/db';
import { eq } from 'drizzle-orm';
import { v7 as newId } from 'uuid';
import { type Caller, causeOf } from '../access/viewer.ts';
import { appendEventRows } from '../audit/append.ts';
import { type EventDraft, toEventRow } from '../audit/events.ts';
import type { Vault } from '../keys/vault.ts';
import { endOffers } from '../offers/answer.ts';
import { accepted, type Result, refused, refusedAll } from '../support/errors.ts';
import { rowId } from '../support/ids.ts';
import { checkComment } from '../support/text.ts';
import { publicPart, REPAYMENT_RECORDED, REPAYMENT_VOIDED } from './events.ts';
import { type LabelChange, labelOf } from './label.ts';
import { type Loan, lockLoans } from './loans.ts';
import type { Repayment } from './queries.ts';
import { checkReport, type Facts, type Report } from './report.ts';

const MAX_EVENTS_OF_A_LOAN = 2_000;

export const NO_SUCH_REPAYMENT = refused('NOT_FOUND', null, 'There is no such repayment event.');

export interface RepaymentParts {
  db: Queryable;
  vault: Vault;
}

export interface Recorded {
  event: Repayment;
  /** False where the same event had been recorded before. */
  isNew: boolean;
}

/** Gives a result for each report, in order. One that is refused does not stop the others. */
export function recordRepayments(
  { db, vault }: RepaymentParts,
  given: Report[],
  caller: Caller,
): Promise<Result<Recorded>[]> {
  const reports = given.map((it) => ({
    ...it,
    applicationId: it.applicationId && rowId('Application', it.applicationId),
  }));
  return db.transaction(async (tx) => {
    const loanOf = await lockLoans(tx, vault, reports, caller);
    const [now, cause] = [new Date(), causeOf(caller)];
    const added: { event: Repayment; draft: EventDraft }[] = [];
    const takenUp = new Set<string>();
    const results = reports.map((report): Result<Recorded> => {
      const { value: loan, userErrors } = loanOf(report);
      if (!loan) return refusedAll(userErrors);
      const result = judge(loan, report, now);
      if (!result.value?.isNew) return result;
      const { event } = result.value;
      const logged = changeEvents(loan, event, [...loan.events, event]);
      added.push({ event, draft: { type: REPAYMENT_RECORDED, cause, ...logged } });
      // Money has moved, so the offer was taken.
      if (loan.offer?.status === 'OPEN') takenUp.add(loan.id);
      return result;
    });
    if (added.length === 0) return results;
    await endOffers(tx, [...takenUp], 'ACCEPTED', cause, now);
    const rows = added.map(({ event }) => event);
    const events = added.map(({ draft }) => toEventRow(draft));
    await tx.execute(insertAll(repayments, rows));
    await appendEventRows(tx, events);
    return results;
  });
}

function judge(loan: Loan, report: Report, now: Date): Result<Recorded> {
  const { value: facts, userErrors } = checkReport(report, loan.currency, now);
  if (!facts) return refusedAll(userErrors);
  const reference = report.reference?.trim();
  const identity = reference
    ? loan.key.hash('repayment-reference', reference)
    : loan.key.hash('repayment', `${facts.kind} ${facts.date}`);
  const known = loan.events.find((event) => event.identity.equals(identity));
  if (known) {
    const names = Object.keys(facts) as (keyof Facts)[];
    const differing = names.filter((name) => known[name] !== facts[name]).join(' and ');
    if (!differing) return accepted({ event: known, isNew: false });
    const [what, fix] = reference
      ? ['with this reference', 'another reference']
      : ['of this kind and date', 'a reference'];
    const message = `An event ${what} is recorded with another ${differing}. Void it, or give this one ${fix}.`;
    return refused('CONFLICT', null, message);
  }
  if (loan.events.length >= MAX_EVENTS_OF_A_LOAN) {
    return refused('NOT_ALLOWED', null, `A loan can have ${MAX_EVENTS_OF_A_LOAN} events at most.`);
  }
  const event = { id: newId(), applicationId: loan.id, identity, recordedAt: now, ...facts };
  return accepted({ event, isNew: true });
}

/** Takes back an event that was recorded by mistake. */
export async function voidRepayment(
  { db, vault }: RepaymentParts,
  event: Repayment,
  comment: string,
  caller: Caller,
): Promise<Result<Repayment>> {
  const faults = checkComment(comment, true);
  if (faults.length > 0) return refusedAll(faults);
  return db.transaction(async (tx) => {
    const { value: loan, userErrors } = (await lockLoans(tx, vault, [event], caller))(event);
    if (!loan) return refusedAll(userErrors);
    const others = loan.events.filter(({ id }) => id !== event.id);
    if (others.length === loan.events.length) return NO_SUCH_REPAYMENT;
    await tx.delete(repayments).where(eq(repayments.id, event.id));
    const voided = toEventRow({
      type: REPAYMENT_VOIDED,
      cause: causeOf(caller),
      ...changeEvents(loan, event, others),
      private: { key: loan.key, data: { comment: comment.trim() } },
    });
    await appendEventRows(tx, [voided]);
    return accepted(event);
  });
}

/** Gives the loan its new list of events, and returns what the log is to hold of that. */
function changeEvents(loan: Loan, event: Repayment, events: Repayment[]) {
  const change: LabelChange = { labelBefore: labelOf(loan.events), label: labelOf(events) };
  loan.events = events;
  const data = { ...publicPart(event), offer: loan.offer?.id ?? null, ...change };
  return { applicationId: loan.id, data };
}
