import { Graph as Dagre, layout, type Point } from '@dagrejs/dagre';
import type { Graph, GraphNode } from '../api/fragments.ts';
import { isAside, isReturn, placeAside, routeDetour } from './detours.ts';
import { type Box, type Route, right, routeAround, routeDown, toPath, toTip } from './route.ts';

export interface PlacedNode extends GraphNode, Box {
  row: number;
}

export interface PlacedEdge {
  from: string;
  to: string;
  conditional: boolean;
  /** Off the main flow, and so drawn faintly until it is taken. */
  isDetour: boolean;
  path: string;
  label: Point;
  tip: string;
}

export interface Layout {
  /** From top to bottom, which is also the order for the keyboard. */
  nodes: PlacedNode[];
  edges: PlacedEdge[];
  /** The x of its middle. The main flow runs down x = 0. */
  centre: number;
  width: number;
  height: number;
}

const STEP = { width: 164, height: 46 };
const OUTCOME = { width: 136, height: 46 };
const TERMINAL = { width: 72, height: 24 };
const NODE_GAP = 20;
const MARGIN = 14;

export const edgeKey = (from: string, to: string): string => `${from}>${to}`;
export const isTerminal = ({ kind }: GraphNode): boolean => kind === 'START' || kind === 'END';
const sizeOf = (node: GraphNode) =>
  isTerminal(node) ? TERMINAL : node.kind === 'OUTCOME' ? OUTCOME : STEP;

/** Dagre chooses the rows and their order. Each row is then centred, so that the stages line up. */
function placeNodes(graph: Graph, rowGap: number): PlacedNode[] {
  const dagre = new Dagre();
  dagre.setGraph({ ranksep: rowGap, marginy: MARGIN });
  for (const node of graph.nodes) dagre.setNode(node.name, { ...sizeOf(node) });
  for (const { from, to } of graph.edges) dagre.setEdge(from, to, {});
  layout(dagre);
  const centre = ({ name }: GraphNode): Point => dagre.node(name);
  const ordered = graph.nodes.toSorted(
    (a, b) => centre(a).y - centre(b).y || centre(a).x - centre(b).x,
  );
  return [...Map.groupBy(ordered, (node) => centre(node).y)].flatMap(([y, nodes], row) => {
    let x = (NODE_GAP - nodes.reduce((sum, node) => sum + sizeOf(node).width + NODE_GAP, 0)) / 2;
    return nodes.map((node) => {
      const { width, height } = sizeOf(node);
      const placed = { ...node, x, y: y - height / 2, width, height, row };
      x += width + NODE_GAP;
      return placed;
    });
  });
}

export function layOut(graph: Graph, hasEdgeLabels: boolean): Layout {
  const [rowGap, laneGap] = hasEdgeLabels ? [50, 28] : [36, 15];
  const aside = graph.nodes.filter(isAside);
  const { main = [], detours = [] } = Object.groupBy(graph.edges, (edge) =>
    isReturn(graph, edge.from, edge.to) ||
    aside.some(({ name }) => name === edge.from || name === edge.to)
      ? 'detours'
      : 'main',
  );
  const nodes = placeNodes(
    { ...graph, nodes: graph.nodes.filter((node) => !isAside(node)), edges: main },
    rowGap,
  );
  const lanes: { x: number; first: number; last: number }[] = [];

  /** An edge that passes rows takes the first free lane on its target's side. */
  function route(source: PlacedNode, target: PlacedNode): Route {
    if (target.row === source.row + 1) return routeDown(source, target);
    const [first, last] = [Math.min(source.row, target.row), Math.max(source.row, target.row)];
    const isForward = target.row > source.row;
    const passed = nodes.filter(
      ({ row }) => row >= first && (isForward ? row < last : row <= last),
    );
    const side = target.x + target.width / 2 <= 0 ? -1 : 1;
    const inner = lanes.filter((it) => it.x * side > 0 && it.first < last && it.last > first);
    const clear = Math.max(...passed.map(right), ...inner.map((it) => it.x * side));
    const x = side * (clear + laneGap);
    lanes.push({ x, first, last });
    const isAlone = nodes.every((node) => node === source || node.row !== source.row);
    return routeAround(source, target, x, rowGap, isAlone);
  }

  const edges = withEnds(main, nodes)
    // Short edges take the inner lanes, so that long ones do not cross them.
    .sort((a, b) => a.span - b.span)
    .map(({ edge, source, target }) => drawn(edge, route(source, target), false));

  const spine = Math.max(STEP.width / 2, ...lanes.map(({ x }) => x)) + laneGap;
  const all = [...nodes, ...placeAside(aside, nodes, spine)].sort((a, b) => a.row - b.row);
  const faint = withEnds(detours, all).map(({ edge, source, target }) =>
    drawn(edge, routeDetour(source, target, spine, rowGap), true),
  );

  const xs = [...all.flatMap((node) => [node.x, right(node)]), ...lanes.map(({ x }) => x)];
  const [least, most] = [Math.min(...xs), Math.max(...xs)];
  return {
    nodes: all,
    edges: [...faint, ...edges],
    centre: (least + most) / 2,
    width: most - least + 2 * MARGIN,
    height: Math.max(...all.map((node) => node.y + node.height)) + MARGIN + 6,
  };
}

function withEnds(edges: Graph['edges'], nodes: PlacedNode[]) {
  return edges.flatMap((edge) => {
    const [source, target] = [edge.from, edge.to].map((name) =>
      nodes.find((it) => it.name === name),
    );
    return source && target
      ? [{ edge, source, target, span: Math.abs(target.row - source.row) }]
      : [];
  });
}

function drawn(edge: Graph['edges'][number], route: Route, isDetour: boolean): PlacedEdge {
  const { points, label } = route;
  return { ...edge, isDetour, path: toPath(points), label, tip: toTip(points) };
}
