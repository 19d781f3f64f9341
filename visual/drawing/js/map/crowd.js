// On a crowded map, what the step is not about is drawn as a few long paths.

/** @import { Sheet } from "../sheet.js" */
import { linePath } from "../geometry.js";
import { shownRanks } from "../style.js";
import { penFor } from "./lines.js";
import { SALIENCE } from "./strokes.js";

const MOST_APART = 300; // lines
const PATCH = 80; // the side of a square that has paths of its own; a step repaints only those that change
const RESTING = new Set(["plain", "copy", "removed", "pointer", "tree"]);

/** @type {WeakMap<object, { from: Spot, to: Spot, d: string, patch: number }>} */
const lines = new WeakMap();

/** @type {(point: Point) => number} */
export const patchAt = ([x, y]) => Math.floor(x / PATCH) * 1024 + Math.floor(y / PATCH);

/** Gathers straight lines by role. */
export class Crowd {
  constructor() {
    /** @type {Map<string, Map<number, string[]>>} */
    this.roles = new Map();
    this.size = 0;
  }

  /** @type {(role: string, item: object, from: Spot, to: Spot) => void} */
  add(role, item, from, to) {
    let line = lines.get(item);
    if (line?.from !== from || line.to !== to) {
      const d = linePath([from.x, from.y], [to.x + (from === to ? 0.1 : 0), to.y]);
      lines.set(item, (line = { from, to, d, patch: patchAt([from.x, from.y]) }));
    }
    let patches = this.roles.get(role);
    if (!patches) this.roles.set(role, (patches = new Map()));
    patches.get(line.patch)?.push(line.d) ?? patches.set(line.patch, [line.d]);
    this.size++;
  }

  /** @type {(sheet: Sheet, layer: "back" | "work", part: string, penOf: (role: string) => Pen) => void} */
  draw(sheet, layer, part, penOf) {
    const bySalience = [...this.roles].sort(
      ([one], [other]) => SALIENCE.indexOf(one) - SALIENCE.indexOf(other),
    );
    for (const [role, patches] of bySalience) {
      const common = { part, isGathered: true, ...penOf(role) };
      for (const [patch, paths] of [...patches].sort(([one], [other]) => one - other))
        sheet.path(layer, { key: `${part} ${role} ${patch}`, d: paths.join(""), ...common });
    }
  }
}

/**
 * Draws the arcs at rest, if they are many.
 * @type {(sheet: Sheet, brief: Brief, arcs: ArcData[], spots: Map<number, Spot>) => ArcData[]} Those left to draw.
 */
export function drawCrowdOfArcs(sheet, brief, arcs, spots) {
  if (arcs.length <= MOST_APART) return arcs;
  const routes = brief.panel.routes.map((slot) => /** @type {Route | null} */ (brief.scene[slot]));
  const apart = new Set([...brief.lit, ...brief.asked.keys()]);
  for (const route of shownRanks(routes.filter(Boolean)))
    for (const slot of route?.arcs ?? []) apart.add(slot);
  /** @type {(slot: number, look: Look) => boolean} */
  const rests = (slot, { role, glow, tag, rank, thickness }) =>
    RESTING.has(role) && !(glow || tag || rank || thickness || apart.has(slot));
  const [crowd, left] = [new Crowd(), /** @type {ArcData[]} */ ([])];
  let hasPills = false;
  for (const arc of arcs) {
    const look = brief.look(arc.slot);
    const tail = look && spots.get(arc.tail);
    const head = tail && spots.get(arc.head);
    if (!head) continue;
    const twin = arc.twin && brief.look(arc.twin) ? arc.twin : arc.slot;
    const back = brief.look(twin) ?? look;
    hasPills ||= tail.isPill;
    if (!rests(arc.slot, look) || !rests(twin, back)) left.push(arc);
    else if (leads(look, back, arc.slot <= twin)) crowd.add(look.role, arc, tail, head);
  }
  if (crowd.size + left.length <= MOST_APART) return arcs;
  const penOf = (/** @type {string} */ role) => penFor(brief, { role }, hasPills);
  crowd.draw(sheet, "back", "arcs", penOf);
  for (const role of crowd.roles.keys()) if (role !== "plain") sheet.sample(role, penOf(role));
  return left;
}

/** @type {(look: Look, back: Look, isFirst: boolean) => boolean} Whether this direction stands for its edge. */
const leads = ({ role }, back, isFirst) =>
  role === back.role ? isFirst : SALIENCE.indexOf(role) > SALIENCE.indexOf(back.role);
