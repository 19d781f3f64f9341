/** @import { Diagram, Item, Pill, Point, Route, Vertex } from "./types.js" */
import { html, setText, svg } from "../../player/js/dom.js";
import { nameOf, namer } from "./changes.js";
import { Lens } from "./lens.js";
import { costText, gapTo, pathThrough, routeArcs } from "./routes.js";

export const RADIUS = 18;
const DOT_RADIUS = 5;
const LONGEST_NAME = 14;
const FEW_NODES = 15;
const MOST_COSTS = 100; // with more arcs in view, a cost shows only for the arc that is pointed at
const SMALL_NAME = { letter: 6.4, height: 14, drop: 14 }; // beneath a dot, in pixels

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
  /** Whether the nodes in view would cover each other, and so are drawn as dots. */
  crowded = false;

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
    const named = nodes.map((node) => {
      const width = Math.max(2 * RADIUS, 8.5 * shortName(node).length + 18);
      return { ...this.lens.toScreen(node), width, radius: RADIUS };
    });
    this.crowded = isCrowd(named.filter((_, index) => this.lens.shows(nodes[index])));
    this.picture.classList.toggle("crowded", this.crowded);
    this.pills = resized(this.layers.nodes, nodes.length, nodeElement).map((element, index) => {
      const node = nodes[index];
      const [title, rim, text, tag] = element.children;
      const ends = [graph.source === node.id && "s", graph.target === node.id && "t"].filter(Boolean);
      const pill = { ...named[index], ...(this.crowded && { width: 2 * DOT_RADIUS, radius: DOT_RADIUS }) };
      const { width, radius } = pill;
      setText(title, nameOf(node));
      setText(text, shortName(node));
      setText(tag, ends.join(" = ") === nameOf(node) && !this.crowded ? "" : ends.join(" = "));
      tag.setAttribute("y", String(-radius - 12));
      const box = { x: -width / 2, y: -radius, width, height: 2 * radius, rx: radius };
      for (const [name, value] of Object.entries(box)) rim.setAttribute(name, String(value));
      element.classList.toggle("end", ends.length > 0);
      element.setAttribute("transform", `translate(${pill.x} ${pill.y})`);
      element.setAttribute("aria-label", [`Node ${nameOf(node)}`, ...ends].join(", "));
      return pill;
    });
    this.placeNames(nodes);
  }

  /** A dot's name goes beneath it, if it would cover no other dot or name there. @param {Vertex[]} nodes */
  placeNames(nodes) {
    const taken = this.pills.map(({ x, y, width }) => ({ x, y, width, height: width }));
    this.pills.forEach(({ x, y }, index) => {
      const { letter, height, drop } = SMALL_NAME;
      const box = { x, y: y + drop, width: letter * shortName(nodes[index]).length, height };
      const covers = taken.some(
        (other) =>
          2 * Math.abs(other.x - box.x) < other.width + box.width &&
          2 * Math.abs(other.y - box.y) < other.height + box.height,
      );
      if (!covers) taken.push(box);
      const name = this.layers.nodes.children[index].children[2];
      name.setAttribute("y", String(this.crowded ? drop : 0));
      name.classList.toggle("cramped", this.crowded && covers);
    });
  }

  /** @param {Diagram} diagram */
  drawArcs(diagram) {
    const { nodes, edges } = diagram;
    const name = namer(diagram);
    const inView = new Set(nodes.filter((node) => this.lens.shows(node)).map(({ id }) => id));
    const dense =
      edges.filter(({ source, target }) => inView.has(source) && inView.has(target)).length > MOST_COSTS;
    this.picture.classList.toggle("dense", dense);
    this.routes = routeArcs(edges, new Map(nodes.map(({ id }, index) => [id, this.pills[index]])));
    resized(this.layers.edges, edges.length, arcElement).forEach((element, index) => {
      const { source, target, weight } = edges[index];
      const { line, arrow, label, roomy } = this.routes[index];
      const [reach, stroke, head, cost] = element.children;
      reach.setAttribute("d", line);
      stroke.setAttribute("d", line);
      head.setAttribute("d", arrow);
      cost.setAttribute("transform", `translate(${label.x} ${label.y})`);
      setText(cost, costText(weight));
      cost.classList.toggle("cramped", this.crowded || dense || (!roomy && nodes.length > FEW_NODES));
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

/** @param {Vertex} node */
function shortName(node) {
  const letters = [...nameOf(node)];
  return letters.length > LONGEST_NAME ? `${letters.slice(0, LONGEST_NAME - 1).join("")}…` : nameOf(node);
}

/** @param {Pill[]} pills */
function isCrowd(pills) {
  const covered = pills.filter((one) =>
    pills.some(
      (other) =>
        other !== one && gapTo({ ...other, width: other.width + one.width - 2 * RADIUS }, one) < RADIUS,
    ),
  );
  return pills.length > FEW_NODES && covered.length > pills.length / 6;
}

function nodeElement() {
  return svg(
    "g",
    { "data-kind": "nodes", role: "button", tabindex: 0 },
    svg("title"),
    svg("rect"),
    svg("text", { class: "name" }),
    svg("text", { class: "tag" }),
  );
}

function arcElement() {
  const parts = ["reach", "stroke", "head"].map((part) => svg("path", { class: part }));
  return svg("g", { "data-kind": "edges", role: "button", tabindex: 0 }, ...parts, svg("text"));
}
