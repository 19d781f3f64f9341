// Draws lanes that have been chosen and spaced.

/** @import { Sheet } from "../sheet.js" */
/** @import { Lane } from "./choice.js" */
/** @import { Manner } from "./manner.js" */
/** @import { Spacing, Stop } from "./spacing.js" */
/** @import { Survey } from "./survey.js" */
import { foldText } from "../folding.js";
import { boxAt, linePath, meet } from "../geometry.js";
import { glowColour, grouped, haloOf, NAME, penOf, rankColour, rankName, SMALL, tint } from "../style.js";
import { MARGIN, SLANT } from "./manner.js";

const DOT = 11;
const PILL = 28;
const SHRUNK = 0.85; // lanes squeezed to less than this have dots in place of pills

/** @typedef {{ node: number, nodes: number[], stop: Stop, spot: Spot, rank: number }} Station A node, or a fold. */

export class RowPainter {
  /**
   * @param {Sheet} sheet
   * @param {Brief} brief
   * @param {Survey} tree
   * @param {Manner} manner
   * @param {Spacing} spacing
   * @param {number} pitch
   */
  constructor(sheet, brief, tree, manner, spacing, pitch) {
    this.sheet = sheet;
    this.brief = brief;
    this.tree = tree;
    this.manner = manner;
    this.spacing = spacing;
    this.pitch = pitch;
    this.hasPills = manner.names === "pills" && spacing.squeeze > SHRUNK;
    this.trails = trailsOf(brief, tree);
  }

  /**
   * @param {Lane[]} lanes
   * @param {number[]} ys
   * @param {number[]} topical
   * @param {Set<number>} [shown] If not given, all that are on stage.
   */
  paint(lanes, ys, topical, shown) {
    const { view = { left: -Infinity, top: -Infinity, right: Infinity, bottom: Infinity } } = this.brief;
    /** @type {Map<number, Point>} */
    const points = new Map();
    /** @type {Station[]} */
    const stations = [];
    lanes.forEach(({ nodes, fork }, row) => {
      const [y, end] = [ys[row], nodes[nodes.length - 1]];
      const rank = this.look(end).rank ?? 0;
      let from = points.get(fork);
      const origin = from;
      for (const stop of this.spacing.stops[row]) {
        const [left, top] = from ?? [stop.x, y];
        const passed = nodes.slice(stop.first, stop.first + stop.count);
        const station = { node: passed[0], nodes: passed, stop, spot: this.spotOf(passed[0], stop, y), rank };
        if (meet(view, { left: left - 80, top: top - 80, right: stop.x + 80, bottom: y + 80 })) {
          if (from) this.drawWay(station, from);
          if (!stop.isFold) this.drawNode(station, origin);
          stations.push(station);
        }
        from = [stop.x, y];
        points.set(station.node, from);
      }
      if (from && y > view.top - 20 && y < view.bottom + 20) this.drawEnding(end, from);
    });
    // Lower lanes go behind, since those that drop from one node share the top of their line.
    this.sheet.layers.lines.reverse();
    const isTopical = (/** @type {Station} */ { node, stop }) => !stop.isFold && topical.includes(node);
    const forks = new Set(lanes.flatMap(({ fork, nodes }) => [fork, nodes[0]]));
    const weight = (/** @type {Station} */ station) =>
      isTopical(station) ? 2 : Number(forks.has(station.node));
    for (const station of stations.toSorted((one, other) => weight(other) - weight(one)))
      this.setName(station, isTopical(station));
    for (const station of stations) this.setTag(station);
    if (shown) this.drawTicks(stations, shown);
    const inner = stations.filter(({ node, stop }) => !stop.isFold && this.tree.best[node] !== node);
    if (
      !this.hasPills ||
      !this.manner.showsCosts ||
      !this.sheet.allOrNone(() => inner.every((station) => this.setCost(station)))
    ) {
      for (const station of inner.filter(isTopical)) this.setCost(station);
    }
  }

  /** @param {number} node */
  look(node) {
    return /** @type {Look} */ (this.tree.lookOf(node));
  }

  /** @param {number} node */
  slot(node) {
    return this.brief.panel.nodes[node].slot;
  }

  /** @type {(node: number, stop: Stop, y: number) => Spot} */
  spotOf(node, { x, width, isFold }, y) {
    const isPill = this.hasPills && !isFold;
    const name = this.manner.nameOf(node);
    return { x, y, width: isPill ? width - 13 : DOT, height: isPill ? PILL : DOT, name, isPill };
  }

