import type { Graph } from '#lib/api/fragments.ts';
import type { Tone } from '#lib/format/status.ts';
import { humanize } from '#lib/format/words.ts';
import type { Transition } from './operations.ts';

const ANSWERS: Record<string, { verb: string; tone: Tone }> = {
  APPROVE: { verb: 'approved', tone: 'good' },
  COUNTEROFFER: { verb: 'made a counteroffer', tone: 'warn' },
  DECLINE: { verb: 'declined', tone: 'bad' },
  REQUEST_INFORMATION: { verb: 'asked for information', tone: 'warn' },
  CORRECT: { verb: 'corrected the fields', tone: 'accent' },
  REASSESS: { verb: 'had the policy run again', tone: 'accent' },
  CLEAR_MATCH: { verb: 'cleared the sanctions match', tone: 'accent' },
  CONFIRM_MATCH: { verb: 'confirmed the sanctions match', tone: 'bad' },
  EDIT: { verb: 'edited the text', tone: 'accent' },
  REGENERATE: { verb: 'had it written again', tone: 'accent' },
  SUPPLY_INFORMATION: { verb: 'supplied information', tone: 'accent' },
  WITHDRAW: { verb: 'withdrew the case', tone: 'neutral' },
};

export function labelOf(graph: Graph, name: string | null): string {
  return graph.nodes.find((node) => node.name === name)?.label ?? humanize(name ?? 'the run');
}

/** A transition as a short sentence. A partner's has no actor and no action. */
export function narrate(
  graph: Graph,
  transition: Transition,
  isRevisit = false,
): { text: string; tone: Tone } {
  const { kind, actor, action } = transition;
  const node = labelOf(graph, transition.node);
  switch (kind) {
    case 'RUN_STARTED':
      return { text: actor ? `${actor.name} started the run` : 'Run started', tone: 'accent' };
    case 'NODE_STARTED':
      return { text: `${node} started${isRevisit ? ' again' : ''}`, tone: 'neutral' };
    case 'NODE_FINISHED':
      return { text: `${node} finished`, tone: 'accent' };
    case 'PAUSED':
      if (transition.node === 'await-information')
        return { text: 'Paused for the information', tone: 'warn' };
      return { text: `${node} paused for a person`, tone: 'warn' };
    case 'RESUMED': {
      if (action === 'EXPIRE')
        return { text: 'The information did not come in time', tone: 'warn' };
      if (action === 'REASSESS' && !actor)
        return { text: 'The required documents came, so the policy runs again', tone: 'accent' };
      if (!actor)
        return {
          text: transition.message ? 'The lender asked for information' : 'Run resumed',
          tone: 'accent',
        };
      if (!action) return { text: `${actor.name} retried the run`, tone: 'accent' };
      const { verb = `answered: ${humanize(action)}`, tone = 'accent' } = ANSWERS[action] ?? {};
      return { text: `${actor.name} ${verb}`, tone };
    }
    case 'RUN_COMPLETED':
      return { text: 'Run completed', tone: 'accent' };
    case 'RUN_FAILED':
      return { text: `Failed at ${node}`, tone: 'bad' };
    case 'RUN_CANCELLED':
      return { text: actor ? `${actor.name} cancelled the run` : 'Run cancelled', tone: 'neutral' };
  }
}

/** Whether a person answered a pause with it, or ended the run. */
export function isAnswer({ kind, action }: Transition): boolean {
  return (kind === 'RESUMED' && action !== null) || kind === 'RUN_CANCELLED';
}
