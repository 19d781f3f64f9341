/** @import { Editor } from "./editor.js" */
/** @import { Item } from "./types.js" */
import { clamp, html } from "../../player/js/dom.js";
import { cleanCost, nameOf, rename } from "./changes.js";

/** The box that opens over a name or a cost. What is refused stays in it, to be mended. */
export class Prompt {
  element = html("input", { class: "prompt", hidden: "", autocomplete: "off", autocapitalize: "off" });
  /** @type {Item | null} */
  item = null;

  /** @param {Editor} editor */
  constructor(editor) {
    this.editor = editor;
    this.element.addEventListener("blur", () => this.finish());
    this.element.addEventListener("pointerdown", (event) => event.stopPropagation());
    this.element.addEventListener("keydown", (event) => {
      if (event.key === "Escape") this.close();
      else if (event.key !== "Enter" || event.isComposing || !this.finish()) return;
      editor.select(editor.selected);
    });
  }

  open() {
    const { selected, diagram, board } = this.editor;
    if (!selected) return;
    const { element } = this;
    const isNode = selected.kind === "nodes";
    const { x, y } = board.spotOf(selected);
    this.item = selected;
    element.value = isNode ? nameOf(diagram.nodes[selected.index]) : diagram.edges[selected.index].weight;
    element.setAttribute("aria-label", isNode ? "Name" : "Cost");
    element.style.width = `${Math.max(isNode ? 9 : 6, Math.min(30, element.value.length + 3))}ch`;
    element.hidden = false;
    const half = element.offsetWidth / 2;
    element.style.left = `${clamp(x, half, board.lens.width - half)}px`;
    element.style.top = `${clamp(y, 16, board.lens.height - 16)}px`;
    element.focus();
    element.select();
  }

  /** Applies what was typed, and returns whether the box is now closed. */
  finish() {
    const { item, element, editor } = this;
    if (!item) return true;
    const accepted = editor.change((diagram) => {
      if (item.kind === "nodes") rename(diagram, item.index, element.value);
      else diagram.edges[item.index].weight = cleanCost(element.value);
    });
    if (accepted) this.close();
    else element.setAttribute("aria-invalid", "true");
    return accepted;
  }

  close() {
    this.item = null;
    this.element.hidden = true;
    this.element.removeAttribute("aria-invalid");
  }
}
