import { expect, test } from 'vitest';
import { layOut } from '../../src/lib/graph/layout.ts';
import { progressOf } from '../../src/routes/(app)/runs/[id]/progress.ts';

function graphOf(text) {
  const edges = text.split(' ').map((edge) => {
    const [from, to] = edge.split('>');
    return { from, to, conditional: false };
  });
  const names = new Set(edges.flatMap(({ from, to }) => [from, to]));
  return { edges, nodes: [...names].map((name) => ({ name, label: name, kind: 'STAGE' })) };
}

const FORK = graphOf('__start__>a a>b a>c b>__end__ c>__end__');
const LOOP = graphOf('__start__>a a>b b>c c>a b>b a>__end__ c>__end__');

function statesAfter(graph, ...steps) {
  const parsed = steps
    .map((step) => step.split(' '))
    .map(([kind, node, ...next]) => ({ kind, node, next }));
  const { stateOf } = progressOf(graph, parsed);
  return ['a', 'b', 'c', '__end__'].map(stateOf).join(' ');
}

test('a branch is skipped as soon as no way leads to it', () => {
  const start = ['RUN_STARTED', 'NODE_STARTED a'];
  expect(statesAfter(FORK)).toBe('idle idle idle idle');
  expect(statesAfter(FORK, ...start)).toBe('running idle idle idle');
  expect(statesAfter(FORK, ...start, 'NODE_FINISHED a b')).toBe('done idle skipped idle');
  expect(statesAfter(LOOP, ...start, 'NODE_FINISHED a b')).toBe('done idle idle idle');
});

test('a failed node runs again on a retry, and a cancelled run leaves none working', () => {
  const failed = ['RUN_STARTED', 'NODE_STARTED a', 'RUN_FAILED a'];
  expect(statesAfter(FORK, ...failed)).toBe('failed idle idle idle');
  expect(statesAfter(FORK, ...failed, 'RESUMED a')).toBe('running idle idle idle');
  expect(statesAfter(FORK, ...failed, 'RUN_CANCELLED a')).toBe('skipped skipped skipped skipped');
});

test.for([
  ['a loop', LOOP],
  ['exits from every stage', graphOf('a>b b>c c>d a>no b>no c>no d>no b>yes c>yes d>yes')],
])('no edge crosses a node in a graph with %s', ([, graph]) => {
  const { nodes, edges } = layOut(graph, false);
  expect(edges).toHaveLength(graph.edges.length);
  for (const { path } of edges) {
    const points = [...path.matchAll(/(-?[\d.]+) (-?[\d.]+)/g)].map(([, x, y]) => [+x, +y]);
    expect(path).not.toContain('NaN');
    for (const [at, [x2, y2]] of points.slice(1).entries()) {
      const [x1, y1] = points[at];
      const isCrossed = ({ x, y, width, height }) =>
        Math.max(x1, x2) > x &&
        Math.min(x1, x2) < x + width &&
        Math.max(y1, y2) > y &&
        Math.min(y1, y2) < y + height;
      expect(nodes.filter(isCrossed)).toEqual([]);
    }
  }
});
