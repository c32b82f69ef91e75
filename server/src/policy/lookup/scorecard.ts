import { type Reasons, readReason } from '../compile/reasons.ts';
import { Exact } from '../exact.ts';
import type { Expression } from '../expression/compile-expression.ts';
import type { Scope } from '../expression/scope.ts';
import { Failure, type Frame, formatOf, recorded } from '../expression/term.ts';
import { POLICY_LIMITS } from '../limits.ts';
import type { Scorecard } from '../policy.ts';
import type { Entry, Item, Settings } from '../source/item.ts';
import type { FactorResult } from '../types.ts';
import { type Bins, compileBins, readSubject, type Subject } from './bins.ts';

interface Factor {
  subject: Subject;
  find: Bins['find'];
  bins: { label: string; points: Exact; lost: Exact; reason: string }[];
}

const ZERO = Exact.of(0n);
/** Points this small and this round cannot make a sum outgrow an exact number. */
const TOO_MANY_POINTS = Exact.of(1_000_000_000n);
const FINEST_SCALE = 1_000_000n;

/** A value that adds up the points of its factors. More points are safer. */
export function compileScorecard(
  item: Item,
  scope: Scope,
  reasons: Reasons,
): Expression & { scorecard: Scorecard } {
  const settings = item.settings(['factors'], ['base']);
  const base = readPoints(settings.base);
  if (settings.factors?.isEmpty) settings.factors.fault('A scorecard needs at least one factor.');
  const factors = (settings.factors?.entries(POLICY_LIMITS.factors) ?? []).map((entry) =>
    compileFactor(entry, scope, reasons),
  );
  const subjects = factors.map(({ subject }) => subject);
  const evaluate = (frame: Frame) => addUp(base, factors, frame);
  const run = (frame: Frame) => {
    const sum = evaluate(frame);
    return sum instanceof Failure ? sum : sum.total;
  };
  return {
    term: { type: 'a number', run, label: '', format: null },
    reads: new Set(subjects.map(({ name }) => name)),
    readsField: subjects.some(({ isField }) => isField),
    canFail: subjects.some(({ canFail }) => canFail),
    scorecard: {
      base: base.toString(),
      reasons: new Set(factors.flatMap(({ bins }) => bins.map(({ reason }) => reason))),
      evaluate,
    },
  };
}

function addUp(base: Exact, factors: Factor[], frame: Frame): ReturnType<Scorecard['evaluate']> {
  let total = base;
  const results: FactorResult[] = [];
  for (const { subject, find, bins } of factors) {
    const { name, term } = subject;
    const value = term.run(frame);
    const position = find(value);
    if (position instanceof Failure) return position;
    const bin = bins[position];
    if (!bin) return new Failure(`${name} falls into no bin`);
    total = total.plus(bin.points);
    results.push({
      name,
      reading: { label: term.label, format: formatOf(term), value: recorded(value) },
      bin: bin.label,
      points: bin.points.toString(),
      pointsLost: bin.lost.toString(),
      reason: bin.reason,
    });
  }
  return { total, factors: results };
}

function compileFactor({ key, value }: Entry, scope: Scope, reasons: Reasons): Factor {
  const settings = value.settings(['reason', 'bins'], ['missing', 'otherwise']);
  const subject = readSubject(key, scope);
  const reason = readFactorReason(settings.reason, reasons) ?? '';
  // Points lost for an absent value need their own reason: "too many inquiries" would be untrue.
  const absence: Settings<'points' | 'reason'> = settings.missing?.isMapping
    ? settings.missing.settings(['points'], ['reason'])
    : { points: settings.missing };
  const absenceReason = readFactorReason(absence.reason, reasons) ?? reason;
  const parts = { list: settings.bins, missing: absence.points, otherwise: settings.otherwise };
  const { bins, find } = compileBins(subject, parts, 'points', scope);
  const scored = bins.map(({ label, result }) => ({
    label,
    points: readPoints(result),
    reason: result === absence.points ? absenceReason : reason,
  }));
  const [best = ZERO] = scored.map(({ points }) => points).sort((a, b) => b.compare(a));
  return { subject, find, bins: scored.map((bin) => ({ ...bin, lost: best.minus(bin.points) })) };
}

function readPoints(item: Item | undefined): Exact {
  const points = item?.number() ?? ZERO;
  const isOrdinary =
    points.abs().compare(TOO_MANY_POINTS) < 0 && FINEST_SCALE % points.denominator === 0n;
  if (isOrdinary) return points;
  item?.fault('Points have at most 9 digits before the decimal point, and 6 after it.');
  return ZERO;
}

/** Applicants see factors in order of rank, and a stand-in's rank would give it away. */
function readFactorReason(item: Item | undefined, reasons: Reasons): string | null {
  const code = item ? readReason(item, reasons) : null;
  for (const { code: internal, tellApplicant } of reasons.values()) {
    if (tellApplicant && (code === internal || code === tellApplicant)) {
      item?.fault(`${code} is internal or a stand-in. A factor needs a reason of its own.`);
    }
  }
  return code;
}
