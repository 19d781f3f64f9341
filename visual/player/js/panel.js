/** @import { Timeline } from "./timeline.js" */
import { Canvas, measureText } from "../../drawing/js/canvas.js";
import { draw } from "../../drawing/js/draw.js";
import { Camera } from "./camera.js";
import { button, fontSize, html, setText, svg } from "./dom.js";
import { watchGestures } from "./gestures.js";
import { iconButton } from "./icons.js";
import { offerEnds } from "./picking.js";
import { WORDS } from "./words.js";

const USUAL_TYPE = 14.5; // with larger type than this in the player, the pictures are enlarged too
const ZOOM_STEP = 1.4;
const SMALLEST_DETAILED = 0.4;

/** A heading over a picture. */
export class PanelView {
  /**
   * @param {PanelData} panel
   * @param {Timeline} timeline
   * @param {Set<number>} starred
   * @param {Host} host
   */
  constructor(panel, timeline, starred, host) {
    this.panel = panel;
    this.timeline = timeline;
    this.name = firstHeading(timeline, panel.title) ?? panel.id;
    /** Whether the picture may tell what is still to come. */
    this.foresees = true;
    /** @type {Required<Pick<Wishes, "numbers" | "opened" | "lit" | "asked" | "starred">>} */
    this.wishes = { numbers: false, opened: new Set(), lit: new Set(), asked: new Map(), starred };
    this.isWhole = false;
    this.camera = new Camera();
    this.canvas = new Canvas();
    /** @type {Drawing | undefined} */
    this.drawing = undefined;
    this.drawnStep = -1;

    this.heading = html("h2");
    this.picture = svg("svg", { role: "img" }, this.canvas.element);
    this.surface = html("div", { class: "surface" }, this.picture);
    this.showAll = button(WORDS.showAll, () => this.setWhole(!this.isWhole), { title: WORDS.showAllHint });
    this.zooming = html(
      "span",
      {},
      iconButton("zoomOut", WORDS.zoomOut, () => this.zoom(1 / ZOOM_STEP)),
      iconButton("zoomIn", WORDS.zoomIn, () => this.zoom(ZOOM_STEP)),
      button(WORDS.fit, () => this.zoom(0)),
    );
    this.hint = html("span", { class: "hint" });
    const tools = html("div", { class: "tools" }, this.hint, this.zooming, this.showAll);
    const attributes = { class: `card panel ${panel.kind}`, "data-view": panel.id };
    this.element = html("section", attributes, html("header", {}, this.heading, tools), this.surface);

    watchGestures(this.surface, this.camera, () => this.isWhole && this.render(false));
    this.surface.addEventListener("click", (event) => this.openFold(event));
    if (host.onPick && panel.id === "network") offerEnds(this, host.onPick);
  }

  measure() {
    const { clientWidth, clientHeight } = this.surface;
    this.camera.resize(clientWidth, clientHeight, Math.max(1, fontSize(this.surface) / USUAL_TYPE));
  }

  /** @param {boolean} animated */
  render(animated) {
    const { scene, step } = this.timeline;
    const { camera } = this;
    const heading = String(scene[this.panel.title] ?? this.name);
    setText(this.heading, heading);
    this.picture.setAttribute("aria-label", heading);
    if (!camera.width || !camera.height) return;
    if (step !== this.drawnStep) this.wishes.opened.clear();
    this.drawnStep = step;

    let drawing = this.draw(this.isWhole ? { detail: "whole", view: camera.view() } : {});
    if (camera.frame(drawing, this.isWhole)) drawing = this.draw({ detail: "whole", view: camera.view() });
    const isDistant = this.panel.kind === "tree" && camera.scale < SMALLEST_DETAILED;
    this.drawing = isDistant ? this.draw({ detail: "silhouette" }) : drawing;
    this.canvas.show(this.drawing.marks, animated);
    const { left, top, right, bottom } = isDistant ? camera.home() : camera.view();
    const viewBox = `${left} ${top} ${right - left} ${bottom - top}`;
    // Even an equal value would make the browser lay every label out again.
    if (viewBox !== this.picture.getAttribute("viewBox")) this.picture.setAttribute("viewBox", viewBox);
    this.showAll.hidden = !this.isWhole && !drawing.folded;
    this.showAll.ariaPressed = String(this.isWhole);
    this.zooming.hidden = !this.isWhole;
    this.surface.classList.toggle("movable", this.isWhole);
  }

  /** @param {Partial<Wishes>} wishes */
  draw(wishes) {
    const { story, scene, current } = this.timeline;
    const { right: width, bottom: height } = this.camera.home();
    const manner = { measure: measureText, live: true, secret: !this.foresees };
    return draw(story, this.panel, scene, current.focus, {
      width,
      height,
      ...manner,
      ...this.wishes,
      ...wishes,
    });
  }

  /** @param {Event} event */
  openFold(event) {
    const fold = /** @type {Element} */ (event.target).closest("[data-opens]")?.getAttribute("data-opens");
    if (!fold) return;
    if (!this.wishes.opened.delete(Number(fold))) this.wishes.opened = new Set([Number(fold)]);
    this.render(true);
  }

  /** @param {boolean} whole */
  setWhole(whole) {
    this.isWhole = whole;
    this.camera.release();
    this.render(false);
  }

  /** @param {boolean} numbers */
  setNumbered(numbers) {
    this.wishes.numbers = numbers;
  }

  /** @param {Set<number>} slots */
  light(slots) {
    this.wishes.lit = slots;
    this.render(false);
  }

  /** @param {Brief["asked"]} asked */
  mark(asked) {
    if (!asked.size && !this.wishes.asked.size) return;
    this.wishes.asked = asked;
    this.render(true);
  }

  /** @param {number} factor */
  zoom(factor) {
    this.camera.zoom(factor);
    this.render(false);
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
