import {
  Annotation,
  ask,
  Command,
  defineWorkflow,
  END,
  idempotencyKey,
  interrupt,
  Send,
  START,
  StateGraph,
  z,
} from '../../../src/index.ts';

/** What the nodes did outside their state, by the id of the run. */
export const effects = new Map();

function note(config, what) {
  const id = `run_${config.configurable.thread_id}`;
  effects.set(id, [...(effects.get(id) ?? []), what]);
  return effects.get(id).filter((it) => it === what).length;
}

const State = Annotation.Root({
  trail: Annotation({ reducer: (earlier, added) => [...earlier, ...added], default: () => [] }),
  items: Annotation(),
  count: Annotation(),
  // Underwriting has keys of these names, and nothing may take these for those.
  decision: Annotation(),
  stages: Annotation(),
});

const graphOf = (nodes) => new StateGraph(State).addNode(nodes);
const mark = (word) => () => ({ trail: [word] });
const asks = (question) => () => ({ trail: [`${question} ${interrupt(question).action}`] });

const counting = () =>
  graphOf({ step: ({ count }) => ({ count: count - 1 }) })
    .addEdge(START, 'step')
    .addConditionalEdges('step', ({ count }) => (count === 0 ? END : 'step'));

const siblingFailed = new Map();
function gateOf({ configurable: { thread_id: id } }) {
  if (!siblingFailed.has(id)) siblingFailed.set(id, Promise.withResolvers());
  return siblingFailed.get(id);
}

const graphs = {
  'two-pauses': graphOf({ left: asks('left'), right: asks('right'), join: mark('join') })
    .addEdge(START, 'left')
    .addEdge(START, 'right')
    .addEdge(['left', 'right'], 'join'),
  'fan-out': graphOf({
    work(item, config) {
      if (item.asks) return { trail: [`${item.name} ${interrupt(item.name).action}`] };
      note(config, item.name);
      return { trail: [item.name] };
    },
  })
    .addNode('sum', mark('sum'), { defer: true })
    .addConditionalEdges(START, ({ items }) => items.map((item) => new Send('work', item)), [
      'work',
    ])
    .addEdge('work', 'sum'),
  'one-fails': graphOf({
    async paid(_, config) {
      note(config, 'paid');
      await gateOf(config).promise;
      for (let turns = 0; turns < 20; turns += 1) await new Promise(setImmediate);
      return { trail: ['paid'] };
    },
    flaky(_, config) {
      gateOf(config).resolve();
      if (note(config, idempotencyKey(config)) === 1) throw new Error('Not yet');
      return { trail: ['flaky'] };
    },
  })
    .addEdge(START, 'paid')
    .addEdge(START, 'flaky'),
  rewrite: new StateGraph(State)
    .addNode('write', mark('write'))
    .addNode(
      'judge',
      () => {
        const { action, value } = ask({
          question: 'Good?',
          actions: ['EDIT', 'REGENERATE'],
          text: 'A',
        });
        return new Command(action === 'EDIT' ? { update: { trail: [value] } } : { goto: 'write' });
      },
      { ends: ['write', END] },
    )
    .addEdge(START, 'write')
    .addEdge('write', 'judge'),
  form: graphOf({
    fill() {
      const responseSchema = z.object({ limit: z.int().min(1) }).refine((it) => it.limit !== 13);
      return { count: interrupt('Which limit?', { responseSchema }).limit };
    },
  }).addEdge(START, 'fill'),
  nested: graphOf({
    inner: graphOf({ a: () => ({ count: 1 }), inner: ({ count }) => ({ count: count + 1 }) })
      .addEdge(START, 'a')
      .addEdge('a', 'inner')
      .compile({ checkpointer: false }),
  }).addEdge(START, 'inner'),
};

export default [
  ...Object.entries(graphs).map(([name, graph]) => defineWorkflow({ name, graph })),
  defineWorkflow({ name: 'pure-loop', graph: counting(), pure: ['step'] }),
  defineWorkflow({ name: 'loop', graph: counting(), maxSteps: 5 }),
  defineWorkflow({
    name: 'on-a-case',
    graph: graphOf({
      imitate: () => ({ decision: { outcome: 'DECLINED', reasons: [] }, stages: [{ name: 'x' }] }),
      wait: asks('Done?'),
    })
      .addEdge(START, 'imitate')
      .addEdge('imitate', 'wait'),
    application: 'REQUIRED',
    public: ['decision', 'stages'],
    start: ({ application }) => ({ items: application }),
  }),
];
