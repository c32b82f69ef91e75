import type {
  ChangedCase,
  Changes,
  Move,
  Outcome,
  Place,
  PolicyResult,
  Report,
  RuleCount,
  Verdict,
} from '../../../backtests/report/types.ts';
import { builder } from '../../builder.ts';
import { describedEnum } from '../enums.ts';
import { ApplicationRef } from '../refs.ts';
import { EffectRef, toDecimal } from '../stage-result.ts';
import { optional } from './optional.ts';
import { RepaymentRef } from './repayment.ts';

const OutcomeRef = describedEnum<Outcome>('BacktestOutcome', 'What a policy makes of a case.', {
  APPROVE: 'No rule fired.',
  DECLINE: 'A rule that declines fired.',
  REVIEW: 'A person would have to decide.',
  REFUSED: 'A field is missing or not valid, so the case was not assessed.',
});

const PlaceRef = builder.interfaceRef<Place>('BacktestCase').implement({
  description: 'A row of the file, or a stored application.',
  fields: (t) => ({
    line: t.exposeInt('line', optional('The line of the file on which the row starts.')),
    application: t.field({
      type: ApplicationRef,
      ...optional('Null for a row of a file.'),
      resolve: ({ applicationId }, _, { load }) => load.application.find(applicationId),
    }),
  }),
});

const RefusalRef = builder
  .objectRef<PolicyResult['refusals'][number]>('BacktestRefusal')
  .implement({
    description: 'One fault of a case that was not assessed.',
    interfaces: [PlaceRef],
    fields: (t) => ({
      field: t.exposeString('field', {
        description: "The field's name. Empty for a fault of the whole row.",
      }),
      message: t.exposeString('message', { description: 'The cause, for a person to read.' }),
    }),
  });

const RuleRef = builder.objectRef<RuleCount>('BacktestRule').implement({
  description: 'How often one rule fired.',
  fields: (t) => ({
    stage: t.exposeString('stage', { description: "Its stage's name." }),
    position: t.exposeInt('position', { description: 'Counts from 1 within the stage.' }),
    reason: t.exposeString('reason', { description: "Its reason's code." }),
    effect: t.expose('effect', { type: EffectRef, description: 'What it does when it fires.' }),
    evaluated: t.exposeInt('evaluated', { description: 'How many cases reached its stage.' }),
    fired: t.exposeInt('fired', { description: 'For how many it fired.' }),
    errors: t.exposeInt('errors', { description: 'For how many it could not be evaluated.' }),
  }),
});

const ResultRef = builder.objectRef<PolicyResult>('BacktestResult').implement({
  description: 'What one policy made of the cases.',
  fields: (t) => ({
    approved: t.exposeInt('approved', { description: 'How many it approves.' }),
    declined: t.exposeInt('declined', { description: 'How many it declines.' }),
    review: t.exposeInt('review', { description: 'How many it refers or holds.' }),
    refused: t.exposeInt('refused', { description: 'How many it could not assess.' }),
    refusals: t.expose('refusals', {
      type: [RefusalRef],
      description: 'The first 100 faults of those.',
    }),
    rules: t.expose('rules', {
      type: [RuleRef],
      description: "Every rule, in the policy's order.",
    }),
    repayment: t.expose('repayment', {
      type: RepaymentRef,
      ...optional('Null where no repayment is known.'),
    }),
  }),
});

const VerdictRef = builder.objectRef<Verdict>('BacktestVerdict').implement({
  description: 'What one policy made of one case.',
  fields: (t) => ({
    outcome: t.expose('outcome', { type: OutcomeRef, description: 'Its conclusion.' }),
    score: t.field({
      type: 'Decimal',
      ...optional('The value named `score`, if it was computed.'),
      resolve: ({ score }) => score && toDecimal(score),
    }),
    reasons: t.exposeStringList('reasons', { description: "The reasons' codes." }),
  }),
});

const ChangedCaseRef = builder.objectRef<ChangedCase>('BacktestChangedCase').implement({
  description: 'A case on whose outcome the two policies differ.',
  interfaces: [PlaceRef],
  fields: (t) => ({
    before: t.expose('before', { type: VerdictRef, description: 'Under the baseline.' }),
    after: t.expose('after', { type: VerdictRef, description: 'Under the candidate.' }),
  }),
});

const MoveRef = builder.objectRef<Move>('BacktestMove').implement({
  description: 'The cases that go from one outcome to another.',
  fields: (t) => ({
    before: t.expose('before', { type: OutcomeRef, description: 'Under the baseline.' }),
    after: t.expose('after', { type: OutcomeRef, description: 'Under the candidate.' }),
    count: t.exposeInt('count', { description: 'How many.' }),
  }),
});

const ChangesRef = builder.objectRef<Changes>('BacktestChanges').implement({
  description: 'Where the candidate and the baseline differ.',
  fields: (t) => ({
    count: t.exposeInt('count', { description: 'How many cases change outcome.' }),
    moves: t.expose('moves', {
      type: [MoveRef],
      description: 'All of them by kind, most common first.',
    }),
    cases: t.expose('cases', {
      type: [ChangedCaseRef],
      description: 'The first 200 of a file, or the newest 200 applications.',
    }),
  }),
});

export const ReportRef = builder.objectRef<Report>('BacktestReport').implement({
  description: 'What a backtest found.',
  fields: (t) => ({
    rows: t.exposeInt('rows', { description: 'How many cases were read, refused ones included.' }),
    candidate: t.field({
      type: ResultRef,
      description: 'Under the policy that was tested.',
      resolve: (report) => report,
    }),
    baseline: t.expose('baseline', {
      type: ResultRef,
      ...optional(
        'Under the live version. Null for a new product, or a file that lacks a column which it needs.',
      ),
    }),
    changes: t.expose('changes', { type: ChangesRef, ...optional('Null without a baseline.') }),
    warnings: t.exposeStringList('warnings', { description: 'What a person should check.' }),
  }),
});
