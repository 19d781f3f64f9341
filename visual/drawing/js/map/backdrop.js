// The pale rest of a large network.

/** @import { Sheet } from "../sheet.js" */
/** @import { Places } from "./places.js" */
import { boxAround, clipped, holds, inset, linePath } from "../geometry.js";
import { forWholeRun } from "../memory.js";
import { tint } from "../style.js";
import { patchAt } from "./crowd.js";
import { placesIn, projection } from "./places.js";

const OVERVIEW = 96;
const PICKING_REACH = 14;

/** @type {(sheet: Sheet, brief: Brief, box: Box) => void} */
export function drawBackdrop(sheet, brief, box) {
  const { backdrop } = brief.panel;
  sheet.givenAt = (x, y) => givenAt(brief.panel, placesIn(brief, box), [x, y]);
  if (!backdrop) return;
  const { patches, overview } = pathsOf(brief, box);
  const pen = { stroke: tint("plain", 0.35), pen: 0.8 };
  for (const [patch, d] of patches)
    sheet.path("back", { key: `backdrop ${patch}`, part: "backdrop", d, ...pen });
  if (!overview) return;
  sheet.folded = true;
  const { frame, whole, part } = overview;
  const rectangle = (/** @type {Box} */ { left, top, right, bottom }) => {
    return { x: (left + right) / 2, y: (top + bottom) / 2, width: right - left, height: bottom - top };
  };
  const common = { part: "overview", radius: 3, pen: 1 };
  sheet.box("back", { key: "overview", ...common, ...rectangle(frame), fill: "paper", stroke: "plain" });
  sheet.path("back", { key: "whole", part: "overview", d: whole, stroke: tint("plain", 0.5), pen: 0.5 });
  sheet.box("back", { key: "part", ...common, ...rectangle(inset(part, -2)), stroke: "accent", pen: 1.5 });
  sheet.taken.push(frame);
}

const pathsOf = forWholeRun((brief, /** @type {Box} */ box) => {
  const [{ panel }, places] = [brief, placesIn(brief, box)];
  const { nodes, links } = /** @type {Backdrop} */ (panel.backdrop);
  const points = nodes.map(([x, y]) => /** @type {Point} */ ([x, y]));
  /** @type {(project: (point: Point) => Point, box: Box) => Map<number, string>} By patch. */
  const drawn = (project, box) => {
    const [at, patches] = [points.map(project), new Map()];
    for (const [one, other] of links) {
      const ends = clipped(at[one], at[other], box);
      if (ends) patches.set(patchAt(ends[0]), (patches.get(patchAt(ends[0])) ?? "") + linePath(...ends));
    }
    return patches;
  };
  const patches = drawn(places.project, inset(box, 2));
  if (!places.isCloseUp) return { patches };
  // The whole network goes, small, into the corner that hides least of the run.
  const corners = [box.left + 4, box.right - 4 - OVERVIEW].flatMap((left) =>
    [box.top + 2, box.bottom - 2 - OVERVIEW].map((top) => ({
      left,
      top,
      right: left + OVERVIEW,
      bottom: top + OVERVIEW,
    })),
  );
  const hidden = (/** @type {Box} */ corner) =>
    [...places.spots.values()].filter(({ x, y }) => holds(inset(corner, -24), [x, y])).length;
  const frame = corners.reduce((one, other) => (hidden(other) < hidden(one) ? other : one));
  const project = projection(boxAround(points), inset(frame, 6), 1, false);
  const part = boxAround(points.filter((point) => holds(box, places.project(point))).map(project));
  return { patches, overview: { frame, whole: [...drawn(project, frame).values()].join(""), part } };
});

/** @type {(panel: PanelData, places: Places, point: Point) => { given: number, name: string } | undefined} */
function givenAt({ nodes, backdrop }, { spots, project }, [x, y]) {
  let [nearest, least] = [
    /** @type {{ given: number, name: string } | undefined} */ (undefined),
    PICKING_REACH,
  ];
  /** @type {(given: number, name: string, at: Point, flat: number) => void} */
  const weigh = (given, name, at, flat) => {
    const gap = Math.hypot(Math.max(0, Math.abs(at[0] - x) - flat), at[1] - y);
    if (gap < least) [nearest, least] = [{ given, name }, gap];
  };
  for (const { slot, given, name } of nodes) {
    const spot = spots.get(slot);
    if (spot && typeof given === "number")
      weigh(given, name, [spot.x, spot.y], (spot.width - spot.height) / 2);
  }
  for (const [across, up, given, name] of backdrop?.nodes ?? []) weigh(given, name, project([across, up]), 0);
  return nearest;
}
