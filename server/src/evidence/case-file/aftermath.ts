// What followed from a decision.
import { draftingsIn, privateChanges } from '../../drafting/history.ts';
import { NOTICE_EVENTS } from '../../notices/events.ts';
import { OFFER_EVENTS } from '../../offers/events.ts';
import { REPAYMENT_RECORDED, REPAYMENT_VOIDED } from '../../repayments/events.ts';
import type { OpenRecord } from './opened.ts';

/** Its terms are those of the disposition. */
export function offerIn(record: OpenRecord) {
  const [made] = record.ofType(OFFER_EVENTS.OPEN);
  if (!made) return null;
  const last = record.ofType(...Object.values(OFFER_EVENTS)).at(-1) ?? made;
  return {
    ...record.sourceOf(made),
    expiresAt: made.data.expiresAt,
    status: Object.entries(OFFER_EVENTS).find(([, type]) => type === last.type)?.[0],
    endedAt: last === made ? null : last.at,
  };
}

export function repaymentsIn(record: OpenRecord) {
  const voided = new Set(record.ofType(REPAYMENT_VOIDED).map(({ data }) => data.repayment));
  return record.ofType(REPAYMENT_RECORDED).map((event) => {
    const { repayment, kind, date, amount, daysLate } = event.data;
    const isVoided = voided.has(repayment);
    return { ...record.sourceOf(event), kind, date, amount, daysLate, isVoided };
  });
}

export function noticesIn(record: OpenRecord) {
  return record.ofType(NOTICE_EVENTS.CREATED).map((created) => {
    const { notice: id, kind, dueAt } = created.data;
    const own = (type: string) => record.ofType(type).filter(({ data }) => data.notice === id);
    const delivered = own(NOTICE_EVENTS.DELIVERED)[0]?.data;
    return {
      ...record.sourceOf(created),
      id,
      kind,
      dueAt,
      deliveredAt: delivered?.deliveredAt ?? null,
      deliveryMethod: delivered?.method ?? null,
      isWaived: own(NOTICE_EVENTS.WAIVED).length > 0,
      wordings: own(NOTICE_EVENTS.ISSUED).map((event) => ({
        ...record.sourceOf(event),
        templateVersion: event.data.templateVersion,
        wasDelivered: event.id === delivered?.issue,
        text: (record.privatePart(event) as { text?: string }).text ?? null,
      })),
    };
  });
}

export function draftsIn(record: OpenRecord) {
  return draftingsIn(record).map((drafting) => {
    const { runId, kind, versions, result } = drafting;
    return {
      run: runId,
      kind,
      versions: versions.map(({ event, number, origin }) => ({
        ...record.sourceOf(event),
        number,
        origin,
        text: privateChanges(drafting, event, null).text ?? null,
      })),
      outcome: result?.outcome ?? null,
      answeredBy: result?.by ?? null,
      finalText: privateChanges(drafting, result?.event, null).finalText ?? null,
    };
  });
}
