import { OFFER_EVENTS } from '../offers/events.ts';
import type { Cell } from './cells.ts';
import { type Durations, durationsOf, total } from './histogram.ts';
import { RULE_BINS } from './tally.ts';
import { MINUTE_MS } from './time.ts';

// From a group's cells to its figures. Pure. docs/monitoring.md defines each one.

export type Volume = ReturnType<typeof volumeOf>;
export type Loans = ReturnType<typeof loansOf>;
export type Overrides = ReturnType<typeof overridesOf>;
export type RuleFrequency = ReturnType<typeof rulesOf>[number];
export type Queue = ReturnType<typeof queueOf>;

function withKey(cells: Cell[], wanted: string): Cell[] {
  return cells.filter(({ key }) => key === wanted);
}

function share(part: number, whole: number): number | null {
  return whole === 0 ? null : part / whole;
}

export function volumeOf(cells: Cell[]) {
  const of = (key: string): number => total(withKey(cells, key));
  const [approved, counteroffered, declined] = [
    of('APPROVED'),
    of('COUNTEROFFERED'),
    of('DECLINED'),
  ];
  const decided = approved + counteroffered + declined;
  const [withdrawn, incomplete, cancelled] = [of('WITHDRAWN'), of('INCOMPLETE'), of('cancelled')];
  const assessed = of('APPROVE') + of('DECLINE') + of('REVIEW');
  return {
    submitted: of('submitted'),
    assessed,
    autoApproved: of('APPROVE'),
    autoDeclined: of('DECLINE'),
    referred: of('REVIEW'),
    approved,
    counteroffered,
    declined,
    withdrawn,
    incomplete,
    cancelled,
    open: of('submitted') - decided - withdrawn - incomplete - cancelled,
    contests: of('contests'),
    autoApprovalRate: share(of('APPROVE'), assessed),
    autoDeclineRate: share(of('DECLINE'), assessed),
    reviewRate: share(of('REVIEW'), assessed),
    approvalRate: share(approved, decided),
    declineRate: share(declined, decided),
  };
}

export function overridesOf(cells: Cell[]) {
  const of = (key: string): number => total(withKey(cells, key));
  const count = of('DECLINE/APPROVED') + of('APPROVE/DECLINED');
  return {
    count,
    rate: share(count, total(cells)),
    decidedByPeople: total(cells),
    approvedAgainstPolicy: of('DECLINE/APPROVED'),
    declinedAgainstPolicy: of('APPROVE/DECLINED'),
    approvedOnReferral: of('REVIEW/APPROVED'),
    declinedOnReferral: of('REVIEW/DECLINED'),
    counteroffered: total(cells.filter(({ key }) => key.endsWith('/COUNTEROFFERED'))),
    agreedWithPolicy: of('APPROVE/APPROVED') + of('DECLINE/DECLINED'),
  };
}

export function loansOf(cells: Cell[]) {
  const of = (key: string): number => total(withKey(cells, key));
  const { OPEN, ACCEPTED, TURNED_DOWN, EXPIRED } = OFFER_EVENTS;
  const ended = of(ACCEPTED) + of(TURNED_DOWN) + of(EXPIRED);
  const [good, bad, outstanding] = [of('GOOD'), of('BAD'), of('OUTSTANDING')];
  return {
    offered: of(OPEN),
    open: of(OPEN) - ended,
    accepted: of(ACCEPTED),
    turnedDown: of(TURNED_DOWN),
    expired: of(EXPIRED),
    acceptanceRate: share(of(ACCEPTED), ended),
    good,
    bad,
    outstanding,
    badRate: share(bad, good + bad + outstanding),
  };
}

export function splitRule(key: string): { stage: string; reason: string } {
  const [stage = '', reason = ''] = key.split('/');
  return { stage, reason };
}

/** The most frequent first. */
export function rulesOf(cells: Cell[], assessed: number) {
  return [...Map.groupBy(cells, ({ key }) => key)]
    .map(([key, bins]) => {
      const fired = total(bins.filter(({ bin }) => bin === RULE_BINS.fired));
      const errors = total(bins) - fired;
      return { key, ...splitRule(key), fired, errors, rate: share(fired, assessed) ?? 0 };
    })
    .sort((a, b) => b.fired - a.fired || a.key.localeCompare(b.key));
}

export function durationsWithKey(cells: Cell[], key?: string | null): Durations {
  return durationsOf(key ? withKey(cells, key) : cells);
}

export function nodesOf(cells: Cell[]): { node: string; latency: Durations }[] {
  return [...Map.groupBy(cells, ({ key }) => key)]
    .map(([node, bins]) => ({ node, latency: durationsOf(bins) }))
    .sort((a, b) => a.node.localeCompare(b.node));
}

export function queueOf(cells: Cell[]) {
  const waiting = withKey(cells, 'reviewer');
  const first = Math.min(...waiting.map(({ firstMinute }) => firstMinute));
  return {
    waiting: total(waiting),
    awaitingInformation: total(withKey(cells, 'submitter')),
    age: durationsOf(waiting),
    oldestSince: waiting.length > 0 ? new Date(first * MINUTE_MS) : null,
  };
}
