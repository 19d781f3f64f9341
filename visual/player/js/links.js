/** @import { Stage } from "./stage.js" */
/** @import { Transport } from "./transport.js" */
import { slotAt } from "./dom.js";

/**
 * Pointing at a node or at its row lights the walk that it stands for; choosing a tree node goes to its making.
 * @param {Story} story
 * @param {Stage} stage
 * @param {Transport} transport
 */
export function linkViews(story, stage, transport) {
  const nodes = new Map(story.panels.flatMap((panel) => panel.nodes.map((node) => [node.slot, node])));
  const made = story.panels.flatMap((panel) =>
    panel.nodes.filter((node) => panel.kind === "tree" || "origin" in node),
  );
  const choosable = new Set(made.map((node) => node.slot));
  /** @type {NodeData | undefined} */
  let pointed;

  /** @param {number | null} slot */
  const point = (slot) => {
    const node = nodes.get(slot ?? -1);
    if (node === pointed) return;
    pointed = node;
    stage.light(walkTo(node, nodes));
  };
  /** @param {Event} event */
  const choose = (event) => {
    const slot = slotAt(event);
    if (slot !== null && choosable.has(slot)) transport.jump(transport.timeline.making(slot));
  };

  const { element } = stage;
  // Not pointerover, which also fires when a step brings a node under a resting pointer.
  element.addEventListener("pointermove", (event) => point(slotAt(event)));
  element.addEventListener("pointerleave", () => point(null));
  element.addEventListener("focusin", (event) => point(slotAt(event)));
  element.addEventListener("focusout", () => point(null));
  element.addEventListener("click", choose);
  element.addEventListener("keydown", (event) => event.key === "Enter" && choose(event));
  transport.timeline.addEventListener("move", () => point(null));
}

/**
 * The slots of a node, its ancestors, and the parts of the network that they stand for.
 * @param {NodeData | undefined} end
 * @param {Map<number, NodeData>} nodes
 */
function walkTo(end, nodes) {
  /** @type {Set<number>} */
  const slots = new Set();
  for (let node = end; node; node = nodes.get(node.parent ?? -1)) {
    for (const slot of [node.slot, ...(node.walk ?? [])]) slots.add(slot);
  }
  return slots;
}
