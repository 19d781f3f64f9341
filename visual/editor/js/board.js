/** @import { Diagram, Item, Pill, Point, Route } from "./types.js" */
import { html, setText, svg } from "../../player/js/dom.js";
import { nameOf, namer } from "./changes.js";
import { Lens } from "./lens.js";
import { gapTo, pathThrough, RADIUS, routeArcs } from "./routes.js";

const LONGEST_NAME = 14;

/** The picture. Its elements are reused from one drawing to the next, so that the focus stays put. */
export class Board {
  lens = new Lens();
  layers = { edges: svg("g"), nodes: svg("g") };
  band = svg("path", { class: "band" });
  picture = svg("svg", { role: "group", "aria-label": "Drawing", tabindex: 0 });
  element = html("div", { class: "board" }, this.picture);
  /** @type {Pill[]} */
  pills = [];
  /** @type {Route[]} */
  routes = [];

  constructor() {
    // Nodes come first for the Tab key; arcs stop at their rims, so none is drawn over its ends.
    this.picture.append(this.layers.nodes, this.layers.edges, this.band);
  }

  /**
   * @param {Diagram} diagram
   * @param {Item | null} selected
   */
  draw(diagram, selected) {
    this.picture.classList.toggle("undirected", !diagram.directed);
    this.drawNodes(diagram);
    this.drawArcs(diagram);
    const chosen = selected && this.elementOf(selected);
    for (const element of this.picture.querySelectorAll("[data-kind]")) {
      element.classList.toggle("selected", element === chosen);
    }
  }

  /** @param {Diagram} diagram */
  drawNodes({ nodes, graph }) {
    this.pills = resized(this.layers.nodes, nodes.length, nodeElement).map((element, index) => {
      const node = nodes[index];
      const [title, rim, text, tag] = element.children;
      const letters = [...nameOf(node)];
      const shown = letters.length > LONGEST_NAME ? [...letters.slice(0, LONGEST_NAME - 1), "…"] : letters;
      const ends = [graph.source === node.id && "s", graph.target === node.id && "t"].filter(Boolean);
      const pill = { ...this.lens.toScreen(node), width: Math.max(2 * RADIUS, 8.5 * shown.length + 18) };
      setText(title, nameOf(node));
      setText(text, shown.join(""));
      setText(tag, ends.join(" = ") === nameOf(node) ? "" : ends.join(" = "));
      rim.setAttribute("x", String(-pill.width / 2));
      rim.setAttribute("width", String(pill.width));
      element.classList.toggle("end", ends.length > 0);
      element.setAttribute("transform", `translate(${pill.x} ${pill.y})`);
      element.setAttribute("aria-label", [`Node ${nameOf(node)}`, ...ends].join(", "));
      return pill;
    });
  }

  /** @param {Diagram} diagram */
  drawArcs(diagram) {
    const { nodes, edges } = diagram;
    const name = namer(diagram);
    this.routes = routeArcs(edges, new Map(nodes.map(({ id }, index) => [id, this.pills[index]])));
    resized(this.layers.edges, edges.length, arcElement).forEach((element, index) => {
      const { source, target, weight } = edges[index];
      const { line, arrow, label } = this.routes[index];
      const [reach, stroke, head, cost] = element.children;
      reach.setAttribute("d", line);
      stroke.setAttribute("d", line);
      head.setAttribute("d", arrow);
      cost.setAttribute("transform", `translate(${label.x} ${label.y})`);
      setText(cost, weight);
      element.setAttribute("aria-label", `Arc ${name(source)} to ${name(target)}, cost ${weight}`);
    });
  }

  /** Shows the arc being drawn, or with no points hides it. @param {Point[]} points */
  stretchBand(...points) {
    this.band.setAttribute("d", points.length ? pathThrough(points) : "");
  }

  /** @param {Item} item */
  elementOf({ kind, index }) {
    return /** @type {SVGElement} */ (this.layers[kind].children[index]);
  }

  /** @param {Item} item */
  spotOf({ kind, index }) {
    return kind === "nodes" ? this.pills[index] : this.routes[index].label;
  }

  /** @param {MouseEvent} event */
  spotAt({ clientX, clientY }) {
    const { left, top } = this.picture.getBoundingClientRect();
    return { x: clientX - left, y: clientY - top };
  }

  /** The index of the node at or close to a spot, or −1. @param {Point} spot */
  nodeNear(spot, reach = 6) {
    const gaps = this.pills.map((pill) => gapTo(pill, spot));
    const least = Math.min(...gaps);
    return least < reach ? gaps.indexOf(least) : -1;
  }

  /**
   * @param {Event} event
   * @returns {Item | null}
   */
  itemAt({ target }) {
    const element = /** @type {Element} */ (target).closest("[data-kind]");
    if (!element) return null;
    const kind = /** @type {Item["kind"]} */ (element.getAttribute("data-kind"));
    return { kind, index: [...this.layers[kind].children].indexOf(element) };
  }
}

/**
 * Gives a parent this many children, and returns them.
 * @param {Element} parent
 * @param {number} count
 * @param {(index: number) => Element} make
 */
export function resized(parent, count, make) {
  while (parent.children.length > count) parent.lastElementChild?.remove();
  while (parent.children.length < count) parent.append(make(parent.children.length));
  return [...parent.children];
}

function nodeElement() {
  return svg(
    "g",
    { "data-kind": "nodes", role: "button", tabindex: 0 },
    svg("title"),
    svg("rect", { y: -RADIUS, height: 2 * RADIUS, rx: RADIUS }),
    svg("text"),
    svg("text", { class: "tag", y: -RADIUS - 12 }),
  );
}

function arcElement() {
  const parts = ["reach", "stroke", "head"].map((part) => svg("path", { class: part }));
  return svg("g", { "data-kind": "edges", role: "button", tabindex: 0 }, ...parts, svg("text"));
}
