// A tree too large for lanes: its whole shape, with the ranked routes over what was wasted.

/** @import { Survey } from "./survey.js" */
import { drawFooter, FOOTER_LINE } from "../footer.js";
import { clamp, linePath } from "../geometry.js";
import { Sheet } from "../sheet.js";
import { filled, MOST_RANKS, NAME, rankColour, rankName, shortened, SMALL, tint } from "../style.js";
import { lanesOf } from "./choice.js";
import { MARGIN } from "./manner.js";

const LEAST_PITCH = 2;
const MOST_PITCH = 30;
const NAMED_ROW = 24; // what a route's names and its ending need, besides its line
const TRUNK = "plain/0.45";
const WORDS = { thinned: "1 line in {every} is drawn" };

/**
 * @typedef {object} Streak One lane. The root has depth 0.
 * @property {number} weight The lanes that it stands for.
 * @property {number} start The depth of its first node.
 * @property {number} end
 * @property {[rank: number, end: number][]} ranked How far along it each ranked route first reached.
 */
/**
 * @typedef {object} Outline
 * @property {Streak[]} streaks From top to bottom, in the order of lanes.
 * @property {{ names: string[], cost: string }[]} routes Those that are to be named, by rank.
 * @property {Colour} colour Of what is not ranked.
 * @property {import("../footer.js").Entry[]} key
 */
/** @typedef {{ depth: number, rows: number, ranks: number }} Extent Trees drawn to one extent have one scale. */

/** @type {(streaks: Streak[]) => Extent} */
export const extentOf = (streaks) => ({
  depth: streaks.reduce((most, { end }) => Math.max(most, end), 1),
  rows: streaks.reduce((sum, { weight }) => sum + weight, 0),
  ranks: streaks.reduce((most, { ranked }) => Math.max(most, ranked.at(-1)?.[0] ?? 0), 0),
});

/** @type {(brief: Brief, tree: Survey) => Sheet} */
export function drawSilhouette({ width, height, measure }, tree) {
  const streaks = lanesOf(tree).map(({ nodes, depth }) => {
    const [rank, end] = [tree.lookOf(nodes[nodes.length - 1])?.rank, depth + nodes.length - 1];
    return /** @type {Streak} */ ({ weight: 1, start: depth, end, ranked: rank ? [[rank, end]] : [] });
  });
  const outline = { streaks, routes: [], colour: tint("candidate", 0.55), key: [] };
  return paintSilhouette(new Sheet(width, height, measure), outline, extentOf(streaks));
}

