/** @import { Timeline } from "./timeline.js" */
import { arcBox, boxAround, grow, intersection, nodeBox, overlap } from "./boxes.js";
import { Camera } from "./camera.js";
import { button, fontSize, html, setText, svg } from "./dom.js";
import { watchGestures } from "./gestures.js";
import { iconButton } from "./icons.js";
import { Picture } from "./picture.js";
import { WORDS } from "./words.js";

const USUAL_TYPE = 14;
const ZOOM_STEP = 1.4;
const SMALLEST_LABELLED = 0.3;
const SMALLEST_UNAIDED = 0.78;
const MOST_ANIMATED = 80;

/** A heading over a picture, of which only the part in view is drawn. */
export class PanelView {
  /**
   * @param {PanelData} panel
   * @param {Timeline} timeline
   * @param {Set<number>} marked
   */
  constructor(panel, timeline, marked) {
    this.panel = panel;
    this.timeline = timeline;
    this.name = firstHeading(timeline, panel.title) ?? panel.id;
    /** @type {{ item: NodeData | ArcData, slot: number, box: Box, shown: boolean, entering: boolean }[]} */
    this.entries = [...panel.arcs, ...panel.nodes].map((item) => {
      const box = "box" in item ? nodeBox(item) : arcBox(item);
      return { item, slot: item.slot, box, shown: false, entering: false };
    });
    /** @type {(Box | undefined)[]} */
    const boxes = new Array(timeline.scene.length);
    for (const { slot, box } of this.entries) boxes[slot] = box;
    const whole = { left: 0, top: 0, right: panel.width, bottom: panel.height };
    this.camera = new Camera(whole, (step) =>
      timeline.steps[step].focus.flatMap((slot) => boxes[slot] ?? []),
    );
    this.picture = new Picture(panel, marked);
    /** @type {Set<number>} */
    this.lit = new Set();
    this.transform = "";

    this.heading = html("h2");
    this.canvas = svg("svg", { role: "img" }, this.picture.element);
    this.surface = html("div", { class: "surface", "data-empty": WORDS.emptyPanel }, this.canvas);
    this.follow = button(WORDS.follow, () => this.setMode("follow"));
    const tools = html(
      "div",
      { class: "tools" },
      this.follow,
      iconButton("zoomOut", WORDS.zoomOut, () => this.zoom(1 / ZOOM_STEP)),
      iconButton("zoomIn", WORDS.zoomIn, () => this.zoom(ZOOM_STEP)),
      button(WORDS.fit, () => this.setMode("fit")),
    );
    const attributes = { class: `card panel ${panel.kind}`, "data-view": panel.id };
    this.element = html("section", attributes, html("header", {}, this.heading, tools), this.surface);
    watchGestures(this.surface, this.camera, () => this.render(false));
  }

  measure() {
    const { clientWidth, clientHeight } = this.surface;
    this.camera.resize(clientWidth, clientHeight, fontSize(this.surface) / USUAL_TYPE);
  }

  /** @param {boolean} animated */
  render(animated) {
    const { scene, step } = this.timeline;
    const { camera } = this;
    const heading = String(scene[this.panel.title] ?? this.name);
    setText(this.heading, heading);
    this.heading.title = heading;
    this.canvas.setAttribute("aria-label", heading);
    if (!camera.size.width || !camera.size.height) return;

    const shown = this.takeStock();
    const bounds = shown ?? camera.whole;
    const viewBefore = camera.view();
    camera.aim(step, bounds);
    const near = camera.view(0.5);
    const drawn = this.entries.filter((entry) => entry.shown && overlap(entry.box, near));
    const labelled = camera.shot.scale >= SMALLEST_LABELLED;
    this.picture.show(
      drawn.map(({ item }) => item),
      scene,
      this.lit,
      labelled,
    );
    this.frame(animated && overlap(viewBefore, camera.view()));

    const entering = drawn.filter((entry) => entry.entering).map(({ item }) => item);
    if (animated && entering.length <= MOST_ANIMATED) this.picture.enter(entering);
    this.element.classList.toggle(
      "cropped",
      camera.fitted(bounds, Infinity).scale < 0.95 * camera.shot.scale,
    );
    this.surface.classList.toggle("empty", !shown);
    this.surface.classList.toggle("reduced", camera.shot.scale < SMALLEST_UNAIDED * camera.size.type);
    this.surface.classList.toggle("distant", !labelled);
  }

  /** Notes what is on stage and what has just entered, and returns the box around it, if there is any. */
  takeStock() {
    const { scene } = this.timeline;
    const bounds = boxAround(0, 0, -Infinity, -Infinity);
    for (const entry of this.entries) {
      const shown = scene[entry.slot] !== null;
      entry.entering = shown && !entry.shown;
      entry.shown = shown;
      if (shown) grow(bounds, entry.box);
    }
    return bounds.left < bounds.right ? intersection(bounds, this.camera.whole) : undefined;
  }

  /** @param {boolean} gliding */
  frame(gliding) {
    const { shot, size, mode } = this.camera;
    const [left, top] = [size.width / 2 - shot.x * shot.scale, size.height / 2 - shot.y * shot.scale];
    const { style } = this.picture.element;
    const transform = `translate(${left.toFixed(1)}px, ${top.toFixed(1)}px) scale(${shot.scale.toPrecision(4)})`;
    if (transform !== this.transform) this.surface.classList.toggle("gliding", gliding);
    style.transform = this.transform = transform;
    this.element.dataset.mode = mode;
    this.follow.hidden = mode === "follow";
  }

  /** @param {Set<number>} slots */
  light(slots) {
    this.lit = slots;
    this.render(false);
  }

  /** @param {number} factor */
  zoom(factor) {
    this.camera.zoom(factor);
    this.render(true);
  }

  /** @param {"follow" | "fit"} mode */
  setMode(mode) {
    this.camera.mode = mode;
    this.render(true);
  }
}

/**
 * The heading that a view first has, by which menus name it.
 * @param {Timeline} timeline
 * @param {number} slot
 */
export function firstHeading(timeline, slot) {
  for (const { changes } of timeline.steps) {
    const heading = changes.find((change) => change.slot === slot)?.after;
    if (typeof heading === "string") return heading;
  }
  return undefined;
}
