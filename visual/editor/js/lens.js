/** @import { Point } from "./types.js" */
import { clamp } from "../../player/js/dom.js";

const FIT_MARGIN = { x: 70, y: 64 };
const SNAP = 9;

/** Maps the network's own coordinates to pixels. Zooming spreads the nodes, and leaves their size alone. */
export class Lens {
  centre = { x: 0, y: 0 };
  scale = 1;
  fittedScale = 1;
  width = 1;
  height = 1;

  /** @param {Point[]} points */
  fit(points) {
    const [xs, ys] = [points.map(({ x }) => x), points.map(({ y }) => y)];
    const [left, right, bottom, top] = [Math.min(...xs), Math.max(...xs), Math.min(...ys), Math.max(...ys)];
    const across = Math.max(1, this.width - 2 * FIT_MARGIN.x) / (right - left);
    const scale = Math.min(across, Math.max(1, this.height - 2 * FIT_MARGIN.y) / (top - bottom));
    this.centre = { x: (left + right) / 2, y: (bottom + top) / 2 };
    this.scale = this.fittedScale = Number.isFinite(scale) ? scale : 100;
  }

  /** @type {(right: number, down: number) => void} */
  pan(right, down) {
    this.centre = { x: this.centre.x - right / this.scale, y: this.centre.y + down / this.scale };
  }

  /** Zooms about a spot measured from the middle. */
  zoom(factor = 1, right = 0, down = 0) {
    this.pan(-right, -down);
    this.scale = clamp(this.scale * factor, this.fittedScale / 10, this.fittedScale * 200);
    this.pan(right, down);
  }

  /** @param {Point} point */
  toScreen({ x, y }) {
    const { centre, scale, width, height } = this;
    return { x: width / 2 + (x - centre.x) * scale, y: height / 2 - (y - centre.y) * scale };
  }

  /**
   * Lines up with any of `others` that is nearly in line, and keeps no more digits than a pixel needs.
   * @param {Point} spot
   * @param {Point[]} others
   */
  toNetwork(spot, others = []) {
    const { centre, scale, width, height } = this;
    const exact = { x: centre.x + (spot.x - width / 2) / scale, y: centre.y - (spot.y - height / 2) / scale };
    const digits = clamp(Math.ceil(Math.log10(scale)), 0, 100);
    const along = (/** @type {"x" | "y"} */ axis) =>
      others.find((other) => Math.abs(other[axis] - exact[axis]) * scale < SNAP)?.[axis] ??
      Number(exact[axis].toFixed(digits));
    return { x: along("x"), y: along("y") };
  }

  /** @param {Point} point */
  shows(point) {
    const { x, y } = this.toScreen(point);
    return x > 0 && x < this.width && y > 0 && y < this.height;
  }

  /**
   * The place in view that is farthest from these points and from the edges.
   * @param {Point[]} points
   */
  freePlace(points) {
    const taken = points.map((point) => this.toScreen(point));
    const shares = [4, 3, 5, 2, 6, 1, 7].map((eighths) => eighths / 8);
    const spots = shares.flatMap((x) => shares.map((y) => ({ x: x * this.width, y: y * this.height })));
    const room = (/** @type {Point} */ { x, y }) =>
      Math.min(
        1.5 * Math.min(x, y, this.width - x, this.height - y),
        ...taken.map((other) => Math.hypot(other.x - x, other.y - y)),
      );
    return this.toNetwork(spots.reduce((best, spot) => (room(spot) > room(best) ? spot : best)));
  }
}
