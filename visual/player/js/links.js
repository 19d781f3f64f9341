/** @import { Stage } from "./stage.js" */
/** @import { Transport } from "./transport.js" */
import { slotAt } from "./dom.js";

/**
 * Pointing at a node or at its row lights the walk that it stands for; choosing a tree node goes to its making.
 * @param {Stage} stage
 * @param {Transport} transport
 * @param {() => boolean} isAsking While a question is open, a click is an answer.
 */
export function linkViews(stage, transport, isAsking) {
  /** @type {(slot: number | null) => NodeData | undefined} */
  const nodeAt = (slot) => (slot === null ? undefined : panelOf(slot)?.picture.nodeAt.get(slot));
  const panelOf = (/** @type {number} */ slot) =>
    stage.panels.find(({ picture }) => picture.nodeAt.has(slot));
  /** @type {NodeData | undefined} */
  let pointed;

  /** @param {number | null} slot */
  const point = (slot) => {
    const node = nodeAt(slot);
    if (node === pointed) return;
    pointed = node;
    stage.light(walkTo(node, nodeAt));
  };
  /** @param {Event} event */
  const choose = (event) => {
    const slot = slotAt(event);
    const node = nodeAt(slot);
    const wasMade = node && (node.origin !== null || panelOf(node.slot)?.panel.kind === "tree");
    if (wasMade && !isAsking()) transport.jump(transport.timeline.making(node.slot));
  };

  const { element } = stage;
  // Not pointerover, which also fires when a step brings a node under a resting pointer.
  element.addEventListener("pointermove", (event) => point(slotAt(event)));
  element.addEventListener("pointerleave", () => point(null));
  element.addEventListener("focusin", (event) => point(slotAt(event)));
  element.addEventListener("focusout", () => point(null));
  // Capturing, so as to come before an answer closes the question.
  element.addEventListener("click", choose, true);
  element.addEventListener("keydown", (event) => event.key === "Enter" && choose(event), true);
  transport.timeline.addEventListener("move", () => point(null));
}

/**
 * The slots of a node, its ancestors, and the parts of the network that they stand for.
 * @param {NodeData | undefined} end
 * @param {(slot: number | null) => NodeData | undefined} nodeAt
 */
function walkTo(end, nodeAt) {
  /** @type {Set<number>} */
  const slots = new Set();
  for (let node = end; node; node = nodeAt(node.parent)) {
    for (const slot of [node.slot, ...node.walk]) slots.add(slot);
  }
  return slots;
}
