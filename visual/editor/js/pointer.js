/** @import { Editor } from "./editor.js" */
/** @import { Item, Point } from "./types.js" */
import { clamp } from "../../player/js/dom.js";
import { watchGestures } from "../../player/js/gestures.js";
import { RADIUS } from "./board.js";
import { addNode } from "./changes.js";

const SLIP = 4; // pixels that a click may wander
const DROP_REACH = 16;

/** @typedef {{ start: Point, item: Item | null, onCost: boolean, busy: boolean, moves: boolean, dragged: boolean }} Press */

/**
 * Mouse, pen and touch. What does not begin on a node is left to pan and zoom the board.
 * @param {Editor} editor
 */
export function watchPointer(editor) {
  const { board } = editor;
  const { picture, element } = board;
  /** @type {Press | null} */
  let press = null;

  watchGestures(element, board.lens, () => editor.draw());
  picture.addEventListener("mousedown", (event) => event.preventDefault()); // we move the focus ourselves
  picture.addEventListener("pointerdown", (event) => {
    const busy = editor.selected !== null;
    press = null;
    if (!event.isPrimary || event.button !== 0 || !editor.prompt.finish()) return editor.draw();
    const start = board.spotAt(event);
    const index = board.nodeNear(start);
    const item = index < 0 ? board.itemAt(event) : { kind: /** @type {const} */ ("nodes"), index };
    const onCost = item?.kind === "edges" && event.target instanceof SVGTextElement;
    press = { start, item, onCost, busy, moves: (editor.tool === "move") !== event.shiftKey, dragged: false };
    if (item?.kind !== "nodes") return;
    event.stopPropagation();
    picture.setPointerCapture(event.pointerId);
  });
  element.addEventListener("pointermove", (event) => {
    if (!press || !event.buttons) return;
    const spot = board.spotAt(event);
    press.dragged ||= Math.hypot(spot.x - press.start.x, spot.y - press.start.y) >= SLIP;
    if (!press.dragged || press.item?.kind !== "nodes") return;
    if (press.moves) editor.draw(moved(editor, press.item.index, spot));
    else board.stretchBand(board.spotOf(press.item), board.pills[board.nodeNear(spot, DROP_REACH)] ?? spot);
  });
  element.addEventListener("pointerup", (event) => {
    if (press) release(editor, press, board.spotAt(event));
    press = null;
  });
  element.addEventListener("pointercancel", () => {
    press = null;
    editor.draw();
  });
}

/** @type {(editor: Editor, press: Press, spot: Point) => void} */
function release(editor, press, spot) {
  const { item, dragged, moves } = press;
  editor.board.stretchBand();
  if (!dragged) return click(editor, press);
  if (item?.kind !== "nodes") return;
  if (moves) editor.change((diagram) => Object.assign(diagram, moved(editor, item.index, spot)));
  else if (editor.board.nodeNear(spot, DROP_REACH) !== item.index) return drawArc(editor, item.index, spot);
  editor.select(item);
}

/** @type {(editor: Editor, press: Press) => void} */
function click(editor, { item, start, onCost, busy }) {
  const again = item && JSON.stringify(item) === JSON.stringify(editor.selected);
  editor.select(item);
  if (again || onCost) editor.prompt.open();
  if (item || busy || editor.tool !== "draw") return;
  editor.change((diagram) => addNode(diagram, editor.board.lens.toNetwork(start, diagram.nodes)));
}

/**
 * An arc that ends on nothing gets a new node there.
 * @type {(editor: Editor, from: number, spot: Point) => void}
 */
function drawArc(editor, from, spot) {
  const { board } = editor;
  const drawn = editor.change((diagram) => {
    const { nodes, edges } = diagram;
    const place = board.lens.toNetwork(inView(editor, spot), nodes);
    const target = nodes[board.nodeNear(spot, DROP_REACH)]?.id ?? addNode(diagram, place);
    edges.push({ source: nodes[from].id, target, weight: "1" });
  });
  if (!drawn) return;
  editor.select({ kind: "edges", index: editor.diagram.edges.length - 1 });
  editor.prompt.open();
}

/**
 * The diagram with one node at a spot on the screen.
 * @param {Editor} editor
 * @param {number} index
 * @param {Point} spot
 */
function moved(editor, index, spot) {
  const { nodes } = editor.diagram;
  const place = editor.board.lens.toNetwork(inView(editor, spot), nodes.toSpliced(index, 1));
  return { ...editor.diagram, nodes: nodes.with(index, { ...nodes[index], ...place }) };
}

/** @type {(editor: Editor, spot: Point) => Point} */
function inView({ board: { lens } }, { x, y }) {
  return { x: clamp(x, RADIUS, lens.width - RADIUS), y: clamp(y, RADIUS, lens.height - RADIUS) };
}
