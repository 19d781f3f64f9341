// What a tree holds at one step. A node is known by its place in the panel's list, where parents come first.

import { forPanel } from "../memory.js";

/**
 * @typedef {object} Survey
 * @property {Int32Array} parents
 * @property {(node: number) => Look | null} lookOf
 * @property {(node: number) => number[]} childrenOf Those on stage, in the order of the list; of −1, the roots.
 * @property {Int32Array} leaves How many lie below each node.
 * @property {Int32Array} best The one of them that is most worth showing.
 * @property {number[]} ranked The ends of the ranked routes, in their order.
 * @property {number[]} marked The nodes that glow, carry a tag or end a trail.
 * @property {Int32Array} tips The leaves.
 * @property {(one: number, other: number) => number} byPromise Compares two leaves.
 */

export const shapeOf = forPanel(({ panel: { nodes } }) => {
  const places = new Map(nodes.map(({ slot }, at) => [slot, at]));
  const parents = Int32Array.from(nodes, ({ parent }) => places.get(parent ?? -1) ?? -1);
  const [eldest, younger] = [new Int32Array(nodes.length + 1).fill(-1), new Int32Array(nodes.length)];
  for (let at = nodes.length - 1; at >= 0; at--) {
    younger[at] = eldest[parents[at] + 1];
    eldest[parents[at] + 1] = at;
  }
  const slots = Int32Array.from(nodes, ({ slot }) => slot);
  return {
    places,
    parents,
    eldest,
    younger,
    slots,
    orders: Int32Array.from(nodes, ({ order }) => order ?? 0),
  };
});

/** @type {(brief: Brief) => Survey} This is the only pass over the whole tree that a step makes. */
export function survey(brief) {
  const { parents, eldest, younger, slots, orders } = shapeOf(brief);
  const scene = /** @type {(Look | null)[]} */ (brief.scene);
  let size = slots.length;
  while (size > 0 && !scene[slots[size - 1]]) size--;
  const [leaves, best, standing, tips] = [0, -1, 0, 0].map((blank) => new Int32Array(size).fill(blank));
  /** @type {Survey["byPromise"]} */
  const byPromise = (one, other) => standing[one] - standing[other] || one - other;
  const [ranked, marked] = /** @type {number[][]} */ ([[], []]);
  let firstTip = size;
  for (let at = size - 1; at >= 0; at--) {
    const look = scene[slots[at]];
    if (!look) continue;
    if (!leaves[at]) {
      leaves[at] = 1;
      best[at] = tips[--firstTip] = at;
      standing[at] = look.role === "candidate" ? orders[at] : slots.length + (look.rank ?? 0);
    }
    if (look.rank) ranked.push(at);
    if (look.glow || look.tag || look.trail || look.unfolded) marked.push(at);
    const parent = parents[at];
    if (parent < 0) continue;
    leaves[parent] += leaves[at];
    if (best[parent] < 0 || byPromise(best[at], best[parent]) < 0) best[parent] = best[at];
  }
  /** @type {Survey["lookOf"]} */
  const lookOf = (node) => scene[slots[node]];
  /** @type {Survey["childrenOf"]} */
  const childrenOf = (node) => {
    const children = [];
    for (let at = eldest[node + 1]; at >= 0; at = younger[at]) if (lookOf(at)) children.push(at);
    return children;
  };
  ranked.sort((one, other) => (lookOf(one)?.rank ?? 0) - (lookOf(other)?.rank ?? 0));
  return {
    parents,
    lookOf,
    childrenOf,
    leaves,
    best,
    ranked,
    marked,
    tips: tips.subarray(firstTip),
    byPromise,
  };
}
