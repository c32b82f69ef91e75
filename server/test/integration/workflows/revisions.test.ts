import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { lendgraph, scratchFolder } from '../../support/process.ts';
import { newDeployment, startTestServer } from '../../support/server.ts';
import { read } from '../desk/support.ts';
import { resume, start } from './support.ts';

/** As a lender would write it, in a folder where nothing is installed. */
const moduleWith = (exported) => `
import { Annotation, interrupt, START, StateGraph } from '@langchain/langgraph';
import { defineWorkflow } from 'lendgraph';

const State = Annotation.Root({ result: Annotation<string>() });
const asking = (word: string) =>
  new StateGraph(State)
    .addNode('ask', () => ({ result: word + ' ' + interrupt('Go on?').action }))
    .addEdge(START, 'ask');
const first = defineWorkflow({ name: 'limits', graph: asking('old') });
const graph = asking('new').addNode('tell', () => ({})).addEdge('ask', 'tell');
const second = defineWorkflow({ name: 'limits', version: 2, graph });
export default ${exported};
`;

test('a waiting run ends on its own revision, or start-up says exactly why it cannot', async () => {
  const folder = scratchFolder();
  const deployment = await newDeployment();
  function settingsFor(name, exported) {
    const WORKFLOWS = join(folder, `${name}.ts`);
    writeFileSync(WORKFLOWS, moduleWith(exported));
    return { ...deployment, WORKFLOWS };
  }
  async function serve(env) {
    const server = await startTestServer({ env });
    onTestFinished(() => server.stop());
    return server;
  }

  const before = await serve(settingsFor('before', 'first'));
  const finished = await resume(before.admin, await start(before.admin, 'limits'), 'DECLINE');
  const waiting = await start(before.admin, 'limits');
  const { graph } = await read(
    before.admin,
    waiting,
    'graph { revision nodes { name } edges { to } }',
  );
  await before.stop();

  const replacing = settingsFor('replaced', 'second');
  const checked = lendgraph(['workflows', 'check'], replacing).ended;
  const replaced = await serve(replacing);
  const { missingRevisions } = await replaced.admin.query(
    '{ missingRevisions { revision problem runs { id } } }',
  );
  expect(missingRevisions).toMatchObject([
    { revision: graph.revision, runs: [{ id: waiting.id }] },
  ]);
  const [{ problem }] = missingRevisions;
  expect(problem).toContain(
    'the version went from 1 to 2; the node tell was added; the edge ask -> tell was added',
  );
  const said = `${problem} Runs: ${waiting.id}.`;
  expect(replaced.logLines.join()).toContain(said);
  expect(await checked).toMatchObject({ code: 1, stdout: expect.stringContaining(said) });
  expect((await resume(replaced.admin, waiting, 'APPROVE')).refusals).toEqual(['CONFLICT']);
  expect(await read(replaced.admin, waiting, 'status pause { actions value }')).toEqual({
    status: 'WAITING',
    pause: { actions: [], value: 'Go on?' },
  });
  expect(
    await read(replaced.admin, finished, 'state graph { revision nodes { name } edges { to } }'),
  ).toEqual({ state: { result: 'old DECLINE' }, graph });
  await replaced.stop();

  const { admin } = await serve(settingsFor('both', '[first, second]'));
  expect((await admin.query('{ missingRevisions { revision } }')).missingRevisions).toEqual([]);
  expect((await resume(admin, waiting, 'APPROVE')).state).toEqual({ result: 'old APPROVE' });
  expect((await resume(admin, await start(admin, 'limits'), 'APPROVE')).state).toEqual({
    result: 'new APPROVE',
  });
});
