import {
  type Check,
  type Effect,
  Exact,
  type FactorResult,
  type Format,
  type Policy,
  type Reading,
  type RuleResult,
  reasonFor,
  type ScorecardResult,
  type StageResult,
} from '../../policy/index.ts';
import { builder } from '../builder.ts';
import { describedEnum } from './enums.ts';
import { ReasonRef } from './reason.ts';

/** Results are stored with codes and names. Their policy has the words for them. */
type WithPolicy<Result> = Result & { policy: Policy };

const DECIMAL_PLACES = 12;
const NUMERIC: Format[] = ['money', 'percent', 'number'];

export function toDecimal(exact: string): string | null {
  return Exact.parse(exact)?.toDecimal(DECIMAL_PLACES) ?? null;
}

function reasonOf({ policy, reason }: WithPolicy<{ reason: string }>) {
  return reasonFor(policy, reason);
}

export const FormatRef = describedEnum<Format>('ReadingFormat', 'How to show a reading.', {
  money: "An amount in the application's currency.",
  percent: 'A fraction, to be shown as a percentage.',
  number: 'A plain number.',
  boolean: 'Yes or no.',
  text: 'Text.',
  list: 'A list of texts.',
});

const ReadingRef = builder.objectRef<Reading>('Reading').implement({
  description: 'A field, parameter or computed value, as a rule saw it.',
  fields: (t) => ({
    label: t.exposeString('label', { description: 'Empty for a constant written into the rule.' }),
    format: t.expose('format', { type: FormatRef, description: 'How to show it.' }),
    value: t.expose('value', {
      type: 'JSON',
      nullable: true,
      description:
        'Null if absent. A number is an exact string: `0.45`, or `1/3` if it has no end.',
    }),
    number: t.field({
      type: 'Decimal',
      nullable: true,
      description: `A numeric value, to ${DECIMAL_PLACES} decimal places.`,
      resolve: ({ format, value }) =>
        NUMERIC.includes(format) && typeof value === 'string' ? toDecimal(value) : null,
    }),
    error: t.exposeString('error', { nullable: true, description: 'Why it has no value.' }),
  }),
});

const CheckRef = builder.objectRef<Check>('Check').implement({
  description: 'One test inside a rule: a value against its threshold, or a lone yes or no.',
  fields: (t) => ({
    subject: t.expose('subject', { type: ReadingRef, description: 'What was tested.' }),
    operator: t.exposeString('operator', {
      nullable: true,
      description: 'The comparison that fires the rule: <, <=, >, >=, ==, !=, `in` or `not in`.',
    }),
    threshold: t.expose('threshold', {
      type: ReadingRef,
      nullable: true,
      description: 'What it was tested against.',
    }),
  }),
});

export const EffectRef = describedEnum<Effect>('RuleEffect', 'What a rule does when it fires.', {
  decline: 'Declines the application.',
  refer: 'Sends it to a person.',
  hold: 'Sends it to a person, who cannot approve it.',
});

const OutcomeRef = describedEnum<RuleResult['outcome']>('RuleOutcome', 'What became of a rule.', {
  fired: 'Its condition was true.',
  passed: 'Its condition was false.',
  error: 'It could not be evaluated, which refers or holds.',
});

const RuleResultRef = builder.objectRef<WithPolicy<RuleResult>>('RuleResult').implement({
  description: 'One rule, with what it saw.',
  fields: (t) => ({
    reason: t.field({
      type: ReasonRef,
      description: 'The reason that it gives when it fires.',
      resolve: reasonOf,
    }),
    effect: t.expose('effect', { type: EffectRef, description: 'What it does when it fires.' }),
    outcome: t.expose('outcome', { type: OutcomeRef, description: 'Whether it fired.' }),
    checks: t.expose('checks', { type: [CheckRef], description: 'The tests in its condition.' }),
    error: t.exposeString('error', { nullable: true, description: 'Why it was not evaluated.' }),
  }),
});

const FactorResultRef = builder.objectRef<WithPolicy<FactorResult>>('FactorResult').implement({
  description: 'One factor of a scorecard, with the points that it gave.',
  fields: (t) => ({
    name: t.exposeString('name', { description: 'The field or value that was looked up.' }),
    reading: t.expose('reading', { type: ReadingRef, description: 'Its label and value.' }),
    bin: t.exposeString('bin', {
      description: 'The bin that the value fell into, such as `680 to 699` or `missing`.',
    }),
    points: t.expose('points', { type: 'Decimal', description: 'The points of that bin.' }),
    pointsLost: t.expose('pointsLost', {
      type: 'Decimal',
      description: "How far that is below the factor's best bin. Principal reasons rank by this.",
    }),
    reason: t.field({
      type: ReasonRef,
      description: 'The reason that it gives when it is a principal factor.',
      resolve: reasonOf,
    }),
  }),
});

const ScorecardResultRef = builder
  .objectRef<WithPolicy<ScorecardResult>>('ScorecardResult')
  .implement({
    description: 'How a points scorecard came to its score.',
    fields: (t) => ({
      name: t.exposeString('name', { description: 'The value that holds the score.' }),
      label: t.exposeString('label', { description: "The score's name for a person." }),
      base: t.expose('base', { type: 'Decimal', description: 'The points that everyone gets.' }),
      score: t.expose('score', {
        type: 'Decimal',
        description: 'The base plus the points of every factor. Higher is safer.',
      }),
      factors: t.field({
        type: [FactorResultRef],
        description: "Its factors, in the policy's order.",
        resolve: ({ factors, policy }) => factors.map((factor) => ({ ...factor, policy })),
      }),
    }),
  });

export const StageResultRef = builder.objectRef<WithPolicy<StageResult>>('StageResult').implement({
  description: 'What one stage of a policy worked out.',
  fields: (t) => ({
    name: t.exposeString('stage', { description: 'The name of the stage, and of its node.' }),
    label: t.string({
      description: "The stage's name for a person.",
      resolve: ({ policy, stage }) => policy.stages.find((it) => it.name === stage)?.label ?? stage,
    }),
    values: t.field({
      type: [ReadingRef],
      description: 'The values that it computed.',
      resolve: ({ values }) => Object.values(values),
    }),
    rules: t.field({
      type: [RuleResultRef],
      description: 'Its rules, fired or not.',
      resolve: ({ rules, policy }) => rules.map((rule) => ({ ...rule, policy })),
    }),
    scorecards: t.field({
      type: [ScorecardResultRef],
      description: 'The scorecards that it added up, if any.',
      resolve: ({ scorecards = [], policy }) => scorecards.map((card) => ({ ...card, policy })),
    }),
  }),
});
