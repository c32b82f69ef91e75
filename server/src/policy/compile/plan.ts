import type { Expression } from '../expression/compile-expression.ts';
import type { Pricing, Stage, StageBody } from '../policy.ts';
import type { Recommendation } from '../types.ts';

export type DraftStage = Omit<Stage, 'exits' | 'whenSkipped' | 'callsWhenSkipped'>;

/** Adds what depends on the other stages: how each can end, and what skipping it must not hide. */
export function planStages(drafts: DraftStage[], pricing: Pricing | null): Stage[] {
  const needed = withTheirSources(drafts.flatMap(hardStops), drafts);
  const isOwed = (name: string) => needed.has(name) || pricing?.reads.has(name);
  return drafts.map((draft) => ({
    ...draft,
    exits: exitsOf(draft, drafts, pricing !== null),
    callsWhenSkipped: draft.call?.answers.some(({ name }) => isOwed(name)) ?? false,
    whenSkipped: {
      name: draft.name,
      values: draft.values.filter((value) => needed.has(value.name)),
      rules: hardStops(draft),
    },
  }));
}

function exitsOf(stage: DraftStage, stages: DraftStage[], prices: boolean): Recommendation[] {
  const isLast = stage === stages.at(-1);
  const endsInReview = isLast
    ? prices ||
      stages.some((other) => (other === stage || !other.stopOnReferral) && canRefer(other))
    : stage.stopOnReferral && canRefer(stage);
  const exits: Recommendation[] = [];
  if (isLast) exits.push('APPROVE');
  if (stage.rules.some((rule) => rule.effect === 'decline')) exits.push('DECLINE');
  if (endsInReview) exits.push('REVIEW');
  return exits;
}

function canRefer({ values, rules }: StageBody): boolean {
  return (
    values.some((value) => value.canFail) ||
    rules.some((rule) => rule.effect !== 'decline' || rule.canFail)
  );
}

function hardStops(stage: StageBody) {
  return stage.rules.filter((rule) => rule.blocksApproval || rule.secondApproval);
}

/** All that these read. A value reads only those above it, so one pass from the bottom will do. */
export function withTheirSources(readers: Expression[], stages: StageBody[]): Set<string> {
  const needed = new Set(readers.flatMap(({ reads }) => [...reads]));
  for (const value of stages.flatMap((stage) => stage.values).reverse()) {
    if (needed.has(value.name)) for (const name of value.reads) needed.add(name);
  }
  return needed;
}
