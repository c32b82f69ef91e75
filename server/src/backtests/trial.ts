import { FairnessTally, type MonitoringValues } from '../fairness/tally.ts';
import {
  assess,
  checkFields,
  type FieldValues,
  inputsOf,
  type Policy,
  type StageResult,
} from '../policy/index.ts';
import { decisionFields } from './needed-fields.ts';
import { RepaymentTally } from './report/repayment.ts';
import type { Fault, Outcome, Place, PolicyResult, RuleCount, Verdict } from './report/types.ts';

const REFUSALS_LISTED = 100;
const REFUSED: Verdict = { outcome: 'REFUSED', score: null, reasons: [] };

export interface Case {
  place: Place;
  fields: FieldValues;
  /** What could not be read. */
  faults: Fault[];
  monitoring: MonitoringValues;
  /** Null where repayment is not known. */
  isBad: boolean | null;
}

export interface TrialOptions {
  monitoringFields: string[];
  /** Null where the cases have no repayment data. */
  repayment: { lowerIsSafer: boolean } | null;
}

/** Puts cases through one policy, with the checks and the evaluator of a live run, and counts. */
export class Trial {
  readonly fairness: FairnessTally;
  readonly #policy: Policy;
  /** The policy with only the fields that a backtest checks. */
  readonly #intake: Policy;
  readonly #names: string[];
  readonly #outcomes: Record<Outcome, number> = { APPROVE: 0, DECLINE: 0, REVIEW: 0, REFUSED: 0 };
  readonly #refusals: PolicyResult['refusals'] = [];
  readonly #rulesByStage: RuleCount[][];
  readonly #repayment: RepaymentTally | null;

  constructor(policy: Policy, { monitoringFields, repayment }: TrialOptions) {
    this.#policy = policy;
    this.#intake = { ...policy, fields: decisionFields(policy) };
    this.#names = this.#intake.fields.map(({ name }) => name);
    this.#rulesByStage = policy.stages.map(({ name: stage, rules }) =>
      rules.map(({ reason, effect }, at) => ({
        stage,
        position: at + 1,
        reason,
        effect,
        evaluated: 0,
        fired: 0,
        errors: 0,
      })),
    );
    this.#repayment = repayment && new RepaymentTally(repayment.lowerIsSafer);
    this.fairness = new FairnessTally(monitoringFields);
  }

  judge(item: Case): Verdict {
    // A field that only the other policy declares is no concern of this one.
    const unread = item.faults.filter(({ field }) => field === '' || this.#names.includes(field));
    if (unread.length > 0) return this.#refuse(item, unread);
    const given: Partial<FieldValues> = {};
    for (const name of this.#names) given[name] = item.fields[name];
    const checked = checkFields(this.#intake, given);
    if (!checked.ok) return this.#refuse(item, checked.faults);

    const { stages, assessment } = assess(this.#policy, inputsOf(this.#intake, checked.fields));
    const { recommendation: outcome, score, reasons } = assessment;
    const verdict = { outcome, score, reasons: reasons.map(({ code }) => code) };
    this.#outcomes[outcome] += 1;
    this.#countRules(stages);
    this.#repayment?.add(verdict, item.isBad);
    this.fairness.add(item.monitoring, outcome === 'APPROVE');
    return verdict;
  }

  result(): PolicyResult {
    const { product, hash } = this.#policy;
    const repayment = this.#repayment?.result() ?? null;
    return {
      approved: this.#outcomes.APPROVE,
      declined: this.#outcomes.DECLINE,
      review: this.#outcomes.REVIEW,
      refused: this.#outcomes.REFUSED,
      auc: repayment?.auc ?? null,
      ks: repayment?.ks ?? null,
      policy: { product, hash },
      refusals: this.#refusals,
      rules: this.#rulesByStage.flat(),
      repayment,
    };
  }

  #refuse({ place }: Case, faults: Fault[]): Verdict {
    this.#outcomes.REFUSED += 1;
    for (const { field, message } of faults.slice(0, REFUSALS_LISTED - this.#refusals.length)) {
      this.#refusals.push({ ...place, field, message });
    }
    return REFUSED;
  }

  #countRules(stages: StageResult[]): void {
    stages.forEach(({ rules }, stage) => {
      rules.forEach(({ outcome }, at) => {
        const count = this.#rulesByStage[stage]?.[at];
        if (!count) return;
        count.evaluated += 1;
        if (outcome === 'fired') count.fired += 1;
        if (outcome === 'error') count.errors += 1;
      });
    });
  }
}
