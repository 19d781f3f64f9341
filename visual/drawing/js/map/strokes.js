// The lines of a network at one step: which there are, how each runs, and which ranked routes take it.

import { bow, boxAround, boxAt, holds, inset, meet, moved, pointsOn, reversed, rimGap } from "../geometry.js";
import { shownRanks } from "../style.js";

const BUNDLE = 34; // between the control points of lines that join the same two nodes
const DETOURS = [0, 30, -30, 55, -55, 85, -85, 120, -120, 170, -170];
const CLEARANCE = 12;
export const SALIENCE = [
  "plain",
  "copy",
  "removed",
  "pointer",
  "tree",
  "ranked",
  "candidate",
  "compared",
  "discarded",
];

/**
 * One line: an arc, an edge, or both directions of an edge.
 * @typedef {object} Stroke
 * @property {ArcData} arc The direction that matters more at this step.
 * @property {Look} look
 * @property {Look} [back] The look of the other direction.
 * @property {boolean} hasArrow
 * @property {Spot} tail
 * @property {Spot} head
 * @property {Curve} curve From centre to centre.
 * @property {{ slot: number, rank: number }[]} routes
 * @property {boolean} [isAgainst] Whether its first route runs from head to tail.
 */

/**
 * @param {Brief} brief
 * @param {ArcData[]} arcs Those to draw, if they are on stage.
 * @param {Map<number, Spot>} spots
 * @param {Box} box
 * @returns {Stroke[]}
 */
export function strokesOf(brief, arcs, spots, box) {
  /** @type {Stroke[]} */
  const strokes = [];
  for (const arc of arcs) {
    const [look, tail, head] = [brief.look(arc.slot), spots.get(arc.tail), spots.get(arc.head)];
    if (!look || !tail || !head) continue;
    const back = brief.look(arc.twin ?? -1) ?? undefined;
    const lead = back ? salience(brief, arc.slot) - salience(brief, arc.twin ?? -1) : 0;
    if (back && (lead < 0 || (!lead && arc.slot > (arc.twin ?? 0)))) continue;
    const curve = bow([tail.x, tail.y], [head.x, head.y], 0);
    strokes.push({
      arc,
      look,
      back,
      hasArrow: arc.directed && (!back || lead > 0),
      tail,
      head,
      curve,
      routes: [],
    });
  }
  bend(
    strokes,
    [...spots.values()].filter((spot) => spot.isPill),
    box,
  );
  return strokes;
}

/** @type {(brief: Brief, slot: number) => number} */
function salience({ look, asked, lit }, slot) {
  const { role, glow, tag } = /** @type {Look} */ (look(slot));
  return (
    SALIENCE.indexOf(role) + (glow || tag ? 10 : 0) + (lit.has(slot) ? 20 : 0) + (asked.has(slot) ? 40 : 0)
  );
}

/**
 * Parts the lines that join the same nodes, and bends each as little as keeps it off the pills in its way.
 * @type {(strokes: Stroke[], pills: Spot[], box: Box) => void}
 */
function bend(strokes, pills, box) {
  /** @type {Map<number, Stroke[]>} */
  const bundles = new Map();
  for (const stroke of strokes) {
    const { tail, head } = stroke.arc;
    const pair = Math.min(tail, head) * 2 ** 24 + Math.max(tail, head);
    bundles.get(pair)?.push(stroke) ?? bundles.set(pair, [stroke]);
  }
  const room = inset(box, 4);
  for (const bundle of bundles.values()) {
    const isForward = (/** @type {Stroke} */ { arc }) => arc.tail < arc.head;
    const [one, other] = isForward(bundle[0])
      ? [bundle[0].tail, bundle[0].head]
      : [bundle[0].head, bundle[0].tail];
    /** @type {(curve: Curve) => number} */
    const faults = (curve) => {
      let count = 0;
      const reach = inset(boxAround(curve), -CLEARANCE);
      const near = pills.filter(
        (pill) =>
          pill !== one && pill !== other && meet(reach, boxAt(pill.x, pill.y, pill.width, pill.height)),
      );
      for (const point of pointsOn(curve, 10)) {
        if (!holds(room, point)) count += 3;
        for (const pill of near) if (rimGap(pill, point) < CLEARANCE) count++;
      }
      return count;
    };
    if (one === other) {
      bundle.forEach((stroke, lane) => (stroke.curve = loop(one, lane, faults, strokes)));
      continue;
    }
    if (bundle.length === 1 && !pills.length) continue;
    const spacing = Math.min(BUNDLE, Math.hypot(other.x - one.x, other.y - one.y) / 5, 200 / bundle.length);
    /** @type {(detour: number) => Curve[]} */
    const curves = (detour) =>
      bundle.map((_, lane) =>
        bow([one.x, one.y], [other.x, other.y], detour + spacing * (lane - (bundle.length - 1) / 2)),
      );
    const detour = leastFaulty(pills.length ? DETOURS : [0], (detour) =>
      curves(detour).reduce((sum, curve) => sum + faults(curve), 0),
    );
    curves(detour).forEach(
      (curve, lane) => (bundle[lane].curve = isForward(bundle[lane]) ? curve : reversed(curve)),
    );
  }
}

