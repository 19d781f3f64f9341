// Everything that a button or a key does.

/** @import { Editor } from "./editor.js" */
/** @import { Diagram, Item } from "./types.js" */
import { addNode, remove, reverse } from "./changes.js";

/**
 * @typedef {object} Action
 * @property {string} name
 * @property {string[]} keys
 * @property {(editor: Editor) => unknown} run
 * @property {(editor: Editor) => boolean} [offered]
 * @property {(editor: Editor) => boolean} [enabled]
 * @property {(editor: Editor) => boolean} [pressed]
 */

const NUDGE = 12;
/** @type {Record<string, [number, number]>} */
const ARROW_KEYS = { ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowUp: [0, -1], ArrowDown: [0, 1] };

/** @type {Action[][]} */
export const BOARD_ACTIONS = [
  [toolAction("Draw", "draw"), toolAction("Move", "move")],
  [
    { name: "Add node", keys: ["N"], run: addFreeNode },
    {
      name: "Directed",
      keys: [],
      run: (editor) => editor.change((diagram) => (diagram.directed = !diagram.directed)),
      pressed: ({ diagram }) => diagram.directed,
    },
  ],
  [
    {
      name: "Undo",
      keys: ["Ctrl+Z"],
      run: (editor) => editor.ask("undo"),
      enabled: (editor) => editor.canUndo,
    },
    {
      name: "Redo",
      keys: ["Ctrl+Y", "Ctrl+Shift+Z"],
      run: (editor) => editor.ask("redo"),
      enabled: (editor) => editor.canRedo,
    },
  ],
  [
    { name: "Tidy", keys: [], run: (editor) => editor.ask("tidy") },
    { name: "Zoom in", keys: ["+"], run: (editor) => editor.zoom(1.3) },
    { name: "Zoom out", keys: [], run: (editor) => editor.zoom(1 / 1.3) },
    { name: "Fit", keys: ["F"], run: (editor) => editor.fit() },
  ],
];

/** @type {Action[]} */
export const SELECTION_ACTIONS = [
  { name: "Rename", keys: ["Enter", "F2"], run: ({ prompt }) => prompt.open(), offered: hasNode },
  { name: "Change cost", keys: ["Enter", "F2"], run: ({ prompt }) => prompt.open(), offered: hasArc },
  { name: "Make s", keys: ["S"], run: endSetter("source"), offered: hasNode },
  { name: "Make t", keys: ["T"], run: endSetter("target"), offered: hasNode },
  {
    name: "Reverse",
    keys: ["R"],
    run: (editor) => changeSelected(editor, (diagram, { index }) => reverse(diagram, index)),
    offered: (editor) => hasArc(editor) && editor.diagram.directed,
  },
  {
    name: "Delete",
    keys: ["Delete", "Backspace"],
    run: (editor) => changeSelected(editor, remove) && editor.select(null),
    offered: ({ selected }) => selected !== null,
  },
];

/**
 * @param {Editor} editor
 * @param {KeyboardEvent} event
 */
export function pressKey(editor, event) {
  if (event.target instanceof HTMLInputElement || event.altKey) return;
  const onBoard = event.target instanceof SVGElement;
  const held = event.ctrlKey || event.metaKey ? `Ctrl+${event.shiftKey ? "Shift+" : ""}` : "";
  const key = held + (event.key.length === 1 ? event.key.toUpperCase() : event.key);
  const action = [...BOARD_ACTIONS.flat(), ...(onBoard ? SELECTION_ACTIONS : [])].find(
    ({ keys, offered }) => keys.includes(key) && (offered?.(editor) ?? true),
  );
  // The key goes on into the box that this opens.
  if (onBoard && hasArc(editor) && /^[\d.-]$/.test(key)) return editor.prompt.open();
  if (action) action.run(editor);
  else if (key === "Escape") editor.select(null);
  else if (onBoard && hasNode(editor) && key in ARROW_KEYS) nudge(editor, ARROW_KEYS[key]);
  else return;
  event.preventDefault();
  event.stopPropagation(); // Streamlit has keys of its own
}

/** @type {(name: string, tool: Editor["tool"]) => Action} */
function toolAction(name, tool) {
  const run = (/** @type {Editor} */ editor) => {
    editor.tool = tool;
    editor.select(null);
  };
  return { name, keys: [name[0]], run, pressed: (editor) => editor.tool === tool };
}

/** @param {Editor} editor */
function hasNode({ selected }) {
  return selected?.kind === "nodes";
}

/** @param {Editor} editor */
function hasArc({ selected }) {
  return selected?.kind === "edges";
}

/** @param {Editor} editor */
function addFreeNode(editor) {
  if (editor.change((diagram) => addNode(diagram, editor.board.lens.freePlace(diagram.nodes)))) {
    editor.select({ kind: "nodes", index: editor.diagram.nodes.length - 1 });
  }
}

/** @type {(end: "source" | "target") => Action["run"]} */
function endSetter(end) {
  return (editor) => changeSelected(editor, ({ graph, nodes }, { index }) => (graph[end] = nodes[index].id));
}

/** @type {(editor: Editor, way: [number, number]) => void} */
function nudge(editor, [right, down]) {
  const { lens } = editor.board;
  changeSelected(editor, ({ nodes }, { index }) => {
    const { x, y } = lens.toScreen(nodes[index]);
    const place = lens.toNetwork({ x: x + NUDGE * right, y: y + NUDGE * down });
    Object.assign(nodes[index], right ? { x: place.x } : { y: place.y });
  });
}

/** @type {(editor: Editor, change: (diagram: Diagram, item: Item) => unknown) => boolean} */
function changeSelected(editor, change) {
  const { selected } = editor;
  return selected !== null && editor.change((diagram) => change(diagram, selected));
}
