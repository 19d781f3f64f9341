// The sizes, colours and pens that all pictures share.

export const SMALL = 13; // the least size of type
export const NAME = 14;
export const HALO = 14;
export const MOST_RANKS = 10; // that are drawn at once

const RANK_COLOURS = 8;
const ASKED = { asked: 0.45, offered: 0.22, picked: 0.7 };

/** @param {number} rank */
export const rankColour = (rank) => `rank${((rank - 1) % RANK_COLOURS) + 1}`;

/** @param {number} rank */
export const rankName = (rank) => `p${String(rank).replace(/\d/g, (digit) => "₀₁₂₃₄₅₆₇₈₉"[Number(digit)])}`;

/** @type {(colour: Colour, strength: number) => Colour} */
export const tint = (colour, strength) => colour.split("/")[0] + (strength < 1 ? `/${strength}` : "");

/** @type {(brief: Brief, role: string, rank?: number) => Pen} */
export function penOf({ story }, role, rank = 0) {
  const [pen, dashes] = story.pens[role];
  return { stroke: rank ? rankColour(rank) : role, pen, dashes };
}

/** @type {(role: string, rank?: number) => Colour} */
export const glowColour = (role, rank = 0) =>
  role === "ranked" && rank ? tint(rankColour(rank), 0.25) : tint(role, role === "current" ? 0.5 : 0.25);

/**
 * What Practice offers and what is pointed at outshine an item's own glow.
 * @type {(brief: Brief, slot: number, glow?: string, rank?: number) => Colour | undefined}
 */
export function haloOf({ asked, lit }, slot, glow, rank) {
  const offer = asked.get(slot);
  if (offer) return tint("compared", ASKED[offer]);
  if (lit.has(slot)) return tint("accent", 0.35);
  return glow && glowColour(glow, rank);
}

/**
 * The first and the latest of a long ranking.
 * @template Item
 * @param {Item[]} ranked
 */
export const shownRanks = (ranked, most = MOST_RANKS) =>
  ranked.length > most ? [ranked[0], ...ranked.slice(ranked.length + 1 - most)] : ranked;

/** @type {(count: number) => string} Formatting by locale is slow, and most counts need none. */
export const grouped = (count) => (count < 1000 ? String(count) : count.toLocaleString("en"));

/** @type {(words: string, blanks: Record<string, string | number>) => string} */
export const filled = (words, blanks) =>
  words.replace(/\{(\w+)\}/g, (_, blank) => blanks[blank].toLocaleString("en"));

/**
 * Cuts the middle out of a long name: its end holds a copy's primes, and often tells two names apart.
 * @type {(name: string, room: number, widthOf: (text: string) => number) => string}
 */
export function shortened(name, room, widthOf) {
  const letters = [...name.trim().replace(/\s+/g, " ")];
  let text = letters.join("");
  for (let kept = Math.min(letters.length - 1, 40); kept > 2 && widthOf(text) > room; kept--) {
    const end = Math.ceil(kept / 3);
    text = `${letters
      .slice(0, kept - end)
      .join("")
      .trimEnd()}…${letters.slice(-end).join("").trimStart()}`;
  }
  return text;
}
