import {
  type FactorResult,
  type Policy,
  type Reason,
  RULE_NOT_EVALUATED,
  type RuleResult,
  type Stage,
} from '../../policy/index.ts';
import type { CaseToSummarise } from '../../workflows/underwriting/index.ts';
import { lowerFirst, sentence, Wording } from './wording.ts';

/** The allow-list: decision fields and what the policy made of them. No other field is in it. */
export type CaseFacts = Omit<CaseToSummarise, 'applicationId'>;

export interface Finding extends Reason {
  isHold: boolean;
  /** The figures against their limits, in sentences. */
  evidence: string[];
  /** The fields that it rests on, each with its value. */
  restsOn: string[];
  /** What to do about it, where verifying those is not enough. */
  nextStep?: string;
}

/** A case in words, for a summary or a draft to arrange. */
export interface Brief {
  /** Null for a product without a `requestedAmount`. */
  amount: string | null;
  fields: string[];
  values: string[];
  /** The rules that fired on a scorecard's score, whose factors are the findings. */
  scoring: string[];
  findings: Finding[];
  /** The figures of the rules that did not fire. */
  passed: string[];
  /** What the decision offers, where it has terms. */
  terms: string[];
}

type Grounds = Pick<Finding, 'evidence' | 'restsOn' | 'nextStep'>;

interface Evaluated {
  rule: Stage['rules'][number];
  result: RuleResult;
}

function evaluatedRules({ policy, stages }: CaseFacts): Evaluated[] {
  return stages.flatMap(({ stage, rules: results }) => {
    const whole = policy.stages.find(({ name }) => name === stage);
    const rules = whole?.rules.length === results.length ? whole.rules : whole?.whenSkipped.rules;
    return results.flatMap((result, index) =>
      rules?.[index] ? { rule: rules[index], result } : [],
    );
  });
}

/** The names of the fields and answers under these names, through any values between. */
function inputsUnder({ stages }: Policy, names: Iterable<string>): Set<string> {
  const reached = new Set(names);
  for (const { name, reads } of stages.flatMap(({ values }) => values).reverse()) {
    if (reached.has(name)) for (const read of reads) reached.add(read);
  }
  return reached;
}

class Briefing {
  readonly #facts: CaseFacts;
  readonly #wording: Wording;
  readonly #rules: Evaluated[];
  readonly #factors: FactorResult[];

