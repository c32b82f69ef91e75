import { expect, test } from 'vitest';
import { compileGraph } from '../../../src/workflows/underwriting/compile.ts';

const graphOf = (run) => compileGraph([{ name: 'only', run, targets: [] }]);

test('the trimmed graph gives its state, and the error of a node', async () => {
  expect(await graphOf(() => ({ summaryText: 'Done' })).invoke({})).toMatchObject({
    summaryText: 'Done',
  });
  await expect(graphOf(() => Promise.reject(new Error('No'))).invoke({})).rejects.toThrow('No');
});

test('the trimmed graph gives up on a node that never returns', async () => {
  const timeout = new AbortController();
  const graph = graphOf(() => new Promise(() => setImmediate(() => timeout.abort())));
  await expect(graph.invoke({}, { signal: timeout.signal })).rejects.toThrow('Abort');
});