/** @type {(sheet: Sheet, outline: Outline, extent: Extent) => Sheet} */
export function paintSilhouette(sheet, { streaks, routes, colour, key }, { depth, rows, ranks }) {
  const hasFewRanks = ranks <= MOST_RANKS;
  const named = hasFewRanks && ranks * NAMED_ROW < 0.7 * sheet.height ? routes.slice(0, ranks) : [];
  const endings = named.map(({ cost }, at) => `${rankName(at + 1)}  ${cost}`);
  const ending = Math.max(0, ...endings.map((text) => sheet.measure(text, NAME, true) + 14));
  const left = MARGIN + (named.length ? 14 : 0);
  const across = Math.min(70, (sheet.width - left - MARGIN - ending) / depth);
  const room = sheet.height - 2 * MARGIN - FOOTER_LINE - (named.length && ranks * NAMED_ROW);
  const down = Math.min(MOST_PITCH, room / rows);
  // Ranked and wasted lanes are thinned alike, so each keeps its true share of the picture.
  const every = Math.ceil(LEAST_PITCH / down);
  const pen = clamp(down * every * 0.4, 1.1, 1.8);
  const dot = across >= 14 && down >= 5 ? Math.min(3.5, down * 0.33) : 0;

  /** @type {Map<Colour, string[]>} */
  const lines = new Map([
    [TRUNK, []],
    [colour, []],
  ]);
  /** @type {Map<Colour, string[]>} */
  const dots = new Map();
  /** @type {(paths: Map<Colour, string[]>, stroke: Colour, ...points: Point[]) => unknown} */
  const add = (paths, stroke, ...points) =>
    paths.get(stroke)?.push(linePath(...points)) ?? paths.set(stroke, [linePath(...points)]);
  /** @type {{ start: number, y: number, reached: number }[]} The lanes that a later one may drop from. */
  const above = [];
  let [row, top] = [0, MARGIN];
  for (const { weight, start, end, ranked } of streaks) {
    const isNamed = named.length > 0 && ranked.some(([rank, to]) => to >= named[rank - 1].names.length - 1);
    if (isNamed) top += 0.75 * NAMED_ROW;
    const y = top + row * down;
    if (isNamed) top += 0.25 * NAMED_ROW;
    while (above.length && above[above.length - 1].start >= start) above.pop();
    const forkY = above.at(-1)?.y ?? y;
    above.push({ start, y, reached: -1 });
    const isDrawn = Math.ceil(row / every) < Math.ceil((row += weight) / every);
    if (!isDrawn && !(hasFewRanks && ranked.length)) continue;

    /** @type {(depth: number, height?: number) => Point} */
    const at = (depth, height = y) => [left + Math.max(0, depth) * across, height];
    above[above.length - 1].reached = end;
    // Lanes that were thinned out still hold up those that drop from them.
    for (let level = above.length - 2; level >= 0; level--) {
      const [lane, fork] = [above[level], above[level + 1].start - 1];
      if (lane.reached >= fork) break;
      const corner = [at(lane.start - 1, above[level - 1]?.y ?? lane.y), at(lane.start - 1, lane.y)];
      add(lines, TRUNK, ...corner, at((lane.reached = fork), lane.y));
    }
    let reached = start - 1;
    for (const [rank, to] of [...ranked, [0, end]]) {
      if (to <= reached) continue;
      const stroke = !rank ? colour : hasFewRanks ? rankColour(rank) : "ranked";
      const drop = /** @type {Point[]} */ (reached < start ? [[at(reached)[0], forkY]] : []);
      add(lines, stroke, ...drop, at(reached), at(to));
      const route = named[rank - 1];
      for (let node = reached + 1; node <= to && (dot || (route && across >= 14)); node++) {
        add(dots, stroke, at(node), at(node));
        if (route && isNamed) setName(sheet, route.names[node] ?? "T", rank, at(node));
      }
      if (route && to >= route.names.length - 1) {
        const label = {
          key: `ending ${rank}`,
          part: "rank",
          text: endings[rank - 1],
          size: NAME,
          bold: true,
        };
        sheet.label({ ...label, fill: stroke }, [{ x: sheet.width - MARGIN, y, anchor: "end" }]);
      }
      reached = to;
    }
  }
  for (const [stroke, paths] of lines) {
    if (!paths.length) continue;
    const isBold = stroke.startsWith("rank") && hasFewRanks;
    const mark = { key: `silhouette ${stroke}`, part: "silhouette", stroke };
    sheet.path("lines", { ...mark, d: paths.join(""), pen: isBold ? 3 : pen });
    const d = dots.get(stroke)?.join("");
    if (d) sheet.path("nodes", { ...mark, key: `dots ${stroke}`, d, pen: isBold ? 8 : 2 * dot + 1 });
  }
  const thinned = every > 1 ? [{ text: filled(WORDS.thinned, { every }) }] : [];
  drawFooter(sheet, [...key, ...thinned], 1);
  return sheet;
}

/** @type {(sheet: Sheet, name: string, rank: number, place: Point) => void} */
function setName(sheet, name, rank, [x, y]) {
  const text = shortened(name, 110, (text) => sheet.measure(text, SMALL, false));
  const label = { key: `name ${rank} ${x}`, part: "name", text, rim: "paper" };
  sheet.label(label, [
    { x, y: y - 12 },
    ...(x < 4 * MARGIN ? [{ x: MARGIN / 2, y: y - 12, anchor: /** @type {const} */ ("start") }] : []),
  ]);
}
