// The path tree in lanes: one straight row for each route.

/** @import { Survey } from "./survey.js" */
import { drawFooter } from "../footer.js";
import { clamp } from "../geometry.js";
import { Sheet } from "../sheet.js";
import { grouped } from "../style.js";
import { drawBlanks } from "./blanks.js";
import { chooseNodes, lanesOf } from "./choice.js";
import { mannerOf } from "./manner.js";
import { RowPainter } from "./rows.js";
import { drawSilhouette } from "./silhouette.js";
import { spaceLanes } from "./spacing.js";
import { shapeOf, survey } from "./survey.js";

const MOST_TOPICAL = 14;
const WORDS = {
  folded: (/** @type {number} */ count) =>
    count === 1
      ? "1 more branch is folded into a tick."
      : `${grouped(count)} more branches are folded into ticks.`,
  click: "Click one to open it.",
};

/** @param {Brief} brief */
export function drawLanes(brief) {
  const tree = survey(brief);
  if (brief.detail === "silhouette") return drawSilhouette(brief, tree);
  const manner = mannerOf(brief);
  if (!tree.lookOf(0)) return drawBlanks(brief);
  const isWhole = brief.detail === "whole";
  const topical = topicalNodes(brief, tree);
  const shown = isWhole ? undefined : chooseNodes(brief, tree, topical, manner.rows.wanted, manner.rows.most);
  const lanes = lanesOf(tree, shown);
  const spacing = spaceLanes(brief, manner, lanes, new Set(topical));

  // Room is kept for the rows to come, so that a new one moves only those below it.
  const rows = Math.max(lanes.length, manner.rows.wanted);
  const room = manner.height - manner.above - 24;
  const pitch = clamp(room / Math.max(1, rows - 1), isWhole ? 50 : manner.pitch.least, manner.pitch.most);
  const top = manner.above + clamp((room - pitch * (rows - 1)) / 2, 0, 40);
  const width = brief.width + (isWhole ? Math.max(0, spacing.right - manner.right) : 0);
  const height = brief.height + (isWhole ? Math.max(0, pitch * (lanes.length - 1) - room) : 0);
  const sheet = new Sheet(width, height, brief.measure);
  const ys = lanes.map((_, row) => top + row * pitch);
  new RowPainter(sheet, brief, tree, manner, spacing, pitch).paint(lanes, ys, topical, shown);

  const hidden = tree.leaves[0] - lanes.length;
  sheet.folded = hidden > 0 || spacing.stops.some((stops) => stops.some(({ isFold }) => isFold));
  const hints = [{ text: WORDS.folded(hidden) }, ...(brief.live ? [{ text: WORDS.click }] : [])];
  if (hidden > 0 && !brief.bare) drawFooter(sheet, hints, 1);
  return sheet;
}

/** @type {(brief: Brief, tree: Survey) => number[]} What the step or a question is about, the foremost first. */
function topicalNodes(brief, { lookOf, marked }) {
  const { places } = shapeOf(brief);
  const named = [...brief.asked.keys(), ...brief.focus.toReversed(), ...brief.opened];
  const nodes = new Set([...named.flatMap((slot) => places.get(slot) ?? []), ...marked]);
  return [...nodes].filter(lookOf).slice(0, MOST_TOPICAL);
}
