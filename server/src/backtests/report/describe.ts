import type { FieldScreen, GroupScreen } from '../../fairness/screen.ts';
import type { Screen } from '../../fairness/tally.ts';
import { approximate } from './repayment.ts';
import type {
  Changes,
  Findings,
  PolicyResult,
  Repaid,
  Repayment,
  Report,
  Verdict,
} from './types.ts';

const LINES_LISTED = 10;
const WORDS = { APPROVE: 'approved', DECLINE: 'declined', REVIEW: 'review', REFUSED: 'refused' };

const count = (number: number) => number.toLocaleString('en');
const percent = (share: number | null) => (share === null ? '-' : `${(100 * share).toFixed(1)}%`);
const score = (number: number) => String(Number(number.toPrecision(8)));

/** The findings, for a person to read. */
export function describeFindings({ report, fairLending }: Findings): string {
  const { changes, repayment, baseline } = report;
  return [
    outcomes(report),
    changes ? describeChanges(changes, report) : [],
    rules(report),
    ...(repayment ? describeRepayment(repayment, baseline?.repayment) : []),
    ...(fairLending?.baseline ? describeScreen(fairLending.baseline, ', under the baseline') : []),
    ...(fairLending
      ? [...describeScreen(fairLending.candidate, ''), [fairLending.candidate.note]]
      : []),
  ]
    .filter((lines) => lines.length > 0)
    .map((lines) => lines.join('\n'))
    .join('\n\n');
}

/** The first column to the left, the others to the right. */
function table(rows: string[][]): string[] {
  const width = (at: number) => Math.max(...rows.map((row) => row[at]?.length ?? 0));
  const pad = (cell: string, at: number) =>
    at === 0 ? cell.padEnd(width(0)) : cell.padStart(width(at));
  return rows.map((row) => `  ${row.map(pad).join('  ')}`.trimEnd());
}

function totals({ approved, declined, review, refused }: PolicyResult): string {
  return `${count(approved)} approved, ${count(declined)} declined, ${count(review)} in review, ${count(refused)} refused`;
}

function outcomes(report: Report): string[] {
  const listed = report.refusals.slice(0, LINES_LISTED);
  const more = report.refused - new Set(listed.map(({ line }) => line)).size;
  return [
    `${count(report.rows)} ${report.rows === 1 ? 'row' : 'rows'}: ${totals(report)}.`,
    ...listed.map(({ line, message }) => `  Line ${line}: ${message}`),
    ...(more > 0 ? [`  And ${count(more)} more.`] : []),
  ];
}

function describeChanges(changes: Changes, { baseline }: Report): string[] {
  const verdict = (it: Verdict) => {
    const details = [
      ...(it.score === null ? [] : [`score ${score(approximate(it.score))}`]),
      ...it.reasons,
    ];
    return `${WORDS[it.outcome]}${details.length > 0 ? ` (${details.join(', ')})` : ''}`;
  };
  const listed = changes.cases.slice(0, LINES_LISTED);
  const more = changes.count - listed.length;
  return [
    ...(baseline ? [`Under the baseline: ${totals(baseline)}.`] : []),
    `Rows that change: ${count(changes.count)}.`,
    ...table(
      changes.moves.map((it) => [`${WORDS[it.before]} to ${WORDS[it.after]}`, count(it.count)]),
    ),
    ...listed.map((it) => `  Line ${it.line}: ${verdict(it.before)} to ${verdict(it.after)}`),
    ...(more > 0 ? [`  And ${count(more)} more.`] : []),
  ];
}

function rules(result: PolicyResult): string[] {
  const rows = result.rules.map(({ stage, reason, effect, evaluated, fired, errors }) => [
    `${stage}: ${reason}`,
    effect,
    ...[evaluated, fired].map(count),
    percent(evaluated > 0 ? fired / evaluated : null),
    count(errors),
  ]);
  if (rows.length === 0) return [];
  return table([['Rule', 'Effect', 'Evaluated', 'Fired', 'Share', 'Errors'], ...rows]);
}

function describeRepayment(
  repayment: Repayment,
  baseline: Repayment | null | undefined,
): string[][] {
  const share = ({ known, bad, badRate }: Repaid) =>
    `${count(bad)} of ${count(known)} (${percent(badRate)})`;
  const summary = ({ amongApproved, auc, ks }: Repayment) =>
    `${share(amongApproved)}.${auc === null ? '' : ` AUC ${auc.toFixed(4)}, KS ${ks?.toFixed(4)}.`}`;
  const { bands, cutOffs, unscored, lowerIsSafer, note } = repayment;
  const lines = [
    `Bad loans: ${share(repayment)}. A ${lowerIsSafer ? 'lower' : 'higher'} score is taken as safer.`,
    `Bad among approved: ${summary(repayment)}`,
    ...(baseline ? [`Under the baseline: ${summary(baseline)}`] : []),
    ...(unscored > 0
      ? [`Loans with no score, left out of AUC, KS and bands: ${count(unscored)}.`]
      : []),
    note,
  ];
  if (bands.length === 0) return [lines];
  const step = Math.ceil(cutOffs.length / LINES_LISTED);
  const points = cutOffs.filter((_, at) => (cutOffs.length - 1 - at) % step === 0);
  return [
    lines,
    table([
      ['Score', 'Loans', 'Bad', 'Bad rate'],
      ...bands.map((it) => [
        `${score(it.from)} to ${score(it.to)}`,
        count(it.known),
        count(it.bad),
        percent(it.badRate),
      ]),
    ]),
    table([
      ['Cut-off', 'Approval rate', 'Bad rate'],
      ...points.map((it) => [score(it.score), percent(it.approvalRate), percent(it.badRate)]),
    ]),
  ];
}

function describeScreen({ fields }: Screen, under: string): string[][] {
  const rest = (name: string, cases: FieldScreen['unknown']) =>
    cases?.cases ? [[name, count(cases.cases), count(cases.approved)]] : [];
  return fields.map(({ field, groups, unknown, suppressed }) => [
    `Approval by ${field}${under}, with 95% intervals:`,
    ...table([
      ['Group', 'Cases', 'Approved', 'Rate', 'Interval', 'Ratio', 'Interval'],
      ...groups.map(groupRow),
      ...rest('(unknown)', unknown),
      ...rest('(suppressed)', suppressed),
    ]),
  ]);
}

function groupRow(group: GroupScreen): string[] {
  const { rateInterval: rates, ratioInterval: ratios } = group;
  return [
    group.value,
    ...[group.cases, group.approved].map((number) => (number === null ? '-' : count(number))),
    percent(group.rate),
    rates ? `${percent(rates.low)} to ${percent(rates.high)}` : '-',
    group.ratio?.toFixed(3) ?? '-',
    ratios ? `${ratios.low.toFixed(3)} to ${ratios.high.toFixed(3)}` : '-',
    group.belowFourFifths ? 'below four-fifths' : '',
  ];
}
