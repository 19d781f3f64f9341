import { arcBox, nodeBox } from "../../player/js/boxes.js";
import { html, setText, svg } from "../../player/js/dom.js";
import { arcShape, halo, nodeLabels, nodeShape } from "../../player/js/shapes.js";
import { BOARD_WORDS } from "./words.js";

const SMALLEST_NAMED = 0.3;

/** An algorithm's name, in its colour and dash, with how much it has built. */
export class CardHeading {
  /** @param {CardData} card */
  constructor(card) {
    this.card = card;
    this.size = html("span", { class: "size" });
    const swatch = svg(
      "svg",
      { class: "swatch", viewBox: "0 0 44 16", "aria-hidden": "true", color: card.colour },
      svg("path", { d: "M0 8H44", "stroke-dasharray": card.dashes.join(" ") || "none" }),
      svg("text", { x: 22, y: 8 }, card.glyph),
    );
    this.element = html("header", {}, swatch, html("h2", { title: card.title }, card.title), this.size);
  }

  /** @param {number} k */
  render(k) {
    const { sizes, unit } = this.card;
    if (!sizes.length) return setText(this.size, BOARD_WORDS.rankedNothing);
    const size = BOARD_WORDS.size(sizes[Math.min(k, sizes.length) - 1], unit);
    setText(this.size, k > sizes.length ? BOARD_WORDS.sizeAtEnd(size, sizes.length) : size);
  }
}

/** One algorithm's tree or network at a given k. */
export class PictureCard {
  /**
   * @param {CardHeading} heading
   * @param {FrameData[]} frames
   * @param {CommonDrawing} drawing
   * @param {string} explore
   */
  constructor(heading, frames, drawing, explore) {
    const { algorithm, title, colour } = heading.card;
    this.frames = frames;
    this.drawing = drawing;
    this.explore = `${explore}&algorithm=${algorithm}`;
    this.items = [...drawing.nodes, ...drawing.arcs];
    this.boxes = [...drawing.nodes.map(nodeBox), ...drawing.arcs.map(arcBox)];
    /** @type {Map<number, { look: Look, parts: Element[] }>} */
    this.shown = new Map();
    this.layers = { halos: svg("g", { class: "halos" }), arcs: svg("g"), nodes: svg("g"), labels: svg("g") };
    this.world = svg("g", { class: "world" }, ...Object.values(this.layers));
    this.surface = html(
      "div",
      { class: "surface" },
      svg("svg", { role: "img", "aria-label": title }, this.world),
    );
    this.caption = html("span", { class: "caption" });
    this.tally = html("span", { class: "tally" });
    this.link = html(
      "a",
      { target: "_blank", title: BOARD_WORDS.explore, "aria-label": BOARD_WORDS.explore },
      "↗",
    );
    const footer = html("footer", {}, this.caption, this.tally, this.link);
    const attributes = { class: "card", "data-algorithm": algorithm };
    this.element = html("section", attributes, heading.element, this.surface, footer);
    this.element.style.borderTopColor = colour;
  }

  /** @param {number} k */
  render(k) {
    const drawnK = Math.min(k, this.frames.length);
    const { caption, step, waste, hidden, alone } = this.frames[drawnK - 1];
    const looks = new Map(this.frames.slice(0, drawnK).flatMap(({ changes }) => changes));
    for (const [slot, { look, parts }] of this.shown) {
      if (looks.get(slot) === look) continue;
      for (const part of parts) part.remove();
      this.shown.delete(slot);
    }
    for (const [slot, look] of looks) {
      if (look && !this.shown.has(slot)) this.shown.set(slot, { look, parts: this.draw(slot, look) });
    }
    const tally = [BOARD_WORDS.waste(waste, hidden), ...(alone ? [BOARD_WORDS.alone(alone)] : [])];
    this.caption.title = k > drawnK ? BOARD_WORDS.drawnAt(drawnK) : BOARD_WORDS.path(k, caption);
    setText(this.caption, this.caption.title);
    setText(this.tally, tally.join(" · "));
    this.link.href = `${this.explore}&step=${step}`;
    this.surface.classList.toggle("behind", k > drawnK);
  }

  /**
   * @param {number} slot
   * @param {Look} look
   */
  draw(slot, look) {
    const item = this.items[slot];
    const { halos, arcs, nodes, labels } = this.layers;
    /** @type {[Element, Element | null][]} */
    const parts =
      "box" in item
        ? [
            [nodes, nodeShape(item, look, false)],
            [labels, nodeLabels(item, look)],
          ]
        : [[arcs, arcShape(item, look)]];
    if (look.glow) parts.push([halos, halo(item, look.glow)]);
    return parts.flatMap(([layer, part]) => (part ? layer.appendChild(part) : []));
  }

  shownBoxes() {
    return [...this.shown.keys()].map((slot) => this.boxes[slot]);
  }

  /**
   * @param {Shot} shot
   * @param {{ width: number, height: number }} size
   */
  frame({ x, y, scale }, { width, height }) {
    this.world.setAttribute(
      "transform",
      `translate(${width / 2 - x * scale} ${height / 2 - y * scale}) scale(${scale})`,
    );
    this.surface.classList.toggle("distant", scale < SMALLEST_NAMED);
  }
}
