// The one renderer: keeps an SVG group in step with a list of marks. Text is only ever set as text.

import { stack } from "./stacking.js";

export const FONT = 'Arial, "Liberation Sans", Helvetica, sans-serif';

const SVG = "http://www.w3.org/2000/svg";
const TAGS = { path: "path", box: "rect", text: "text" };
const LEAST_ROUNDED = 2;
const GLIDE = { duration: 380, easing: "cubic-bezier(0.2, 0.7, 0.3, 1)" };
// Fading `opacity` would give the shape a layer of its own, and have all the picture painted again.
const FADE_IN = { fillOpacity: [0, 1], strokeOpacity: [0, 1] };
// With more shapes than these on the move, no eye could follow them, and the step would be slow.
const MOST_GLIDING = { moved: 160, new: 60 };

/** @typedef {{ mark: Mark, shape: SVGElement, place: number, motion?: Animation }} Drawn */

/** @type {Map<number, Map<string, number>>} By size of type, negative for bold. */
const widths = new Map();
/** @type {CanvasRenderingContext2D | null | undefined} */
let ruler;

/** @type {Measure} By the font that this browser really draws with. */
export function measureText(text, size, bold) {
  const font = bold ? -size : size;
  let known = widths.get(font);
  if (!known) widths.set(font, (known = new Map()));
  let width = known.get(text);
  if (width === undefined) {
    ruler ??= document.createElement("canvas").getContext("2d");
    if (ruler) ruler.font = `${bold ? "bold " : ""}${size}px ${FONT}`;
    known.set(text, (width = ruler?.measureText(text).width ?? 0.6 * size * text.length));
  }
  return width;
}

export class Canvas {
  constructor() {
    this.element = document.createElementNS(SVG, "g");
    this.element.setAttribute("class", "world");
    this.element.style.fontFamily = FONT;
    /** @type {Map<string, Drawn>} */
    this.drawn = new Map();
    this.movedAt = -Infinity;
  }

  /**
   * Only what has changed is touched; if `animated`, it glides, unless the last move has hardly begun.
   * @param {Mark[]} marks
   * @param {boolean} animated
   */
  show(marks, animated) {
    const isHurried = performance.now() - this.movedAt < GLIDE.duration / 2;
    const glides = animated && !isHurried && !matchMedia("(prefers-reduced-motion: reduce)").matches;
    /** @type {Record<"moved" | "new", [Drawn, Mark | undefined][]>} */
    const changed = { moved: [], new: [] };
    const before = this.drawn;
    this.drawn = new Map();
    for (const mark of marks) {
      const key = `${mark.shape} ${mark.key}`;
      const kept = before.get(key);
      const drawn = kept ?? { mark, shape: newShape(mark), place: -1 };
      this.drawn.set(key, drawn);
      const old = kept?.mark;
      if (old && isSame(old, mark)) continue;
      drawn.motion?.cancel();
      restyle(drawn.shape, (drawn.mark = mark), old);
      changed[old ? "moved" : "new"].push([drawn, old]);
    }
    before.forEach(({ shape }, key) => this.drawn.has(key) || shape.remove());
    stack(this.element, [...this.drawn.values()]);
    for (const kind of /** @type {const} */ (["moved", "new"])) {
      if (!glides || changed[kind].length > MOST_GLIDING[kind]) continue;
      for (const [drawn, old] of changed[kind]) {
        const frames = glideOf(drawn.mark, old);
        if (frames) drawn.motion = drawn.shape.animate(frames, GLIDE);
      }
    }
    if (animated) this.movedAt = performance.now();
  }
}

/** @type {(mark: Mark) => SVGElement} */
const newShape = ({ shape }) => /** @type {SVGElement} */ (document.createElementNS(SVG, TAGS[shape]));

/** @type {(one: Record<string, any>, other: Record<string, any>) => boolean} Where a mark came from is not drawn. */
function isSame(one, other) {
  for (const name in one) {
    if (one[name] === other[name] || name === "from") continue;
    if (name !== "dashes" || String(one.dashes) !== String(other.dashes)) return false;
  }
  for (const name in other) if (!(name in one) && name !== "from") return false;
  return true;
}

