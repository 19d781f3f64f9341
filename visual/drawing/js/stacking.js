// A shape that is moved in the page is styled and laid out afresh, so as few are moved as can be.

import { largest } from "./folding.js";

/**
 * Puts the shapes in their group in the given order.
 * @param {Element} group
 * @param {{ shape: Element, place: number }[]} items A place is from the last call, or −1 if there was none.
 */
export function stack(group, items) {
  const staying = longestRise(items.map(({ place }) => place));
  let next = null;
  for (let at = items.length - 1; at >= 0; at--) {
    if (!staying.has(at)) group.insertBefore(items[at].shape, next);
    items[at].place = at;
    next = items[at].shape;
  }
}

/** @type {(places: number[]) => Set<number>} The positions of a longest rising subsequence, by patience sorting. */
function longestRise(places) {
  /** @type {number[]} By length, the position at which the lowest such rise ends. */
  const ends = [];
  const previous = new Int32Array(places.length);
  places.forEach((place, at) => {
    if (place < 0) return;
    const length = largest(ends.length, (length) => !length || places[ends[length - 1]] < place);
    previous[at] = length ? ends[length - 1] : -1;
    ends[length] = at;
  });
  const rise = new Set();
  for (let at = ends.at(-1) ?? -1; at >= 0; at = previous[at]) rise.add(at);
  return rise;
}