  /** @type {(node: number, rank: number) => Pen} */
  penFor(node, rank) {
    const { role } = this.look(node);
    if (role === "ranked") return penOf(this.brief, role, rank || undefined);
    if (role === "plain" || role === "tree") return { stroke: role === "plain" ? "plain" : "tree", pen: 2.2 };
    return penOf(this.brief, role === "current" ? "candidate" : role);
  }

  /** @type {(station: Station, from: Point) => void} */
  drawWay({ node, stop, spot: { x, y }, rank }, from) {
    const [slot, above] = [this.slot(node), this.slot(this.tree.parents[node])];
    const d = linePath(from, [from[0], y], [x, y]);
    const key = `${stop.isFold ? "folded way" : "way"} ${slot}`;
    const trail = this.trails.get(node);
    const isLit = this.brief.lit.has(slot) && this.brief.lit.has(above);
    if (isLit || trail) this.sheet.lineHalo(key, d, isLit ? tint("accent", 0.35) : (trail ?? ""));
    this.sheet.path("lines", { key, part: "way", slot, d, from, ...this.penFor(node, rank) });
  }

  /** @type {(station: Station, from: Point | undefined) => void} */
  drawNode({ node, spot, rank }, from) {
    const { stroke } = this.penFor(node, rank);
    const { role, glow } = this.look(node);
    const data = this.brief.panel.nodes[node];
    const isOnLitWay =
      this.brief.lit.has(this.slot(Math.max(0, this.tree.parents[node]))) && this.tree.best[node] !== node;
    const halo = isOnLitWay && !glow ? undefined : haloOf(this.brief, data.slot, glow, rank);
    const fill = role === "tree" ? tint(stroke, spot.isPill ? 0.13 : 1) : "paper";
    this.sheet.node(data, spot, { stroke, pen: role === "ranked" ? 2.2 : 1.6, fill, halo, from });
  }

  /** @type {(end: number, last: Point) => void} A lane ends in its name, or what it is, and its cost. */
  drawEnding(end, [x, y]) {
    const { sheet, brief, tree } = this;
    const [{ role, rank, text = "", glow }, slot] = [this.look(end), this.slot(end)];
    const { words = {} } = brief.panel.facts;
    const isNext = !brief.secret && role === "candidate" && tree.best[0] === end;
    const word = rank ? rankName(rank) : words[isNext ? "next" : glow === "current" ? "current" : role];
    const fill = rank
      ? rankColour(rank)
      : ({ candidate: "candidate", discarded: "discarded" }[role] ?? "ink");
    const right = sheet.width - MARGIN;
    const label = { slot, size: NAME, bold: Boolean(rank) || isNext || role === "current", fill };
    const wordAt = right - this.manner.ending.cost - 8;
    sheet.label({ key: `cost ${slot}`, part: "total", text, ...label }, [{ x: right, y, anchor: "end" }]);
    if (word)
      sheet.label({ key: `word ${slot}`, part: rank ? "rank" : "word", text: word, ...label }, [
        { x: wordAt, y, anchor: "end" },
      ]);
    const leader = [x + (this.hasPills ? 30 : 16), wordAt - brief.measure(word ?? "", NAME, true) - 10];
    if (leader[1] - leader[0] < 24) return;
    const d = linePath([leader[0], y], [leader[1], y]);
    sheet.path("back", {
      key: `leader ${slot}`,
      part: "leader",
      d,
      stroke: tint("plain", 0.45),
      pen: 1,
      dashes: [1, 5],
    });
  }

  /** @type {(station: Station, isTopical: boolean) => void} */
  setName({ node, nodes, stop, spot }, isTopical) {
    const [{ x, y }, slot] = [spot, this.slot(node)];
    if (stop.isFold) {
      const names = nodes.slice(0, 30).map((each) => this.brief.panel.nodes[each].name);
      const fold = {
        key: `fold ${slot}`,
        part: "fold",
        opens: this.slot(nodes[nodes.length >> 1]),
        title: names.join(", "),
      };
      const label = { ...fold, fill: "ink", plate: tint("plain", 0.2) };
      const texts = [foldText(stop.count, this.spacing.isTight), "⋯"];
      texts.some((text) => this.sheet.label({ ...label, text }, [{ x, y }]));
    } else if (!spot.isPill && !stop.isNameless) {
      const fill = this.look(node).role === "ranked" || isTopical ? "ink" : "muted";
      const label = { key: `name ${slot}`, part: "name", slot, text: spot.name, size: SMALL, fill };
      const slanted = { x: x - 1, y: y - 18, anchor: /** @type {const} */ ("start"), angle: -SLANT };
      const level = [0, 12, -12, 24].map((aside) => ({ x: x + aside, y: y - 17 }));
      this.sheet.label(label, this.manner.names === "slanted" ? [slanted, ...level] : level);
    }
  }

