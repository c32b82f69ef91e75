import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { entrypoint, InMemoryStore, MemorySaver, UntrackedValue } from '@langchain/langgraph';
import { expect, test } from 'vitest';
import { Annotation, START, StateGraph, StateSchema, z } from '../../../src/index.ts';
import { checkDefinition } from '../../../src/runs/lenders/check.ts';
import { loadDefinitions } from '../../../src/runs/lenders/load.ts';
import { revisionOf } from '../../../src/runs/lenders/revision.ts';
import { inputRulesOf } from '../../../src/runs/lenders/schemas.ts';
import { scratchFolder } from '../../support/process.ts';

const State = Annotation.Root({ text: Annotation() });
const nothing = () => ({});
const single = ({ state = State, name = 'a', node = nothing, options } = {}) =>
  new StateGraph(state).addNode(name, node, options).addEdge(START, name);
const check = (rest) => checkDefinition({ name: 'test', graph: single(), ...rest });

test.each([
  [{ name: 'Two Words' }, 'lower-case'],
  [{ name: 'underwriting' }, "Lendgraph's own"],
  [{ pureNodes: [] }, 'pureNodes'],
  [{ pure: ['b'] }, 'pure: "b" is no node. There are a.'],
  [{ public: ['txet'] }, 'public: "txet" is no key of the state. There are text.'],
  [{ startedBy: 'anyone' }, 'needs `input`'],
  [{ input: { text: 'string' } }, 'Zod 4'],
  [{ graph: entrypoint('main', nothing) }, 'functional API'],
  [{ graph: single().compile({ checkpointer: new MemorySaver() }) }, 'checkpointer'],
  [{ graph: single().compile({ store: new InMemoryStore() }) }, 'store'],
  [{ graph: single().compile({ interruptBefore: ['a'] }) }, 'interruptBefore'],
  [{ graph: single({ node: single().compile() }) }, 'The node "a" is a graph'],
  [{ graph: single({ options: { errorHandler: nothing } }) }, 'errorHandler'],
  [{ graph: single({ name: 'a, 1' }) }, 'needs another name'],
  [{ graph: single({ state: new StateSchema({ open: new UntrackedValue() }) }) }, 'UntrackedValue'],
  [{ graph: single({ state: Annotation.Root({ __text: Annotation() }) }) }, 'starts with __'],
])('definition %# is refused, with its cause', (rest, cause) => {
  expect(check(rest)).toEqual([expect.stringContaining(cause)]);
});

test('every faulty module is named, with its cause', async () => {
  const folder = scratchFolder();
  const sound = `import { defineWorkflow, START, StateGraph, z } from 'lendgraph';
    const graph = new StateGraph(z.object({})).addNode('a', () => ({})).addEdge(START, 'a');
    export default defineWorkflow({ name: 'twice', graph });`;
  const modules = {
    first: sound,
    second: sound,
    empty: 'export {};',
    broken: 'throw new Error("Oh no");',
  };
  for (const [name, text] of Object.entries(modules))
    writeFileSync(join(folder, `${name}.mjs`), text);
  const paths = [...Object.keys(modules), 'missing'].map((name) => join(folder, `${name}.mjs`));
  const { message } = await loadDefinitions(paths).catch((error) => error);
  expect(
    message.replaceAll(`WORKFLOWS: ${folder}/`, '').replaceAll('\n  -', '').split('\n'),
  ).toEqual([
    'second.mjs is refused. An earlier module has a workflow twice too.',
    'empty.mjs is refused. Its default export must be the result of `defineWorkflow`, or a list of them.',
    'broken.mjs is refused. It cannot be loaded. Oh no',
    'missing.mjs is refused. There is no such file.',
  ]);
});

test('a revision follows the shape, the state and the version, and nothing else', async () => {
  const forked = (names = ['b', 'c']) => {
    const graph = single().addNode('d', nothing);
    for (const name of names) graph.addNode(name, nothing).addEdge('a', name);
    return graph;
  };
  const apart = (graph) => graph.addEdge('b', 'd').addEdge('c', 'd');
  const revisions = (list) => Promise.all(list.map((rest) => revisionOf(check(rest))));
  const same = await revisions([
    { graph: apart(forked()) },
    { graph: apart(forked(['c', 'b'])).compile(), label: 'Other', pure: ['a'], public: ['text'] },
  ]);
  expect(same[0]).toBe(same[1]);
  const different = await revisions([
    {},
    { version: 2 },
    { graph: single({ name: 'b' }) },
    { graph: single({ options: { defer: true } }) },
    { graph: single({ state: Annotation.Root({ words: Annotation() }) }) },
    {
      graph: single({ state: Annotation.Root({ text: Annotation({ reducer: (a, b) => a + b }) }) }),
    },
    { graph: apart(forked()) },
    { graph: forked().addEdge(['b', 'c'], 'd') },
  ]);
  expect(new Set(different).size).toBe(different.length);
});

test.each([
  ['Zod', z.object({ text: z.string(), result: z.number() })],
  ['a StateSchema', new StateSchema({ text: z.string(), result: z.number() })],
])('with no input schema, the types of a state in %s are checked', (_, state) => {
  const { schema } = inputRulesOf(check({ graph: single({ state }) }));
  const inputs = [{ text: 'a' }, { text: 1 }, { other: 1 }];
  expect(inputs.map((input) => schema.safeParse(input).success)).toEqual([true, false, false]);
});
