// Which routes of a tree get lanes at one step, and in what order.

/** @import { Survey } from "./survey.js" */
import { shownRanks } from "../style.js";
import { shapeOf } from "./survey.js";

/** @type {Set<string | undefined>} */
const SETTLED = new Set(["discarded", "plain", "ranked"]);

/**
 * @typedef {object} Lane
 * @property {number[]} nodes Its own, from left to right.
 * @property {number} fork The node that it drops from; −1 for the first lane.
 * @property {number} depth Of its first node.
 */

/**
 * The nodes on the lanes: what the step is about, the ranked routes, what was opened, then the cheapest that wait.
 * @param {Brief} brief
 * @param {Survey} tree
 * @param {number[]} topical
 * @param {number} wanted The rows that look well.
 * @param {number} most The rows that fit.
 */
export function chooseNodes(brief, tree, topical, wanted, most) {
  const { parents, lookOf, childrenOf, leaves, best, ranked, marked, tips, byPromise } = tree;
  /** @type {Set<number>} */
  const shown = new Set();
  let rows = 0;
  /** @type {(node: number, limit: number) => void} */
  const show = (node, limit) => {
    if (shown.has(node) || rows >= limit) return;
    for (let at = best[node]; at >= 0 && !shown.has(at); at = parents[at]) shown.add(at);
    rows++;
  };
  const childrenInOrder = (/** @type {number[]} */ nodes) =>
    nodes.flatMap(childrenOf).sort((one, other) => byPromise(best[one], best[other]));
  for (const end of shownRanks(ranked, Math.max(2, Math.min(10, most - 1)))) show(end, most);
  for (const node of topical.toSorted((one, other) => leaves[one] - leaves[other])) show(node, most);
  const { places } = shapeOf(brief);
  for (const child of childrenInOrder([...brief.opened].flatMap((slot) => places.get(slot) ?? [])))
    show(child, most);
  for (const child of childrenInOrder(marked.filter((at) => lookOf(at)?.unfolded)))
    show(child, Math.min(most, wanted + 1));
  const allFit = tips.length <= wanted;
  const waits = (/** @type {number} */ leaf) =>
    !shown.has(leaf) && (allFit || !SETTLED.has(lookOf(leaf)?.role));
  for (const leaf of least(tips, waits, wanted, byPromise)) show(leaf, wanted);
  return shown;
}

/** @type {(items: Int32Array, counts: (item: number) => boolean, count: number, order: Survey["byPromise"]) => number[]} */
function least(items, counts, count, order) {
  /** @type {number[]} */
  const kept = [];
  for (const item of items) {
    if ((kept.length === count && order(item, kept[count - 1]) > 0) || !counts(item)) continue;
    kept.push(item);
    kept.sort(order).length = Math.min(count, kept.length);
  }
  return kept;
}

/**
 * Cuts the shown nodes into lanes, from top to bottom. The best ranked route through a node goes straight on,
 * and the later another leaves it, the nearer it lies, so no lines cross.
 * @param {Survey} tree
 * @param {Set<number>} [shown] If not given, all that are on stage.
 * @returns {Lane[]}
 */
export function lanesOf({ parents, lookOf, childrenOf, ranked }, shown) {
  /** @type {Map<number, number>} */
  const firstRanks = new Map();
  for (const end of ranked) {
    if (shown && !shown.has(end)) continue;
    const rank = lookOf(end)?.rank ?? 0;
    for (let at = end; at >= 0 && !firstRanks.has(at); at = parents[at]) firstRanks.set(at, rank);
  }
  const firstRank = (/** @type {number} */ node) => firstRanks.get(node) ?? Number.MAX_SAFE_INTEGER;
  const shownChildren = (/** @type {number} */ node) =>
    childrenOf(node)
      .filter((child) => shown?.has(child) ?? true)
      .sort((one, other) => firstRank(one) - firstRank(other));
  const lanes = [];
  const unvisited = shownChildren(-1).map((start) => ({ start, depth: 0 }));
  for (let next = unvisited.pop(); next; next = unvisited.pop()) {
    const nodes = [];
    for (let /** @type {number | undefined} */ node = next.start; node !== undefined;) {
      nodes.push(node);
      const [heir, ...others] = /** @type {number[]} */ (shownChildren(node));
      for (const start of others.reverse()) unvisited.push({ start, depth: next.depth + nodes.length });
      node = heir;
    }
    lanes.push({ nodes, fork: parents[next.start], depth: next.depth });
  }
  return lanes;
}