  /** @param {Station} station */
  setTag({ node, stop, spot }) {
    const [{ tag }, slot] = [this.look(node), this.slot(node)];
    if (!tag || stop.isFold) return;
    const [below, left] = [spot.y + spot.height / 2 + 10, spot.x - spot.width / 2];
    this.sheet.label(
      { key: `tag ${slot}`, part: "tag", slot, text: tag, size: NAME, bold: true, rim: "paper" },
      [
        { x: spot.x - 7, y: below, anchor: "end" },
        { x: spot.x + 7, y: below, anchor: "start" },
        { x: left - 3, y: spot.y, anchor: "end" },
        { x: spot.x + spot.width / 2 + 3, y: spot.y, anchor: "start" },
      ],
    );
  }

  /** @param {Station} station Its cost so far. */
  setCost({ node, spot }) {
    const [{ text: cost, tag }, slot] = [this.look(node), this.slot(node)];
    const { x, y, height } = spot;
    // Beside α, a bare number would be read as its value.
    const text = cost && tag && !spot.isPill ? `cost ${cost}` : cost;
    const places = spot.isPill
      ? [{ x, y: y - height / 2 - 9 }]
      : [{ x: x + 7, y: y + 15, anchor: /** @type {const} */ ("start") }];
    return (
      !text || this.sheet.label({ key: `note ${slot}`, part: "note", slot, text, fill: "muted" }, places)
    );
  }

  /**
   * A tick under a node stands for the branches that are folded there.
   * @type {(stations: Station[], shown: Set<number>) => void}
   */
  drawTicks(stations, shown) {
    const { childrenOf, leaves } = this.tree;
    const hiddenAt = (/** @type {number} */ node) =>
      childrenOf(node).reduce((sum, child) => (shown.has(child) ? sum : sum + leaves[child]), 0);
    for (const { nodes, spot } of stations) {
      const count = nodes.reduce((sum, node) => sum + hiddenAt(node), 0);
      if (!count) continue;
      const opens = this.slot(nodes.find(hiddenAt) ?? nodes[0]);
      const [x, y] = [spot.x + (spot.isPill ? spot.width / 2 - 4 : 4), spot.y + (spot.isPill ? 12 : 7)];
      const [key, title] = [`tick ${this.slot(nodes[0])}`, `${grouped(count)} folded`];
      const tick = { key, part: "tick", opens, title };
      this.sheet.path("work", {
        ...tick,
        d: linePath([x, y], [x + 6, y + 9]),
        stroke: "candidate",
        pen: 2.2,
      });
      const label = { ...tick, key: `count ${key}`, text: grouped(count), fill: "candidate" };
      // Its own count must not lie where the next row's names, or costs, will.
      const isClear = this.pitch >= (spot.isPill ? 44 : 48) && this.sheet.isFree(boxAt(x + 12, y + 10, 2, 2));
      if (isClear) this.sheet.label(label, [{ x: x + 10, y: y + 10, anchor: "start" }]);
    }
  }
}

/** @type {(brief: Brief, tree: Survey) => Map<number, Colour>} By node, the glow of the way into it. */
function trailsOf({ panel }, { parents, lookOf, marked }) {
  const glows = new Map();
  const isWeak = (/** @type {number} */ node) => Number(lookOf(node)?.trail?.[0] === "current");
  for (const end of marked.toSorted((one, other) => isWeak(other) - isWeak(one))) {
    const { trail, rank } = /** @type {Look} */ (lookOf(end));
    if (!trail) continue;
    for (let node = end; node > 0 && panel.nodes[node].number !== trail[1]; node = parents[node]) {
      glows.set(node, glowColour(trail[0], rank));
    }
  }
  return glows;
}
