import type { Point } from '@dagrejs/dagre';

export interface Box extends Point {
  width: number;
  height: number;
}

export interface Route {
  points: Point[];
  label: Point;
}

const CORNER_RADIUS = 9;
/** How far from a node's corner an edge may meet it. */
const INSET = 12;
/** Between the edges that meet one side of a node. */
export const PORT_GAP = 11;

export const right = (box: Box): number => box.x + box.width;
export const bottom = (box: Box): number => box.y + box.height;

/** The place on a node's top or bottom that is nearest to `x`. */
function port(box: Box, x: number): number {
  return Math.max(box.x + INSET, Math.min(x, right(box) - INSET));
}

/** To the next row: straight down where the nodes overlap, else with a step sideways. */
export function routeDown(source: Box, target: Box): Route {
  const x = (Math.max(source.x, target.x) + Math.min(right(source), right(target))) / 2;
  const y = (bottom(source) + target.y) / 2 - 2;
  const [from, to] = [port(source, x), port(target, x)];
  return {
    points: [
      { x: from, y: bottom(source) },
      ...(from === to
        ? []
        : [
            { x: from, y },
            { x: to, y },
          ]),
      { x: to, y: target.y },
    ],
    label: { x: (from + to) / 2, y },
  };
}

/** Past other rows, along a lane at `x` that is clear of their nodes. */
export function routeAround(
  source: Box,
  target: Box,
  x: number,
  gap: number,
  isAlone: boolean,
): Route {
  const below = bottom(source) + gap / 2 - 2;
  const above = target.y - gap / 2;
  const middle = source.y + source.height / 2 + PORT_GAP;
  const [from, to] = [port(source, x), port(target, x)];
  const leaving = isAlone
    ? [
        { x: x < source.x ? source.x : right(source), y: middle },
        { x, y: middle },
      ]
    : [
        { x: from, y: bottom(source) },
        { x: from, y: below },
        { x, y: below },
      ];
  const entering =
    to === x
      ? []
      : [
          { x, y: above },
          { x: to, y: above },
        ];
  return { points: [...leaving, ...entering, { x: to, y: target.y }], label: { x, y: below } };
}

function towards(from: Point, to: Point, distance = CORNER_RADIUS): string {
  const length = Math.hypot(to.x - from.x, to.y - from.y);
  const share = Math.min(0.5, distance / length);
  return `${from.x + (to.x - from.x) * share} ${from.y + (to.y - from.y) * share}`;
}

/** The SVG transform that puts a downward arrowhead at the end of these points. */
export function toTip(points: Point[]): string {
  const [before = { x: 0, y: 0 }, end = before] = points.slice(-2);
  return `translate(${end.x} ${end.y}) rotate(${90 * Math.sign(before.x - end.x)})`;
}

/** An SVG path with round corners. It stops short of its last point, where the arrowhead is. */
export function toPath(points: Point[]): string {
  const parts = points.map((point, at) => {
    const [before, after] = [points[at - 1], points[at + 1]];
    if (!before) return `M${point.x} ${point.y}`;
    if (!after) return `L${towards(point, before, 5)}`;
    return `L${towards(point, before)}Q${point.x} ${point.y} ${towards(point, after)}`;
  });
  return parts.join('');
}
