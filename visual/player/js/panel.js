/** @import { Timeline } from "./timeline.js" */
import { arcBox, intersection, nodeBox, overlap, union } from "./boxes.js";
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
    this.items = [
      ...panel.arcs.map((item) => ({ item, box: arcBox(item) })),
      ...panel.nodes.map((item) => ({ item, box: nodeBox(item) })),
    ];
    const boxes = new Map(this.items.map(({ item, box }) => [item.slot, box]));
    const whole = { left: 0, top: 0, right: panel.width, bottom: panel.height };
    this.camera = new Camera(whole, (step) =>
      timeline.steps[step].focus.flatMap((slot) => boxes.get(slot) ?? []),
    );
    this.picture = new Picture(panel, marked);
    /** @type {Set<number>} */
    this.lit = new Set();
    /** @type {Set<number> | undefined} What the previous drawing had on stage. */
    this.onStage = undefined;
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

    const shown = this.items.filter(({ item }) => scene[item.slot]);
    const viewBefore = camera.view();
    const boxes = shown.map(({ box }) => box);
    const bounds = boxes.length ? intersection(boxes.reduce(union), camera.whole) : camera.whole;
    camera.aim(step, bounds);
    const near = camera.view(0.5);
    const items = shown.filter(({ box }) => overlap(box, near)).map(({ item }) => item);
    const labelled = camera.shot.scale >= SMALLEST_LABELLED;
    this.picture.show(items, scene, this.lit, labelled);
    this.frame(animated && overlap(viewBefore, camera.view()));

    const entering = items.filter((item) => !this.onStage?.has(item.slot));
    if (animated && entering.length <= MOST_ANIMATED) this.picture.enter(entering);
    this.onStage = new Set(shown.map(({ item }) => item.slot));
    this.element.classList.toggle(
      "cropped",
      camera.fitted(bounds, Infinity).scale < 0.95 * camera.shot.scale,
    );
    this.surface.classList.toggle("empty", !shown.length);
    this.surface.classList.toggle("reduced", camera.shot.scale < SMALLEST_UNAIDED);
    this.surface.classList.toggle("distant", !labelled);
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
