// What a decision drew on besides the fields.
import { summariesIn } from '../../assistant/history.ts';
import { DOCUMENT_EVENTS } from '../../documents/events.ts';
import { describePlace } from '../../documents/read/reading.ts';
import type { Identity, Outcome } from '../../documents/store.ts';
import { TRANSITION_TYPES } from '../../engine/transitions.ts';
import type { Policy } from '../../policy/index.ts';
import { screeningsIn } from '../../sanctions/history.ts';
import { callsIn } from '../../scoring/history.ts';
import type { OpenRecord } from './opened.ts';

function runIdsOf(record: OpenRecord): string[] {
  return record.ofType(TRANSITION_TYPES.RUN_STARTED).flatMap(({ run }) => run?.id ?? []);
}

export function documentsIn(record: OpenRecord) {
  const readings = record.ofType(DOCUMENT_EVENTS.read);
  return record.ofType(DOCUMENT_EVENTS.attached).map((event) => {
    const { document: id, kind, mediaType, sizeBytes } = event.data;
    const { fileName = null, sha256 = null } = record.privatePart(event) as Partial<Identity>;
    const read = readings.findLast(({ data }) => data.document === id);
    const { reading } = (read ? record.privatePart(read) : {}) as { reading?: Outcome };
    const figures = reading && 'figures' in reading ? reading.figures : [];
    return {
      ...record.sourceOf(event),
      actor: event.actor,
      id,
      kind,
      mediaType,
      sizeBytes,
      fileName,
      sha256,
      problem: read?.data.problem ?? null,
      figures: figures.map(({ label, amount, currency, period, from, to }) => ({
        label,
        amount,
        currency,
        period: period?.words ?? null,
        source: describePlace(from, to),
      })),
    };
  });
}

export function screeningsOf(record: OpenRecord) {
  return runIdsOf(record).flatMap((run) =>
    screeningsIn(record, run, null).map(({ at, status, matches, ruling, ...rest }) => ({
      at,
      run,
      status,
      lacking: rest.lacking ?? null,
      listVersions: rest.listVersions ?? [],
      matches:
        matches?.map(({ entry, matchedName, score, listVersion }) => ({
          entry,
          matchedName,
          score,
          listVersion,
        })) ?? null,
      ruling: ruling && {
        verdict: ruling.verdict,
        by: ruling.principalId ?? null,
        at: ruling.at,
        comment: ruling.comment,
      },
    })),
  );
}

export function serviceCallsIn(record: OpenRecord, policy: Policy) {
  return record.events.flatMap((event) =>
    callsIn(policy, [event]).map(({ service, sent, answers, modelVersion, problem, attempts }) => ({
      ...record.sourceOf(event),
      service,
      sent: sent.map(({ name }) => name),
      answers,
      modelVersion,
      problem,
      attempts,
    })),
  );
}

export function summariesOf(record: OpenRecord) {
  return runIdsOf(record).flatMap((run) =>
    summariesIn(record, run, null).map(({ event, subject, origin, text }) => ({
      ...record.sourceOf(event),
      subject,
      origin,
      text,
    })),
  );
}
