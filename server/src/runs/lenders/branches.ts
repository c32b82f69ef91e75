import type { LangGraphRunnableConfig } from '@langchain/langgraph';
import type { LendersGraph } from './check.ts';

/**
 * When a node throws, LangGraph drops the results of the nodes still running beside it, and the
 * next attempt would repeat their outside calls. Here the error waits until they have ended.
 */
export function letBranchesFinish(graph: LendersGraph): LendersGraph {
  /** By the checkpointer, which each segment has its own of. */
  const running = new WeakMap<object, Set<Promise<unknown>>>();

  async function amongOthers(work: Promise<unknown>, config?: LangGraphRunnableConfig) {
    const segment: object = config?.configurable?.__pregel_checkpointer ?? {};
    const tasks = running.get(segment) ?? new Set();
    running.set(segment, tasks.add(work));
    try {
      return await work;
    } catch (error) {
      await Promise.allSettled(tasks);
      throw error;
    } finally {
      tasks.delete(work);
    }
  }

  for (const node of Object.values(graph.nodes)) {
    const task = node.getNode();
    if (!task) continue;
    const waiting: typeof task = Object.create(task);
    waiting.invoke = (input, config) => amongOthers(task.invoke(input, config), config);
    node.getNode = () => waiting;
  }
  return graph;
}