/** @type {<Option>(options: Option[], faults: (option: Option) => number) => Option} The earliest such. */
function leastFaulty(options, faults) {
  let [best, least] = [options[0], Infinity];
  for (const [at, option] of options.entries()) {
    if (least <= at / 4) break;
    const count = faults(option) + at / 4;
    if (count < least) [best, least] = [option, count];
  }
  return best;
}

/** @type {(spot: Spot, lane: number, faults: (curve: Curve) => number, strokes: Stroke[]) => Curve} */
function loop(spot, lane, faults, strokes) {
  const centre = /** @type {Point} */ ([spot.x, spot.y]);
  const reach = (spot.isPill ? 62 : 30) + 26 * lane;
  const neighbours = strokes.flatMap(({ tail, head }) =>
    tail === head ? [] : tail === spot ? head : head === spot ? tail : [],
  );
  /** @type {(along: Point) => Curve} */
  const towards = (along) => [
    centre,
    moved(centre, along, reach, reach / 2),
    moved(centre, along, reach, -reach / 2),
    centre,
  ];
  /** @type {(along: Point) => number} */
  const crowding = ([dx, dy]) =>
    neighbours.filter(
      ({ x, y }) => (x - spot.x) * dx + (y - spot.y) * dy > 0.8 * Math.hypot(x - spot.x, y - spot.y),
    ).length;
  /** @type {Point[]} */
  const sides = [
    [0, -1],
    [0, 1],
    [0.7, -0.7],
    [-0.7, -0.7],
    [0.7, 0.7],
    [-0.7, 0.7],
  ];
  return towards(leastFaulty(sides, (along) => faults(towards(along)) + 2 * crowding(along)));
}

/**
 * Notes on each stroke the ranked routes that take it.
 * @param {Brief} brief
 * @param {Stroke[]} strokes
 * @returns {{ slot: number, route: Route, nodes: number[], turn: number }[]} `turn` is where it leaves those before.
 */
export function layRoutes({ panel, scene }, strokes) {
  const slots = shownRanks(panel.routes.filter((slot) => scene[slot]));
  if (!slots.length) return [];
  /** @type {Map<number | null, Stroke>} */
  const strokeAt = new Map();
  for (const stroke of strokes)
    strokeAt.set(stroke.arc.slot, stroke).set(stroke.back ? stroke.arc.twin : null, stroke);
  /** @type {number[][]} */
  const earlier = [];
  return slots.map((slot) => {
    const route = /** @type {Route} */ (scene[slot]);
    const nodes = [route.start];
    for (const item of route.arcs) {
      const [arc, stroke, from] = [panel.arcAt.get(item), strokeAt.get(item), nodes[nodes.length - 1]];
      if (arc) nodes.push(!arc.directed && arc.head === from ? arc.tail : arc.head);
      if (!stroke || stroke.routes.at(-1)?.slot === slot) continue;
      stroke.isAgainst ??= stroke.arc.head === from;
      stroke.routes.push({ slot, rank: route.rank });
    }
    const shared = Math.max(0, ...earlier.map((arcs) => route.arcs.findIndex((arc, at) => arc !== arcs[at])));
    earlier.push(route.arcs);
    return { slot, route, nodes, turn: nodes[shared] };
  });
}
