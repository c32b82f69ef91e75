import { type BaseCheckpointSaver, END, START, StateGraph } from '@langchain/langgraph';
import { chainOnce, quietenChannels, Untraced, unwrapStream } from './lean.ts';
import type { NodePlan } from './plan.ts';
import { type State, UnderwritingState, type Update } from './state.ts';

export function compileGraph(plans: NodePlan[], checkpointer?: BaseCheckpointSaver) {
  const builder = new StateGraph<typeof UnderwritingState, State, Update, string>(
    UnderwritingState,
  );
  for (const { name, run, pauses } of plans)
    builder.addNode(name, pauses ? run : new Untraced(run));
  builder.addEdge(START, plans[0]?.name ?? END);
  for (const { name, targets, route } of plans) {
    if (targets.length > 1) builder.addConditionalEdges(name, new Untraced(route), targets);
    else builder.addEdge(name, targets[0] ?? END);
  }
  const graph = builder.compile({ checkpointer });
  quietenChannels(graph.channels);
  unwrapStream(graph);
  const pausing = new Set(plans.filter(({ pauses }) => pauses).map(({ name }) => name));
  for (const [name, node] of Object.entries(graph.nodes)) {
    if (!pausing.has(name)) chainOnce(node, name === START ? undefined : node.bound);
  }
  return graph;
}