  constructor(facts: CaseFacts, clean: (text: string) => string) {
    this.#facts = facts;
    this.#wording = new Wording(facts.policy.currency(facts.inputs), clean);
    this.#rules = evaluatedRules(facts);
    this.#factors = facts.stages.flatMap(({ scorecards = [] }) =>
      scorecards.flatMap(({ factors }) => factors),
    );
  }

  brief(): Brief {
    const { stages, standing, decision } = this.#facts;
    const reasons = new Map([...standing.holds, ...standing.reasons].map((it) => [it.code, it]));
    const [amount] = this.#given(({ name }) => name === 'requestedAmount');
    const noted = this.#rules.filter(({ result }) => result.outcome !== 'passed');
    const shown = new Set(noted.flatMap(({ result }) => result.checks.map((c) => c.subject.label)));
    const passed = this.#rules
      .flatMap(({ result }) => result.checks)
      .filter(({ subject, threshold }) => threshold && subject.value !== null)
      .filter(({ subject }) => subject.format !== 'text' && !shown.has(subject.label));
    return {
      amount: amount?.value ?? null,
      fields: this.#given(() => true).map(({ label, value }) => `${label}: ${value}`),
      values: stages
        .flatMap(({ values }) => Object.values(values))
        .map((reading) => `${reading.label}: ${this.#wording.value(reading)}`),
      scoring: this.#checks(
        noted.filter(({ rule }) => rule.basis.scorecards.length > 0 && !reasons.has(rule.reason)),
      ),
      findings: [...reasons.values()].map((reason) => ({
        ...reason,
        isHold: standing.holds.some(({ code }) => code === reason.code),
        ...(reason.code === RULE_NOT_EVALUATED.code ? this.#doubt() : this.#grounds(reason)),
      })),
      passed: this.#wording.checks(passed),
      terms: decision?.terms ? this.#wording.terms(decision.terms) : [],
    };
  }

  #grounds({ code }: Reason): Grounds {
    const fired = this.#rules.filter(
      ({ result }) => result.outcome === 'fired' && result.reason === code,
    );
    const factors = this.#factors.filter((it) => it.reason === code && it.pointsLost !== '0');
    const evidence = [
      ...this.#checks(fired),
      ...factors.map(({ reading, pointsLost }) => {
        const points = `${pointsLost} point${pointsLost === '1' ? '' : 's'}`;
        return `${reading.label} is ${this.#wording.value(reading)}, which cost ${points}.`;
      }),
    ];
    if (evidence.length === 0) {
      return {
        evidence: ['Its rule no longer fires, but the hold stands.'],
        restsOn: [],
        nextStep: 'Ask compliance whether the earlier hold can be lifted.',
      };
    }
    const names = [
      ...fired.flatMap(({ rule }) => [...rule.reads]),
      ...factors.map((it) => it.name),
    ];
    return { evidence, restsOn: this.#fieldsUnder(names), nextStep: this.#nextStep(code, fired) };
  }

  /** For a rule on something that the graph found out, where there is no field to verify. */
  #nextStep(code: string, [first]: Evaluated[]): string | undefined {
    if (code === this.#facts.policy.screening?.reason) {
      return 'Have compliance compare the applicant with the listed party.';
    }
    if (first?.rule.documentKind) {
      const kind = first.rule.documentKind.replaceAll('_', ' ');
      return `Get the ${kind} attached, then have the policy run again.`;
    }
    return first?.rule.reads.size === 0
      ? 'Have the policy run again once what was lacking is there.'
      : undefined;
  }

  /** A "no" that only a formula reads gives a reviewer nothing to verify. */
  #fieldsUnder(names: string[]): string[] {
    const { policy, inputs } = this.#facts;
    const under = inputsUnder(policy, names);
    return this.#given(
      ({ name }) => names.includes(name) || (under.has(name) && inputs[name] !== false),
    ).map(({ label, value }) => `${lowerFirst(label)} (${value})`);
  }

  #doubt(): Grounds {
    const failed = this.#rules.filter(({ result }) => result.outcome === 'error');
    const values = this.#facts.stages.flatMap((stage) => Object.entries(stage.values));
    const unknown = values.filter(([, { value }]) => value === null);
    const errors = [...unknown.map(([, it]) => it.error), ...failed.map((it) => it.result.error)];
    const causes = [...new Set(errors)].flatMap((error) =>
      error ? this.#wording.error(error) : [],
    );
    const names = [...unknown.map(([name]) => name), ...failed.flatMap((it) => [...it.rule.reads])];
    return {
      evidence: causes.length > 0 ? [sentence(`The cause: ${causes.join('; ')}`)] : [],
      restsOn: this.#fieldsUnder(names),
    };
  }

  #checks(rules: Evaluated[]): string[] {
    return this.#wording.checks(rules.flatMap(({ result }) => result.checks));
  }

  #given(isWanted: (field: { name: string }) => boolean): { label: string; value: string }[] {
    const { policy, inputs } = this.#facts;
    const answers = policy.stages.flatMap(({ call }) => call?.answers ?? []);
    return [...policy.fields, ...answers].flatMap((field) => {
      const value = field.class === 'decision' && isWanted(field) ? inputs[field.name] : undefined;
      if (value === undefined) return [];
      return { label: field.label, value: this.#wording.field(field, value) };
    });
  }
}

/** `clean` is given every text that came from outside the policy. */
export function briefOf(facts: CaseFacts, clean = (text: string): string => text): Brief {
  return new Briefing(facts, clean).brief();
}
