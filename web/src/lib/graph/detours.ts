import type { Graph, GraphNode } from '../api/fragments.ts';
import type { PlacedNode } from './layout.ts';
import { type Box, bottom, PORT_GAP, type Route, right } from './route.ts';

const SIZE = { width: 124, height: 46 };
const SPINE_GAP = 16;

/** The nodes that few runs reach. They stand in a column beside the main flow. */
export function isAside({ name }: GraphNode): boolean {
  return name === 'await-information' || name === 'close-case';
}

/** Whether this edge sends a case from a person back through the policy. */
export function isReturn(graph: Graph, from: string, to: string): boolean {
  const kindOf = (name: string) => graph.nodes.find((node) => node.name === name)?.kind;
  if (kindOf(from) !== 'REVIEW') return false;
  // A policy begins with a call if its first stage makes one.
  const leadsToStage = () => graph.edges.some((it) => it.from === to && kindOf(it.to) === 'STAGE');
  return kindOf(to) === 'STAGE' || (kindOf(to) === 'STEP' && leadsToStage());
}

const middle = (box: Box): number => box.y + box.height / 2;

/** A wait stands level with the review, and an outcome level with the end. */
export function placeAside(aside: GraphNode[], main: PlacedNode[], spine: number): PlacedNode[] {
  return aside.flatMap((node) => {
    const peer = main.find(({ kind }) => kind === (node.kind === 'OUTCOME' ? 'END' : 'REVIEW'));
    if (!peer) return [];
    const y = middle(peer) - SIZE.height / 2;
    return { ...node, ...SIZE, x: spine + SPINE_GAP, y, row: peer.row };
  });
}

/** Detours share two tracks: the spine beside the main flow, and the middle of the side column. */
export function routeDetour(from: PlacedNode, to: PlacedNode, spine: number, gap: number): Route {
  const column = spine + SPINE_GAP + SIZE.width / 2;
  const below = bottom(from) + gap / 2;
  const route = (label: [number, number], ...points: [number, number][]): Route => ({
    label: { x: label[0], y: label[1] },
    points: points.map(([x, y]) => ({ x, y })),
  });
  const [y1, y2] = [middle(from), middle(to)];

  if (to.kind === 'STAGE' || to.kind === 'STEP') {
    const [out, back] = [y1 - PORT_GAP, y2 - PORT_GAP];
    const above = from.y - gap / 2;
    return isAside(from)
      ? route([column, above], [column, from.y], [column, back], [right(to), back])
      : route([spine, above], [right(from), out], [spine, out], [spine, back], [right(to), back]);
  }
  if (to.kind === 'END') return route([spine, y1], [from.x, y1], [right(to), y2]);
  if (isAside(from)) return route([column, to.y - gap], [column, bottom(from)], [column, to.y]);
  if (to.kind === 'OUTCOME') {
    const label: [number, number] = [(spine + column) / 2, below];
    return route(
      label,
      [right(from), y1],
      [spine, y1],
      [spine, below],
      [column, below],
      [column, to.y],
    );
  }
  return y1 === y2
    ? route([spine - SPINE_GAP, y1], [right(from), y1], [to.x, y2])
    : route([spine, y1], [right(from), y1], [spine, y1], [spine, y2], [to.x, y2]);
}
