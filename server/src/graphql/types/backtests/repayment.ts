import type { CutOff, Repaid, Repayment, ScoreBand } from '../../../backtests/report/types.ts';
import { builder } from '../../builder.ts';
import { optional } from './optional.ts';

const RepaidRef = builder.interfaceRef<Repaid>('BacktestLoans').implement({
  description: 'Loans whose repayment is known.',
  fields: (t) => ({
    known: t.exposeInt('known', { description: 'How many have a known repayment.' }),
    bad: t.exposeInt('bad', { description: 'How many of those went bad.' }),
    badRate: t.exposeFloat('badRate', optional('Their share, from 0 to 1. Null if none is known.')),
  }),
});

const ApprovedRef = builder.objectRef<Repaid>('BacktestApprovedLoans').implement({
  description: 'The loans that the policy approves without a review.',
  interfaces: [RepaidRef],
});

const BandRef = builder.objectRef<ScoreBand>('BacktestScoreBand').implement({
  description: 'About a tenth of the loans, by score. Equal scores stay in one band.',
  interfaces: [RepaidRef],
  fields: (t) => ({
    from: t.exposeFloat('from', { description: 'The lowest score in it.' }),
    to: t.exposeFloat('to', { description: 'The highest score in it.' }),
  }),
});

const CutOffRef = builder.objectRef<CutOff>('BacktestCutOff').implement({
  description: 'What approving on the score alone would give: a point of the chart.',
  interfaces: [RepaidRef],
  fields: (t) => ({
    score: t.exposeFloat('score', { description: 'This score and every safer one is approved.' }),
    approved: t.exposeInt('approved', { description: 'How many cases that approves.' }),
    approvalRate: t.exposeFloat('approvalRate', {
      description: 'Their share of the cases with a score.',
    }),
  }),
});

export const RepaymentRef = builder.objectRef<Repayment>('BacktestRepayment').implement({
  description: "A policy's results against what became of the loans.",
  interfaces: [RepaidRef],
  fields: (t) => ({
    note: t.exposeString('note', {
      description: 'What the figures do not show. Display it with them.',
    }),
    lowerIsSafer: t.exposeBoolean('lowerIsSafer', {
      description: 'Whether a lower score was taken as safer.',
    }),
    unscored: t.exposeInt('unscored', {
      description: 'Known loans with no score, which AUC, KS and bands leave out.',
    }),
    auc: t.exposeFloat(
      'auc',
      optional(
        'The chance that a good loan scores safer than a bad one, with ties as half. Null without both.',
      ),
    ),
    ks: t.exposeFloat(
      'ks',
      optional(
        'The widest gap between the score distributions of good and bad loans, from 0 to 1.',
      ),
    ),
    amongApproved: t.expose('amongApproved', {
      type: ApprovedRef,
      description: 'How the approved ones did.',
    }),
    bands: t.expose('bands', { type: [BandRef], description: 'Up to 10, riskiest first.' }),
    cutOffs: t.expose('cutOffs', { type: [CutOffRef], description: 'Up to 100, strictest first.' }),
  }),
});
