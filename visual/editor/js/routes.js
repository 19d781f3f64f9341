// Where arcs and their costs go on the screen. It runs at every move of a dragged node.

/** @import { Edge, Pill, Point, Route } from "./types.js" */

export const RADIUS = 18;
const BUNDLE_GAP = 36;
const DETOURS = [0, 38, -38, 70, -70];
const LABEL_SPOTS = [0.5, 0.38, 0.62, 0.28, 0.72];
const SAMPLES = Array.from({ length: 23 }, (_, step) => (step + 1) / 24);

/** @typedef {(t: number) => Point} Curve */

/**
 * @param {Edge[]} edges
 * @param {Map<string, Pill>} pills
 * @returns {Route[]}
 */
export function routeArcs(edges, pills) {
  const pairs = edges.map(({ source, target }) => JSON.stringify([source, target].sort()));
  const everyPill = [...pills.values()];
  /** @type {Point[]} */
  const taken = [...everyPill];
  return edges.map(({ source, target, weight }, index) => {
    const [tail, head] = /** @type {Pill[]} */ ([pills.get(source), pills.get(target)]);
    const place = pairs.slice(0, index).filter((pair) => pair === pairs[index]).length;
    const bundle = pairs.filter((pair) => pair === pairs[index]).length;
    const bend = (place - (bundle - 1) / 2) * BUNDLE_GAP * (source < target ? 1 : -1);
    const curve =
      tail === head ? loop(tail, place) : bundle > 1 ? bow(tail, head, bend) : detour(tail, head, everyPill);
    const clear = (/** @type {Point} */ spot) =>
      taken.every(({ x, y }) => Math.abs(x - spot.x) > 20 + 6 * weight.length || Math.abs(y - spot.y) > 22);
    const label = LABEL_SPOTS.map(curve).find(clear) ?? curve(0.5);
    taken.push(label);
    return { ...outline(curve, tail, head), label };
  });
}

/**
 * How far a point is outside a node's rim; inside, it is negative.
 * @param {Pill} pill
 * @param {Point} point
 */
export function gapTo(pill, { x, y }) {
  return Math.hypot(Math.max(0, Math.abs(x - pill.x) - pill.width / 2 + RADIUS), y - pill.y) - RADIUS;
}

/** @type {(tail: Point, head: Point, bend: number) => Curve} */
function bow(tail, head, bend) {
  const [dx, dy] = [head.x - tail.x, head.y - tail.y];
  const length = Math.hypot(dx, dy) || 1;
  return (t) => {
    const aside = (4 * t * (1 - t) * bend) / length;
    return { x: tail.x + t * dx + aside * dy, y: tail.y + t * dy - aside * dx };
  };
}

/** @type {(node: Point, place: number) => Curve} */
function loop({ x, y }, place) {
  const size = 26 + 13 * place;
  return (t) => ({
    x: x - 0.75 * size * Math.sin(2 * Math.PI * t),
    y: y + size * (1 - Math.cos(2 * Math.PI * t)),
  });
}

/**
 * The straightest curve that passes through no other node.
 * @type {(tail: Pill, head: Pill, pills: Pill[]) => Curve}
 */
function detour(tail, head, pills) {
  const others = pills.filter((pill) => pill !== tail && pill !== head);
  const curves = DETOURS.map((bend) => bow(tail, head, bend));
  const clear = (/** @type {Point} */ point) => others.every((pill) => gapTo(pill, point) > 5);
  return curves.find((curve) => SAMPLES.every((t) => clear(curve(t)))) ?? curves[0];
}

/** @type {(curve: Curve, tail: Pill, head: Pill) => { line: string, arrow: string }} */
function outline(curve, tail, head) {
  const [start, end] = [rim(curve, tail, 0), rim(curve, head, 1)];
  const points = [0, ...SAMPLES, 1].map((share) => curve(start + share * (end - start)));
  const [tip, behind] = [curve(end), curve(end - 0.03)];
  const angle = Math.atan2(behind.y - tip.y, behind.x - tip.x);
  const barbs = [angle - 0.36, angle + 0.36].map((way) => ({
    x: tip.x + 13 * Math.cos(way),
    y: tip.y + 13 * Math.sin(way),
  }));
  return { line: pathThrough(points), arrow: `${pathThrough([tip, ...barbs])}z` };
}

/**
 * Where the curve leaves the node at one of its ends, by bisection.
 * @type {(curve: Curve, pill: Pill, end: number) => number}
 */
function rim(curve, pill, end) {
  let [inside, outside] = [end, 0.5];
  for (let round = 0; round < 10; round++) {
    const middle = (inside + outside) / 2;
    if (gapTo(pill, curve(middle)) < 1) inside = middle;
    else outside = middle;
  }
  return outside;
}

/** @param {Point[]} points */
export function pathThrough(points) {
  return `M${points.map(({ x, y }) => `${x.toFixed(1)} ${y.toFixed(1)}`).join("L")}`;
}
