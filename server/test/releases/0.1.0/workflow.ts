// A workflow of a lender's own. Start the server with WORKFLOWS=server/examples/customer-messages.ts
import { ask, defineWorkflow, END, START, StateGraph, StateSchema, z } from 'lendgraph';

/** The first that a message mentions is its topic. */
const TOPICS = {
  fraud: /fraud/i,
  chargeback: /charge[\s-]?back|charged[\s-]back/i,
  refund: /refund/i,
};

const State = new StateSchema({
  message: z.string(),
  topic: z.string().optional(),
  outcome: z.enum(['approved', 'declined']).optional(),
});
type State = typeof State.State;

function sort({ message }: State): Partial<State> {
  const [topic] = Object.entries(TOPICS).find(([, words]) => words.test(message)) ?? ['general'];
  return { topic };
}

function escalate({ message, topic }: State): Partial<State> {
  const { action } = ask({ question: `This message mentions ${topic}. Approve it?`, message });
  return { outcome: action === 'APPROVE' ? 'approved' : 'declined' };
}

const graph = new StateGraph(State)
  .addNode('sort', sort)
  .addNode('escalate', escalate)
  .addNode('approve', () => ({ outcome: 'approved' as const }))
  .addEdge(START, 'sort')
  .addConditionalEdges('sort', ({ topic }) => (topic === 'general' ? 'approve' : 'escalate'), [
    'approve',
    'escalate',
  ])
  .addEdge('escalate', END)
  .addEdge('approve', END);

export default defineWorkflow({
  name: 'customer-messages',
  description:
    'Sends a message about a refund, a chargeback or fraud to a person, and approves the rest.',
  graph,
  input: z.object({ message: z.string().trim().min(1).max(10_000) }),
  startedBy: 'anyone',
  pure: ['sort', 'escalate', 'approve'],
  // The message is the customer's own words, so it stays encrypted.
  public: ['topic', 'outcome'],
});
