import type { FactorResult, Policy, RuleResult, Stage } from '../../policy/index.ts';
import type { CaseToSummarise } from '../../workflows/underwriting/index.ts';
import { Wording } from './wording.ts';

/** The allow-list: decision fields and what the policy made of them. No other field is in it. */
export type CaseFacts = Omit<CaseToSummarise, 'applicationId'>;

export interface Evaluated {
  rule: Stage['rules'][number];
  result: RuleResult;
}

export interface GivenField {
  name: string;
  label: string;
  /** In words, with its unit or currency. */
  value: string;
}

/** A case's facts, each paired with what the policy declares of it. */
export interface Workings {
  facts: CaseFacts;
  wording: Wording;
  rules: Evaluated[];
  factors: FactorResult[];
  /** The decision fields and outside services' answers that have a value. */
  fields: GivenField[];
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

function givenFields({ policy, inputs }: CaseFacts, wording: Wording): GivenField[] {
  const answers = policy.stages.flatMap(({ call }) => call?.answers ?? []);
  return [...policy.fields, ...answers].flatMap((field) => {
    const value = field.class === 'decision' ? inputs[field.name] : undefined;
    if (value === undefined) return [];
    return { name: field.name, label: field.label, value: wording.field(field, value) };
  });
}

export function workingsOf(facts: CaseFacts, clean: (text: string) => string): Workings {
  const wording = new Wording(facts.policy.currency(facts.inputs), clean);
  const scorecards = facts.stages.flatMap(({ scorecards = [] }) => scorecards);
  return {
    facts,
    wording,
    rules: evaluatedRules(facts),
    factors: scorecards.flatMap(({ factors }) => factors),
    fields: givenFields(facts, wording),
  };
}

export const checksOf = (rules: Evaluated[]) => rules.flatMap(({ result }) => result.checks);

/** The names of the fields and answers under these names, through any values between. */
export function inputsUnder({ stages }: Policy, names: Iterable<string>): Set<string> {
  const reached = new Set(names);
  for (const { name, reads } of stages.flatMap(({ values }) => values).reverse()) {
    if (reached.has(name)) for (const read of reads) reached.add(read);
  }
  return reached;
}
