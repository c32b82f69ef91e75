import { defineWorkflow, END, idempotencyKey, START, StateGraph, StateSchema, z } from 'lendgraph';

const input = z.object({ url: z.string(), throws: z.boolean().optional() });

async function call({ url, throws }, config) {
  if (throws) throw new Error('This run always throws');
  const response = await fetch(url, { headers: { 'idempotency-key': idempotencyKey(config) } });
  return { answer: await response.text() };
}

export default defineWorkflow({
  name: 'calls-outside',
  description: 'Makes one outside call.',
  graph: new StateGraph(new StateSchema({ ...input.shape, answer: z.string().optional() }))
    .addNode('call', call)
    .addEdge(START, 'call')
    .addEdge('call', END),
  input,
});
