import { END, START } from '@langchain/langgraph';
import type { StoredNode, StoredOutline } from '@lendgraph/db';
import { shapeOf, stateKeysOf } from '../engine/shape.ts';
import type { StartableWorkflow } from './startable.ts';

export type Outline = StoredOutline & { revision: string };

export type DescribedGraph = Pick<
  StartableWorkflow,
  'workflow' | 'label' | 'version' | 'describeNode'
>;

export const END_NODES: StoredNode[] = [
  { name: START, label: 'Start', kind: 'START' },
  { name: END, label: 'End', kind: 'END' },
];

export async function outlineOf(startable: DescribedGraph): Promise<Outline> {
  const { workflow, label, version = null } = startable;
  const { revision, nodes, edges } = await shapeOf(workflow);
  return {
    revision,
    label,
    version,
    nodes: nodes.map(
      (name) =>
        END_NODES.find((it) => it.name === name) ?? { name, ...startable.describeNode(name) },
    ),
    edges,
    state: stateKeysOf(workflow.graph),
    publicState: [...workflow.publicState],
  };
}
