import type { EventBody } from '../../audit/events.ts';
import { NOTICE_EVENTS } from '../../notices/events.ts';
import type { Notice } from '../../notices/queries.ts';

export function noticesFault(rows: Notice[], events: EventBody[]): string | null {
  const created = events.filter(({ type }) => type === NOTICE_EVENTS.CREATED);
  const lost = created.find(({ data }) => !rows.some(({ id }) => id === data.notice));
  if (lost) return `has lost the notice notice_${lost.data.notice}`;
  const altered = rows.find((row) => !agrees(row, events));
  return altered ? `differs from its events in the notice notice_${altered.id}` : null;
}

/** It does not rest on the order of the events, which several servers' clocks can have stamped. */
function agrees(row: Notice, events: EventBody[]): boolean {
  const own = (type: string) =>
    events.filter((it) => it.type === type && it.data.notice === row.id);
  const created = own(NOTICE_EVENTS.CREATED)[0]?.data;
  const delivered = own(NOTICE_EVENTS.DELIVERED)[0]?.data;
  const issues = own(NOTICE_EVENTS.ISSUED);
  const hasItsWording = row.issueId
    ? issues.some(({ id }) => id === row.issueId)
    : issues.length <= own(NOTICE_EVENTS.REISSUED).length;
  const isWaived = !delivered && own(NOTICE_EVENTS.WAIVED).length > 0;
  return (
    row.kind === created?.kind &&
    row.dueAt.toISOString() === created.dueAt &&
    row.deliveredAt?.toISOString() === delivered?.deliveredAt &&
    row.deliveryMethod === (delivered?.method ?? null) &&
    (!delivered?.issue || row.issueId === delivered.issue) &&
    (row.notNeededBecause === 'WAIVED') === isWaived &&
    hasItsWording
  );
}
