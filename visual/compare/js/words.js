/** @param {number} number */
const grouped = (number) => number.toLocaleString("en-GB");

export const BOARD_WORDS = {
  board: "The algorithms side by side",
  slider: "k",
  previous: "Previous k",
  next: "Next k",
  play: "Play",
  pause: "Pause",
  zoomIn: "Zoom in",
  zoomOut: "Zoom out",
  fit: "Fit",
  charts: "Charts ↓",
  explore: "Open in Explore",
  noDifference: "No difference",
  rankedNothing: "ranked nothing",
  /** @param {number} k */
  firstDifference: (k) => `First difference: k = ${grouped(k)}`,
  /** @param {number} last */
  outOf: (last) => `of ${grouped(last)}`,
  /** @type {(size: number, unit: string) => string} */
  size: (size, unit) => `${grouped(size)} ${size === 1 ? unit.replace(/ies$/, "y").replace(/s$/, "") : unit}`,
  /** @type {(size: string, k: number) => string} */
  sizeAtEnd: (size, k) => `${size} at its last k, ${grouped(k)}`,
  /** @type {(k: number, caption: string) => string} */
  path: (k, caption) =>
    `p${[...String(k)].map((digit) => "₀₁₂₃₄₅₆₇₈₉"[Number(digit)]).join("")} = ${caption}`,
  /** @param {number} k */
  drawnAt: (k) => `The picture is of k = ${grouped(k)}.`,
  /** @param {number} count */
  waste: (count) => `${count} wasted`,
  /** @param {number} count */
  alone: (count) => `${count} only here`,
};