/** @type {(shape: SVGElement, mark: Mark, old: Mark | undefined) => void} */
function restyle(shape, mark, old) {
  const was = old && attributesOf(old);
  for (const [name, value] of Object.entries(attributesOf(mark))) {
    if (value === was?.[name]) continue;
    if (value === undefined) shape.removeAttribute(name);
    else shape.setAttribute(name, String(value));
  }
  // In a text element, a title would become part of its words.
  if (mark.shape === "text") {
    if (old?.shape !== "text" || old.text !== mark.text) shape.textContent = mark.text;
  } else if (mark.title !== old?.title) {
    shape.replaceChildren();
    if (mark.title) shape.appendChild(document.createElementNS(SVG, "title")).textContent = mark.title;
  }
}

/** @type {(mark: Mark) => Record<string, string | number | undefined>} */
const attributesOf = (mark) => ({
  "data-part": mark.part,
  "data-slot": mark.slot,
  "data-opens": mark.opens,
  ...geometryOf(mark),
  style: `fill: ${css(mark.fill)}; stroke-linejoin: round; ${strokeOf(mark)}`,
});

/** @param {Mark} mark */
function strokeOf(mark) {
  if (mark.shape === "text")
    return mark.rim ? `stroke: ${css(mark.rim)}; stroke-width: 3.5; paint-order: stroke` : "";
  if (!mark.stroke) return "";
  // On a fine line a round end cannot be seen, and thousands of them are slow to paint.
  const cap = (mark.pen ?? 0) < LEAST_ROUNDED ? "butt" : "round";
  const ends = mark.dashes?.length ? `stroke-dasharray: ${mark.dashes.join(" ")}` : `stroke-linecap: ${cap}`;
  return `stroke: ${css(mark.stroke)}; stroke-width: ${mark.pen}; ${ends}`;
}

/** @param {Colour | undefined} colour */
function css(colour) {
  if (!colour) return "none";
  const [name, strength = "1"] = colour.split("/");
  return strength === "1"
    ? `var(--${name})`
    : `color-mix(in srgb, var(--${name}) ${100 * Number(strength)}%, var(--paper))`;
}

/** @param {Mark} mark */
function geometryOf(mark) {
  if (mark.shape === "path") return { d: mark.d };
  const { x, y } = mark;
  if (mark.shape === "box") {
    const { width, height, radius } = mark;
    return { x: x - width / 2, y: y - height / 2, width, height, rx: radius };
  }
  return {
    x,
    y: y + 0.35 * mark.size,
    "font-size": mark.size,
    "font-weight": mark.bold ? "bold" : undefined,
    "text-anchor": mark.anchor,
    transform: mark.angle ? `rotate(${mark.angle} ${x} ${y})` : undefined,
  };
}

/**
 * What was there moves from its old place, and what is new grows out of where it comes from.
 * @type {(mark: Mark, old: Mark | undefined) => PropertyIndexedKeyframes | undefined}
 */
function glideOf(mark, old) {
  if (mark.shape === "path") {
    if (mark.isGathered) return undefined;
    if (old?.shape === "path") {
      const morphs = old.d !== mark.d && mark.d.length < 200;
      return morphs ? { d: [`path("${old.d}")`, `path("${mark.d}")`] } : undefined;
    }
    const origin = mark.from && `${mark.from[0]}px ${mark.from[1]}px`;
    return origin ? { scale: [0, 1], transformOrigin: [origin, origin] } : FADE_IN;
  }
  const [x, y] = old && old.shape !== "path" ? [old.x, old.y] : (mark.from ?? [mark.x, mark.y]);
  const slide =
    x === mark.x && y === mark.y ? undefined : { translate: [`${x - mark.x}px ${y - mark.y}px`, "0 0"] };
  return old ? slide : { ...slide, ...FADE_IN };
}
