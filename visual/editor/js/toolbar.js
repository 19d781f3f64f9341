/** @import { Action } from "./actions.js" */
/** @import { Editor } from "./editor.js" */
import { button, html } from "../../player/js/dom.js";

/** @type {Record<string, string>} */
const SIGNS = { "Zoom in": "+", "Zoom out": "−" };

export class Toolbar {
  /** @type {Map<Action, HTMLButtonElement>} */
  buttons = new Map();

  /**
   * @param {Editor} editor
   * @param {string} name
   * @param {Action[][]} groups
   */
  constructor(editor, name, groups) {
    this.editor = editor;
    const parts = groups.map((group) => html("div", {}, ...group.map((action) => this.buttonFor(action))));
    this.element = html("div", { class: "toolbar", role: "group", "aria-label": name }, ...parts);
  }

  /** @param {Action} action */
  buttonFor(action) {
    const { name, keys } = action;
    const title = keys.length ? `${name} (${keys[0]})` : name;
    const element = button(SIGNS[name] ?? name, () => action.run(this.editor), { title, "aria-label": name });
    this.buttons.set(action, element);
    return element;
  }

  draw() {
    for (const [{ offered, enabled, pressed }, element] of this.buttons) {
      element.hidden = !(offered?.(this.editor) ?? true);
      // Unlike `disabled`, this leaves the focus on the button, so that the keys go on working.
      if (enabled) element.setAttribute("aria-disabled", String(!enabled(this.editor)));
      if (pressed) element.setAttribute("aria-pressed", String(pressed(this.editor)));
    }
  }
}
