import { expect, test } from 'vitest';
import { layOut } from '../../src/lib/graph/layout.ts';
import { progressOf } from '../../src/routes/(app)/runs/[id]/progress.ts';

const KINDS = {
  __start__: 'START',
  __end__: 'END',
  review: 'REVIEW',
  second: 'REVIEW',
  'await-information': 'REVIEW',
  yes: 'OUTCOME',
  no: 'OUTCOME',
  'close-case': 'OUTCOME',
};

function graphOf(text) {
  const edges = text.split(' ').map((edge) => {
    const [from, to] = edge.split('>');
    return { from, to, conditional: false };
  });
  const names = new Set(edges.flatMap(({ from, to }) => [from, to]));
  return {
    edges,
    nodes: [...names].map((name) => ({ name, label: name, kind: KINDS[name] ?? 'STAGE' })),
  };
}

const FORK = graphOf('__start__>a a>b a>c b>__end__ c>__end__');
const LOOP = graphOf('__start__>a a>b b>c c>a b>b a>__end__ c>__end__');

const answers = (from) =>
  ['a', 'yes', 'no', 'await-information', 'close-case'].map((to) => `${from}>${to}`).join(' ');
const DESK = graphOf(
  `__start__>a a>b a>no a>review b>yes b>no b>review review>second ${answers('review')} ${answers('second')} ` +
    'await-information>a await-information>close-case yes>__end__ no>__end__ close-case>__end__',
);

function progressAfter(graph, ...steps) {
  const parsed = steps
    .map((step) => step.split(' '))
    .map(([kind, node, ...next]) => ({ kind, node, next }));
  return progressOf(graph, parsed);
}

function statesAfter(graph, ...steps) {
  const { stateOf } = progressAfter(graph, ...steps);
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

test('a way back does not hide a skipped stage, and a second pass outdates the first', () => {
  const early = ['RUN_STARTED', 'NODE_FINISHED a review', 'PAUSED review'];
  expect(progressAfter(DESK, ...early).stateOf('b')).toBe('skipped');
  expect(progressAfter(DESK, ...early, 'NODE_FINISHED review a').stateOf('b')).toBe('idle');
  const asked = progressAfter(DESK, ...early, 'NODE_FINISHED review await-information');
  expect(asked.stateOf('yes')).toBe('idle');

  const twice = [
    'RUN_STARTED',
    'NODE_FINISHED a b',
    'NODE_FINISHED b review',
    'NODE_FINISHED review a',
    ...early.slice(1),
  ];
  const { stateOf, visitsOf, isOutdated } = progressAfter(DESK, ...twice);
  expect(['a', 'b', 'review'].map((it) => [stateOf(it), visitsOf(it), isOutdated(it)])).toEqual([
    ['done', 2, false],
    ['done', 1, true],
    ['waiting', 2, false],
  ]);
  expect(progressAfter(DESK, ...twice, 'RUN_CANCELLED review').stateOf('review')).toBe('done');
});

test.for([
  ['the ways back of the desk', DESK],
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
