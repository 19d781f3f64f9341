/** @import { Timeline } from "./timeline.js" */
import { arcBox, boxAround, grow, intersection, nodeBox, overlap } from "./boxes.js";
import { Camera } from "./camera.js";
import { button, fontSize, html, setText, svg } from "./dom.js";
import { watchGestures } from "./gestures.js";
import { iconButton } from "./icons.js";
import { Picture } from "./picture.js";
import { Rows } from "./rows.js";
import { WORDS } from "./words.js";

const USUAL_TYPE = 14;
const ZOOM_STEP = 1.4;
const SMALLEST_LABELLED = 0.3;
const SMALLEST_UNAIDED = 0.78;
const MOST_ANIMATED = 80;
const MOST_GLIDING = 200;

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
      return { item, slot: item.slot, box: boxOf(item), shown: false, entering: false };
    });
    /** @type {(Box | undefined)[]} */
    const boxes = new Array(timeline.scene.length);
    for (const { slot, box } of this.entries) boxes[slot] = box;
    const whole = { left: 0, top: 0, right: panel.width, bottom: panel.height };
    this.camera = new Camera(whole, (step) =>
      timeline.steps[step].focus.flatMap((slot) => boxes[slot] ?? []),
    );
    this.rows = panel.kind === "tree" ? new Rows(panel) : undefined;
    /** Whether room may be kept for what is still to come. */
    this.foresees = true;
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

    const moves = this.makeRoom();
    const shown = this.takeStock();
    if (shown && !this.foresees) camera.whole = shown;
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
    if (animated && !matchMedia("(prefers-reduced-motion: reduce)").matches) {
      if (entering.length <= MOST_ANIMATED) this.picture.enter(entering);
      if (!this.foresees) {
        const staying = drawn
          .filter((entry) => !entry.entering && moves.has(entry.slot))
          .map(({ item }) => item);
        if (staying.length <= MOST_GLIDING) this.picture.glide(staying, moves);
      }
    }
    this.element.classList.toggle(
      "cropped",
      camera.fitted(bounds, Infinity).scale < 0.95 * camera.shot.scale,
    );
    this.surface.classList.toggle("empty", !shown);
    this.surface.classList.toggle("reduced", camera.shot.scale < SMALLEST_UNAIDED * camera.size.type);
    this.surface.classList.toggle("distant", !labelled);
  }

  /** Lays a tree out afresh if it should now have room for more nodes, or fewer, and returns what moved. */
  makeRoom() {
    const { rows, panel, timeline } = this;
    const shown = rows ? panel.nodes.findLastIndex((node) => timeline.scene[node.slot] !== null) + 1 : 0;
    const moves = rows?.fit(this.foresees ? rows.foreseen(shown) : shown) ?? new Map();
    if (moves.size) {
      for (const { item, slot, box } of this.entries) if (moves.has(slot)) Object.assign(box, boxOf(item));
      for (const layer of this.picture.layers) layer.clear();
    }
    this.camera.whole = { left: 0, top: 0, right: panel.width, bottom: rows?.height ?? panel.height };
    return moves;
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

  /** @param {Map<number, string>} marks By slot, the role of a halo that Practice adds. */
  mark(marks) {
    if (!marks.size && !this.picture.markRoles.size) return;
    this.picture.markRoles = marks;
    this.picture.marks.clear();
    this.render(true);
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

/** @param {NodeData | ArcData} item */
function boxOf(item) {
  return "box" in item ? nodeBox(item) : arcBox(item);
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
