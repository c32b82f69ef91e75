import type { LenderDetails } from '@lendgraph/db';
import { decisionOfEvent, pauseOfEvent } from '../../applications/changes.ts';
import type { ApplicationRecord } from '../../applications/events.ts';
import { type Application, fieldsOfClass, storedFields } from '../../applications/fields.ts';
import { foldHistory } from '../../applications/history.ts';
import type { EventBody } from '../../audit/events.ts';
import type { DataKey } from '../../keys/data-key.ts';
import { expiryOf } from '../../offers/events.ts';
import { Exact, type FieldValues, type Policy, type Terms } from '../../policy/index.ts';
import { encodeId } from '../../support/ids.ts';
import type { Notice } from '../queries.ts';
import { replyDeadlineOf } from '../reader.ts';
import { type CreditReport, creditReportOf } from './credit-report.ts';
import { day, deadline, money, percent } from './figures.ts';
import { type PrincipalReasons, principalReasons } from './reasons.ts';

/** All that a template can read. What is unknown is null, so that only a wrong name is an error. */
export interface Facts {
  date: string;
  lender: Pick<LenderDetails, 'name' | 'address' | 'phone' | 'email'>;
  regulator: { name: string; address: string };
  applicant: { name: string | null; address: string | null };
  application: { reference: string; date: string; amount: string | null };
  product: { key: string; name: string };
  isContest: boolean;
  isAutomatic: boolean;
  reasons: string[];
  creditReport: CreditReport | null;
  offer: ReturnType<typeof offerOf> | null;
  request: { items: string[]; message: string | null; deadline: string } | null;
}

export interface Sources {
  notice: Notice;
  application: Application;
  record: ApplicationRecord;
  policy: Policy;
}

/** The case as it stood at the notice's event, whatever has happened since. */
function caseAt({ notice, record }: Sources) {
  const end = record.events.findIndex(({ id }) => id === notice.eventId);
  const events = record.events.slice(0, end + 1);
  const { assessments, fieldVersions } = foldHistory(events);
  const [event, assessed, version] = [events.at(-1), assessments.at(-1), fieldVersions.at(-1)];
  if (!event || !assessed || !version) throw new Error(`Notice ${notice.id} has lost its events`);
  const lastAnswer = (...actions: unknown[]): EventBody | undefined =>
    events.findLast(({ run, data }) => run?.id === event.run?.id && actions.includes(data.action));
  const answered = Object.values(assessed.calls).map(({ answers }) => answers);
  const given: FieldValues = Object.assign({}, version.fields, ...answered);
  return { event, assessed, given, currency: version.currency, lastAnswer };
}

export function reasonsOf(sources: Sources): PrincipalReasons {
  const { event, assessed, given, lastAnswer } = caseAt(sources);
  const reasons = decisionOfEvent(event)?.reasons;
  if (!reasons) return { reasons: [], isBare: false };
  const chosen = (lastAnswer('DECLINE', 'COUNTEROFFER')?.data.reasonCodes ?? []) as string[];
  return principalReasons(sources.policy, {
    ...assessed,
    reasons,
    chosen,
    given: Object.keys(given),
  });
}

export function offerOf(terms: Terms, decidedAt: Date) {
  const amount = (value: string) => money(value, terms.currency);
  return {
    amount: amount(terms.amount),
    termMonths: String(terms.termMonths),
    rate: percent(terms.rate),
    apr: percent(terms.apr),
    fee: amount(terms.fee),
    monthlyPayment: amount(terms.monthlyPayment),
    finalPayment: amount(terms.finalPayment),
    totalOfPayments: amount(terms.totalOfPayments),
    deadline: deadline(expiryOf(terms, decidedAt)),
  };
}

export function partiesOf(lender: LenderDetails | null): Pick<Facts, 'lender' | 'regulator'> {
  const { name = "[Lender's name]", address = "[Lender's address]" } = lender ?? {};
  return {
    lender: { name, address, phone: lender?.phone ?? null, email: lender?.email ?? null },
    regulator: {
      name: lender?.regulatorName ?? "[Regulator's name]",
      address: lender?.regulatorAddress ?? "[Regulator's address]",
    },
  };
}

export function factsOf(sources: Sources, key: DataKey, lender: LenderDetails | null): Facts {
  const { notice, application, record, policy } = sources;
  const { event, assessed, given, currency, lastAnswer } = caseAt(sources);
  // The latest name and address, as a correction is there to make the notice arrive.
  const closed = fieldsOfClass(policy, storedFields(application, key), ['identifying', 'advisory']);
  const values = { ...closed, ...given };
  const text = (name: string) => String(values[name] ?? '').trim() || null;
  const amount = Exact.parse(String(assessed.inputs.requestedAmount));
  const decision = decisionOfEvent(event);
  const isByPerson = !!decision?.decidedBy.length;
  const asked = !decision && lastAnswer('REQUEST_INFORMATION');
  const labelOf = (name: string) => policy.fields.find((it) => it.name === name)?.label ?? name;
  return {
    ...partiesOf(lender),
    date: day(notice.createdAt),
    applicant: { name: text('fullName'), address: text('address') },
    application: {
      reference: application.externalId ?? encodeId('Application', application.id),
      date: day(application.createdAt),
      amount: amount && money(amount.toString(), currency),
    },
    product: { key: policy.product, name: policy.name },
    isContest: event.run?.workflow === 'contest',
    isAutomatic: !!decision && !isByPerson,
    reasons: reasonsOf(sources).reasons.map((reason) => reason.text),
    creditReport: decision
      ? creditReportOf(policy, { values, stages: assessed.stages, isByPerson }, lender)
      : null,
    offer: decision?.terms ? offerOf(decision.terms, notice.createdAt) : null,
    request: asked
      ? {
          items: (pauseOfEvent(event).requestedFields ?? []).map(labelOf),
          message: record.privatePart(asked, key).message ?? null,
          deadline: deadline(replyDeadlineOf(event)),
        }
      : null,
  };
}
