import type { GraphNode } from '#lib/api/fragments.ts';
import type { GraphView, NodeLook } from '#lib/graph/view.ts';
import type { Simulation } from './operations.ts';

const KINDS = {
  START: '',
  END: '',
  STAGE: 'Stage',
  STEP: 'Step',
  REVIEW: 'Waits',
  OUTCOME: 'Outcome',
};

/** A graph with no case on it. */
export const PLAIN_VIEW: GraphView = {
  node: ({ kind }) => ({ note: KINDS[kind], tone: kind === 'STAGE' ? 'accent' : 'neutral' }),
  edge: () => ({}),
};

function lookOf({ name, kind }: GraphNode, { path, stages }: Simulation): NodeLook {
  if (!path.includes(name)) {
    return {
      state: 'skipped',
      note: 'Not reached',
      tone: 'neutral',
      icon: 'dash',
      emphasis: 'dimmed',
    };
  }
  if (kind === 'REVIEW')
    return { state: 'waiting', note: 'Would wait', tone: 'warn', icon: 'clock' };
  const state = 'done';
  if (kind === 'OUTCOME') {
    return name === 'decline'
      ? { state, note: 'Ends here', tone: 'bad', icon: 'cross' }
      : { state, note: 'Ends here', tone: 'good', icon: 'check' };
  }
  const noted = stages
    .find((it) => it.name === name)
    ?.rules.filter(({ outcome }) => outcome !== 'PASSED');
  if (!noted?.length) return { state, note: 'No rule fired', tone: 'accent', icon: 'check' };
  const declines = noted.some((it) => it.effect === 'DECLINE' && it.outcome === 'FIRED');
  return { state, note: `${noted.length} fired`, tone: declines ? 'bad' : 'warn', icon: 'alert' };
}

export function viewOf(simulation: Simulation | null | undefined): GraphView {
  if (!simulation) return PLAIN_VIEW;
  const { path } = simulation;
  return {
    node: (node) => lookOf(node, simulation),
    edge: (from, to) => ({
      emphasis: path.some((name, at) => name === from && path[at + 1] === to) ? 'taken' : 'dimmed',
    }),
  };
}
