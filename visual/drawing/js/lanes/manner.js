// How a tree's nodes are shown in a box. It is settled for the whole run, so that the picture keeps its face.

import { FOOTER_LINE } from "../footer.js";
import { clamp } from "../geometry.js";
import { forPanel, forWholeRun } from "../memory.js";
import { MOST_RANKS, NAME, shortened, SMALL } from "../style.js";
import { shapeOf } from "./survey.js";

export const SLANT = 30; // degrees
export const MARGIN = 10;
const SHORT_NAME = 34;
const SLANTED_PITCH = 54;

/**
 * @typedef {object} Manner
 * @property {"pills" | "level" | "slanted"} names Inside the nodes, or above dots.
 * @property {(node: number) => string} nameOf
 * @property {(node: number) => number} widthOf The room that a node takes along its lane.
 * @property {boolean} showsCosts Whether every node has its cost so far above it.
 * @property {number} column The pitch at which the longest ranked route fills the width.
 * @property {number} above The room that a row needs above its line.
 * @property {{ least: number, roomy: number, most: number }} pitch Of the rows.
 * @property {{ wanted: number, most: number }} rows
 * @property {{ word: number, cost: number }} ending The widths of the two columns on the right.
 * @property {number} right Where the lanes must end.
 * @property {number} height What the footer leaves.
 */

/** @param {Brief} brief */
export function spareForLanes(brief) {
  const { routes, ranks, leaves, costLength } = foresee(brief);
  const widthOf = (/** @type {number} */ node) =>
    Math.max(44, brief.measure(brief.panel.nodes[node].name, SMALL, false) + 18);
  const widest = Math.max(0, ...routes.map((nodes) => nodes.reduce((sum, node) => sum + widthOf(node), 0)));
  const rows = brief.detail === "whole" ? leaves : Math.min(leaves, ranks + 4);
  return Math.min(brief.width / (widest + 150 + 8 * costLength), brief.height / (56 * rows + 30));
}

/** @type {(brief: Brief) => Manner} */
export const mannerOf = forWholeRun((brief) => {
  const { panel, measure, width, numbers } = brief;
  const height = brief.height - (brief.bare ? 0 : FOOTER_LINE);
  const foreseen = foresee(brief);
  const longest = clamp(width / 5, 84, 130);
  /** @type {Map<string, { text: string, width: number }>} */
  const written = new Map();
  const write = (/** @type {number} */ node) => {
    const name = numbers ? String(panel.nodes[node].number) : panel.nodes[node].name;
    if (!written.has(name)) {
      const text = shortened(name, longest, (text) => measure(text, NAME, false));
      written.set(name, { text, width: measure(text, NAME, false) });
    }
    return /** @type {{ text: string, width: number }} */ (written.get(name));
  };
  let widest = 0;
  for (let node = numbers ? panel.nodes.length - 1 : 0; node >= 0 && node < panel.nodes.length; node++) {
    widest = Math.max(widest, write(node).width);
  }
  const words = [...foreseen.words].map((word) => measure(word, NAME, true));
  const ending = { word: Math.max(20, ...words), cost: measure("0".repeat(foreseen.costLength), NAME, true) };
  const right = width - MARGIN - ending.cost - 8 - ending.word - 10;
  const level = (/** @type {number} */ node) => Math.max(34, (write(node).width * SMALL) / NAME + 14);
  const needed = Math.max(
    0,
    ...foreseen.routes.map((nodes) => nodes.reduce((sum, node) => sum + level(node), 0)),
  );
  const depth = Math.max(3, ...foreseen.routes.map((nodes) => nodes.length));
  const rise = (widest * SMALL) / NAME / 2 + 24;
  const ranks = Math.min(MOST_RANKS, foreseen.ranks);
  const slants =
    brief.detail === "folded" &&
    needed > right - MARGIN &&
    depth * SLANTED_PITCH < Math.min(needed, 1.5 * right) &&
    (ranks + 2) * (rise + 12) <= height;
  const names = widest <= SHORT_NAME ? "pills" : slants ? "slanted" : "level";
  const pill = widest <= 20 ? 28 : widest + 12;
  const { above, pitch, widthOf } = {
    pills: { above: 36, pitch: { least: 33, roomy: 52, most: 84 }, widthOf: () => pill + 13 },
    level: { above: 30, pitch: { least: 33, roomy: 58, most: 92 }, widthOf: level },
    slanted: {
      above: rise + 10,
      pitch: { least: rise + 8, roomy: rise + 12, most: rise + 30 },
      widthOf: () => SLANTED_PITCH,
    },
  }[names];
  const rowsAt = (/** @type {number} */ pitch) => Math.max(1, Math.floor((height - above - 22) / pitch) + 1);
  const most = rowsAt(pitch.least);
  // Each lane brings a fork that cannot be folded, so long routes leave room for few that wait.
  const isFolded = names !== "slanted" && needed + (names === "pills" ? 7 * depth : 0) > right;
  const calm =
    foreseen.leaves <= rowsAt(pitch.roomy)
      ? foreseen.leaves
      : Math.min(rowsAt(pitch.roomy), Math.max(8, ranks + 3));
  const wanted = Math.min(
    most,
    foreseen.leaves,
    brief.crowded ? most : Math.max(ranks + 2, isFolded ? 5 : calm),
  );
  const showsCosts = names === "pills" && foreseen.costLength <= 4;
  const column = Math.min(120, (right - MARGIN) / depth);
  const nameOf = (/** @type {number} */ node) => write(node).text;
  return {
    names,
    nameOf,
    widthOf,
    showsCosts,
    column,
    above,
    pitch,
    rows: { wanted, most },
    ending,
    right,
    height,
  };
});

/** What the whole run will bring. */
const foresee = forPanel((brief) => {
  const { places, parents } = shapeOf(brief);
  const hasChild = new Set(parents);
  const { words = {}, deepest = parents.length - 1 } = brief.panel.facts;
  const found = { ranks: 0, costLength: 1, words: new Set(), leaves: parents.length + 1 - hasChild.size };
  const ends = new Set();
  for (const { changes } of brief.story.steps) {
    for (const { slot, after } of changes) {
      const [node, look] = [places.get(slot), /** @type {Look | null} */ (after)];
      if (node === undefined || !look) continue;
      found.costLength = Math.max(found.costLength, look.text?.length ?? 0);
      found.ranks = Math.max(found.ranks, look.rank ?? 0);
      if (look.rank && look.rank <= MOST_RANKS) ends.add(node);
      if (words[look.role] && !hasChild.has(node)) found.words.add(words[look.role]);
    }
  }
  found.words.add(`p${"0".repeat(String(found.ranks).length)}`);
  const routes = [...(ends.size || !parents.length ? ends : [deepest])].map((end) => {
    const nodes = [];
    for (let node = end; node >= 0; node = parents[node]) nodes.push(node);
    return nodes;
  });
  return { ...found, routes };
});
