import { grouped, rankName } from "../../drawing/js/style.js";

export const BOARD_WORDS = {
  board: "The algorithms side by side",
  chart: "The counts against k",
  slider: "k",
  previous: "Previous k",
  next: "Next k",
  play: "Play",
  pause: "Pause",
  lanes: "Lanes",
  lanesHint: "Draw the trees as Explore does, folding what does not fit",
  explore: "Open in Explore",
  rankedNothing: "ranked nothing",
  tooLarge: "Too large to draw.",
  superTarget: "T: the walk ends here",
  copies: "the copies of one deletion",
  /** @param {number} last */
  outOf: (last) => `of ${grouped(last)}`,
  /** @type {(size: number, unit: string) => string} */
  size: (size, unit) => `${grouped(size)} ${size === 1 ? unit.replace(/ies$/, "y").replace(/s$/, "") : unit}`,
  /** @param {number} count */
  waste: (count) => (count ? `${grouped(count)} wasted` : "none wasted"),
  /** @param {number} k */
  wasted: (k) => (k === 1 ? "wasted: not on p₁" : `wasted: on none of p₁ … ${rankName(k)}`),
  /** @param {number} count */
  arcs: (count) => `${grouped(count)} arcs`,
  /** @param {number} k */
  atItsLast: (k) => `at its last k, ${grouped(k)}`,
};
