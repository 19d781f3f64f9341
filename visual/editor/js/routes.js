// Where arcs and their costs go on the screen. It runs at every move of a dragged node.

/** @import { Edge, Pill, Point, Route } from "./types.js" */

const BUNDLE_GAP = 2; // in radii of a node
const DETOURS = [0, 2.1, -2.1, 3.9, -3.9];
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
    const bend = (place - (bundle - 1) / 2) * BUNDLE_GAP * tail.radius * (source < target ? 1 : -1);
    const curve =
      tail === head ? loop(tail, place) : bundle > 1 ? bow(tail, head, bend) : detour(tail, head, everyPill);
    const clear = (/** @type {Point} */ spot) =>
      taken.every(
        ({ x, y }) => Math.abs(x - spot.x) > 20 + 6 * costText(weight).length || Math.abs(y - spot.y) > 22,
      );
    const label = LABEL_SPOTS.map(curve).find(clear);
    if (label) taken.push(label);
    return { ...outline(curve, tail, head), label: label ?? curve(0.5), roomy: label !== undefined };
  });
}

/** A long fraction is cut short; the table has all of it. @param {string} cost */
export function costText(cost) {
  return cost.replace(/^(\d+\.\d{4})\d{3,}$/, "$1…");
}

/**
 * How far a point is outside a node's rim; inside, it is negative.
 * @param {Pill} pill
 * @param {Point} point
 */
export function gapTo(pill, { x, y }) {
  return (
    Math.hypot(Math.max(0, Math.abs(x - pill.x) - pill.width / 2 + pill.radius), y - pill.y) - pill.radius
  );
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

/** @type {(node: Pill, place: number) => Curve} */
function loop({ x, y, radius }, place) {
  const size = radius * (1.5 + 0.7 * place);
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
  const curves = DETOURS.map((bend) => bow(tail, head, bend * tail.radius));
  const clear = (/** @type {Point} */ point) => others.every((pill) => gapTo(pill, point) > pill.radius / 4);
  return curves.find((curve) => SAMPLES.every((t) => clear(curve(t)))) ?? curves[0];
}

/** @type {(curve: Curve, tail: Pill, head: Pill) => { line: string, arrow: string }} */
function outline(curve, tail, head) {
  const [start, end] = [rim(curve, tail, 0), rim(curve, head, 1)];
  const points = [0, ...SAMPLES, 1].map((share) => curve(start + share * (end - start)));
  const [tip, behind] = [curve(end), curve(end - 0.03)];
  const angle = Math.atan2(behind.y - tip.y, behind.x - tip.x);
  const barbs = [angle - 0.36, angle + 0.36].map((way) => ({
    x: tip.x + (4 + head.radius / 2) * Math.cos(way),
    y: tip.y + (4 + head.radius / 2) * Math.sin(way),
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
