// Folding a long row of nodes, for lanes and for bands.

import { grouped } from "./style.js";

/** @typedef {{ first: number, count: number, isFold: boolean }} Piece One node of a row, or several folded. */

/**
 * Keeps the nodes within reach of an essential one, and folds each other stretch if that saves room.
 * @param {boolean[]} essential
 * @param {number} reach
 * @param {(first: number, count: number) => boolean} isWorthFolding
 * @returns {Piece[]}
 */
export function folded(essential, reach, isWorthFolding) {
  /** @type {Piece[]} */
  const pieces = [];
  const keep = (/** @type {number} */ from, /** @type {number} */ to) => {
    for (let first = from; first < to; first++) pieces.push({ first, count: 1, isFold: false });
  };
  for (let from = 0; from < essential.length;) {
    let to = essential.indexOf(true, from);
    if (to < 0) to = essential.length;
    // What follows a node says where it turned to, so it is kept before what leads to the next.
    const [first, end] = [from + Math.ceil(reach / 2), to - Math.floor(reach / 2)];
    if (first < end && isWorthFolding(first, end - first)) {
      keep(from, first);
      pieces.push({ first, count: end - first, isFold: true });
      keep(end, to);
    } else keep(from, to);
    keep(to, Math.min(to + 1, essential.length));
    from = to + 1;
  }
  return pieces;
}

/** @type {(count: number, isTight: boolean) => string} */
export const foldText = (count, isTight) =>
  isTight || count === 1 ? `⋯${count}⋯` : `⋯ ${grouped(count)} nodes ⋯`;

/**
 * The largest whole number up to `most` that passes a test which smaller ones pass too, or else 0.
 * @type {(most: number, passes: (value: number) => boolean) => number}
 */
export function largest(most, passes) {
  if (passes(most)) return most;
  let [low, high] = [0, most];
  while (high - low > 1) {
    const middle = Math.floor((low + high) / 2);
    if (passes(middle)) low = middle;
    else high = middle;
  }
  return low;
}
