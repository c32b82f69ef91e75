import { setting, type Worded } from '../import/wording.ts';
import type { Policy } from '../policy/index.ts';
import type { Changes, Findings, Place, PolicyResult, Verdict } from './report/types.ts';
import { type Case, Trial, type TrialOptions } from './trial.ts';

const CHANGES_LISTED = 200;

export interface Policies {
  candidate: Policy;
  baseline: Policy | null;
}

/** What a backtest runs on, and the policies that can be run on it. */
export interface CaseSource extends Policies, TrialOptions, Worded {
  total: number;
  batches: AsyncIterable<Case[]>;
  /** Complete once the batches are read. */
  warnings(): string[];
}

/** Assesses every case under both policies. It stores nothing and calls nothing. */
export async function runBacktest(
  source: CaseSource,
  onProgress: (rowsDone: number) => void = () => {},
): Promise<Findings> {
  const candidate = new Trial(source.candidate, source);
  const baseline = source.baseline && new Trial(source.baseline, source);
  const changes: Changes = { count: 0, moves: [], cases: [] };
  let rows = 0;
  for await (const cases of source.batches) {
    for (const item of cases) {
      const after = candidate.judge(item);
      const before = baseline?.judge(item);
      if (before && before.outcome !== after.outcome) addChange(changes, item.place, before, after);
    }
    rows += cases.length;
    onProgress(rows);
  }
  changes.moves.sort((a, b) => b.count - a.count);
  const result = candidate.result();
  const warnings = [
    ...source.warnings(),
    ...(source.repayment ? rankingWarnings(result, source) : []),
  ];
  const screens = {
    candidate: candidate.fairness.screen(),
    baseline: baseline?.fairness.screen() ?? null,
  };
  return {
    report: {
      rows,
      ...result,
      baseline: baseline?.result() ?? null,
      changes: baseline && changes,
      warnings,
    },
    fairLending: source.monitoringFields.length > 0 ? screens : null,
  };
}

function addChange(changes: Changes, place: Place, before: Verdict, after: Verdict): void {
  changes.count += 1;
  const move = changes.moves.find(
    (it) => it.before === before.outcome && it.after === after.outcome,
  );
  if (move) move.count += 1;
  else changes.moves.push({ before: before.outcome, after: after.outcome, count: 1 });
  if (changes.cases.length < CHANGES_LISTED) changes.cases.push({ ...place, before, after });
}

function rankingWarnings({ repayment, auc }: PolicyResult, worded: Worded): string[] {
  if (!repayment) return ['No assessed row has a known repayment, so there is no AUC.'];
  if (repayment.unscored === repayment.known) {
    return ['The policy gave these loans no value named score, so there is no AUC.'];
  }
  if (auc === null) return ['The scored loans are all good or all bad, so there is no AUC.'];
  if (auc >= 0.5) return [];
  const option = setting(worded, 'lower-is-safer');
  const advice = repayment.lowerIsSafer
    ? `If a higher score is safer, leave out ${option}.`
    : `If a lower score is safer, use ${option}.`;
  return [`The AUC is below 0.5: the scores taken as safer went bad more often. ${advice}`];
}
