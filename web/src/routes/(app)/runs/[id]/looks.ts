import type { GraphNode } from '#lib/api/fragments.ts';
import { formatDuration } from '#lib/format/times.ts';
import type { EdgeLook, NodeLook } from '#lib/graph/view.ts';
import { callIn, isCall } from './calls/record.ts';
import type { Transition } from './operations.ts';
import type { NodeState, Progress } from './progress.ts';

const LOOKS: Record<NodeState, NodeLook> = {
  idle: { note: 'Not reached', tone: 'neutral', icon: 'circle' },
  running: { note: 'Running', tone: 'accent', icon: 'play', emphasis: 'active' },
  waiting: { note: 'Waiting', tone: 'warn', icon: 'clock', emphasis: 'active' },
  done: { note: 'Done', tone: 'accent', icon: 'check' },
  skipped: { note: 'Skipped', tone: 'neutral', icon: 'dash', emphasis: 'dimmed' },
  failed: { note: 'Failed', tone: 'bad', icon: 'alert', emphasis: 'active' },
};

function finishOf(transitions: Transition[], node: string): Transition | undefined {
  return transitions.findLast((it) => it.kind === 'NODE_FINISHED' && it.node === node);
}

export function notedRules(finish: Transition | undefined) {
  return finish?.stage?.rules.filter(({ outcome }) => outcome !== 'PASSED') ?? [];
}

/** The transitions of each visit to a node, oldest first. A visit ends when the node finishes. */
export function visitsTo(transitions: Transition[], node: string): Transition[][] {
  const visits: Transition[][] = [];
  for (const transition of transitions.filter((it) => it.node === node)) {
    const last = visits.at(-1);
    if (last && last.at(-1)?.kind !== 'NODE_FINISHED') last.push(transition);
    else visits.push([transition]);
  }
  return visits;
}

export function lookOfNode(
  node: GraphNode,
  progress: Progress,
  transitions: Transition[],
): NodeLook {
  const state = progress.stateOf(node.name);
  if (state !== 'done') return LOOKS[state];
  // What it found then says nothing of the fields as they are now.
  if (progress.isOutdated(node.name))
    return { note: 'Done earlier', tone: 'neutral', icon: 'check' };
  const finish = finishOf(transitions, node.name);
  const noted = notedRules(finish);
  if (noted.length > 0) {
    const declines = noted.some((it) => it.effect === 'DECLINE' && it.outcome === 'FIRED');
    return { note: `Done · ${noted.length} fired`, tone: declines ? 'bad' : 'warn', icon: 'alert' };
  }
  if (isCall(node) && callIn(node, finish?.changes)?.problem)
    return { note: 'No answer', tone: 'warn', icon: 'alert' };
  const durationMs = finish?.durationMs ?? null;
  const note = durationMs === null ? 'Done' : `Done · ${formatDuration(durationMs)}`;
  if (node.kind !== 'OUTCOME' || node.name === 'close-case') return { ...LOOKS.done, note };
  if (node.name === 'make-counteroffer') return { note, tone: 'warn', icon: 'check' };
  return node.name === 'decline'
    ? { note, tone: 'bad', icon: 'cross' }
    : { note, tone: 'good', icon: 'check' };
}

export function lookOfEdge(progress: Progress, from: string, to: string): EdgeLook {
  if (progress.isTaken(from, to)) return { emphasis: 'taken' };
  const isPassedBy = ['done', 'skipped'].includes(progress.stateOf(from));
  return isPassedBy ? { emphasis: 'dimmed' } : {};
}
