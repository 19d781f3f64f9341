import { boxAround, union } from "./boxes.js";
import { clamp } from "./dom.js";

// Magnifications at the usual type size.
const LARGEST = 1.6;
const COMFORTABLE = 0.8;
const LEGIBLE = 0.52; // whatever the type size, so that presenting cuts nothing off
const OVERVIEW = 0.44; // a network's shape still shows
const GROWING = 1.2;
const FOLLOWED_STEPS = 100;
const FOLLOW_MARGIN = 24;

/** Chooses what part of a drawing a panel shows. Left alone, the same step always gets the same shot. */
export class Camera {
  /**
   * @param {Box} whole The drawing, with all that any step shows.
   * @param {(step: number) => Box[]} focusAt
   */
  constructor(whole, focusAt) {
    this.whole = whole;
    this.focusAt = focusAt;
    this.size = { width: 0, height: 0, type: 1 };
    /** How far out it goes to show all that is drawn, and to show all of a step's focus. */
    this.farthest = { whole: LEGIBLE, focus: LEGIBLE };
    /** @type {"follow" | "fit" | "manual"} */
    this.mode = "follow";
    /** @type {Shot} */
    this.shot = { x: 0, y: 0, scale: 1 };
  }

  /**
   * @param {number} width
   * @param {number} height
   * @param {number} type How much larger than usual the player's type is.
   */
  resize(width, height, type) {
    this.size = { width, height, type };
  }

  /**
   * A walk through a network means little in part; and beside the main panel, a network serves as a map.
   * @param {boolean} isMain
   */
  suitNetwork(isMain) {
    this.farthest = { whole: isMain ? LEGIBLE : OVERVIEW, focus: OVERVIEW };
  }

  /**
   * @param {number} step
   * @param {Box} shown What is drawn at that step.
   */
  aim(step, shown) {
    if (this.mode === "manual") return;
    const { type } = this.size;
    const steady = this.fitted(this.whole, LARGEST);
    const close = this.fitted(shown, GROWING);
    if (steady.scale >= COMFORTABLE * type) this.shot = steady;
    else if (this.mode === "fit" || close.scale >= this.farthest.whole) this.shot = close;
    else this.shot = this.within(this.followed(step, shown), shown);
  }

  /** What the panel can see, with a margin of the given share of its size. */
  view(margin = 0, { x, y, scale } = this.shot) {
    return boxAround(
      x,
      y,
      ((0.5 + margin) * this.size.width) / scale,
      ((0.5 + margin) * this.size.height) / scale,
    );
  }

  /** Zooms about a point of the panel, measured from its middle. */
  zoom(/** @type {number} */ factor, fromX = 0, fromY = 0) {
    const { x, y, scale } = this.shot;
    const zoomed = clamp(scale * factor, this.fitted(this.whole, 1).scale / 2, 5);
    const shift = 1 / scale - 1 / zoomed;
    this.shot = { x: x + fromX * shift, y: y + fromY * shift, scale: zoomed };
    this.mode = "manual";
  }

  /**
   * @param {number} right
   * @param {number} down
   */
  pan(right, down) {
    const { x, y, scale } = this.shot;
    this.shot = { x: x - right / scale, y: y - down / scale, scale };
    this.mode = "manual";
  }

  /**
   * @param {Box} box
   * @param {number} largest
   * @returns {Shot}
   */
  fitted({ left, top, right, bottom }, largest) {
    const { width, height, type } = this.size;
    const scale = Math.min(width / (right - left), height / (bottom - top), largest * type);
    return { x: (left + right) / 2, y: (top + bottom) / 2, scale };
  }

  /**
   * Follows the focus afresh from a fixed earlier step, so that the way taken to this one does not matter.
   * @param {number} step
   * @param {Box} shown
   */
  followed(step, shown) {
    let first = step - (step % FOLLOWED_STEPS);
    while (first > 0 && !this.focusAt(first).length) first--;
    // A tall drawing whose whole width can be read is only followed up and down.
    const across = this.size.width / (shown.right - shown.left);
    const closest = across >= LEGIBLE ? Math.min(COMFORTABLE, across / this.size.type) : COMFORTABLE;
    let shot = { x: 0, y: 0, scale: closest * this.size.type };
    for (let played = first; played <= step; played++)
      shot = this.towards(shot, this.focusAt(played), closest);
    return shot;
  }

  /**
   * Stays put while the focus is in view. When it is too large to see at once, its end is preferred.
   * @param {Shot} shot
   * @param {Box[]} focus
   * @param {number} closest
   * @returns {Shot}
   */
  towards(shot, focus, closest) {
    if (!focus.length) return shot;
    const wanted = focus.reduceRight((kept, box) => {
      const both = union(kept, box);
      return this.fitted(both, COMFORTABLE).scale >= this.farthest.focus ? both : kept;
    });
    const centred = this.fitted(wanted, closest);
    const view = this.view(0, { ...shot, scale: centred.scale });
    const seesAcross = wanted.left >= view.left + FOLLOW_MARGIN && wanted.right <= view.right - FOLLOW_MARGIN;
    const seesDown = wanted.top >= view.top + FOLLOW_MARGIN && wanted.bottom <= view.bottom - FOLLOW_MARGIN;
    return { x: seesAcross ? shot.x : centred.x, y: seesDown ? shot.y : centred.y, scale: centred.scale };
  }

  /**
   * Slides a shot so that it wastes no room beyond what is drawn.
   * @param {Shot} shot
   * @param {Box} shown
   * @returns {Shot}
   */
  within({ x, y, scale }, shown) {
    /** @type {(centre: number, low: number, high: number, reach: number) => number} */
    const slide = (centre, low, high, reach) =>
      high - low < 2 * reach ? (low + high) / 2 : clamp(centre, low + reach, high - reach);
    return {
      x: slide(x, shown.left, shown.right, this.size.width / scale / 2),
      y: slide(y, shown.top, shown.bottom, this.size.height / scale / 2),
      scale,
    };
  }
}
