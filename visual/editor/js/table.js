/** @import { Editor } from "./editor.js" */
/** @import { Diagram, Edge } from "./types.js" */
import { button, html } from "../../player/js/dom.js";
import { resized } from "./board.js";
import { cleanCost, namer, nodeNamed, Refusal, remove } from "./changes.js";
import { SAY } from "./words.js";

const SHORT_NAME = 6; // letters that a column of the narrow table shows
/** @type {[keyof Edge, string][]} */
const COLUMNS = [
  ["source", "From"],
  ["target", "To"],
  ["weight", "Cost"],
];

/** One row for each arc, and an empty one for the next. A name that is new makes a node. */
export class ArcTable {
  body = html("tbody");
  fresh = COLUMNS.map(([, heading]) => cellInput(`${heading}, new arc`, heading.toLowerCase()));

  /** @param {Editor} editor */
  constructor(editor) {
    this.editor = editor;
    const headings = COLUMNS.map(([, heading]) => html("th", { scope: "col" }, heading));
    const add = button("+", () => this.addArc(), { "aria-label": "Add the arc", title: "Add the arc" });
    const table = html(
      "table",
      { "aria-label": "Arcs" },
      html("thead", {}, html("tr", {}, ...headings, html("td"))),
      this.body,
      html("tfoot", {}, tableRow([...this.fresh, add])),
    );
    this.element = html("div", { class: "arcs" }, table);
    for (const input of this.fresh) {
      input.addEventListener("keydown", ({ key }) => key === "Enter" && this.addArc());
    }
  }

  /** A cell is written only when its arc changes, which leaves alone what is being typed or was refused. */
  draw(overwrite = false) {
    const { diagram, selected } = this.editor;
    const name = namer(diagram);
    const longest = Math.max(
      0,
      ...diagram.edges.flatMap(({ source, target }) => [name(source).length, name(target).length]),
    );
    this.element.classList.toggle("wide", longest > SHORT_NAME);
    resized(this.body, diagram.edges.length, (index) => this.rowFor(index)).forEach((row, index) => {
      const { source, target, weight } = diagram.edges[index];
      const texts = [name(source), name(target), weight];
      row.classList.toggle("selected", selected?.kind === "edges" && selected.index === index);
      row.querySelectorAll("input").forEach((input, column) => {
        if (!overwrite && input.defaultValue === texts[column]) return;
        input.value = input.defaultValue = input.title = texts[column];
        input.removeAttribute("aria-invalid");
      });
    });
  }

  /** @param {number} index */
  rowFor(index) {
    const { editor } = this;
    const item = { kind: /** @type {const} */ ("edges"), index };
    const inputs = COLUMNS.map(([field, heading]) => {
      const input = cellInput(`${heading}, arc ${index + 1}`);
      input.addEventListener("focus", () => editor.highlight(item));
      input.addEventListener("change", () => {
        if (!input.isConnected || input.value === input.defaultValue)
          return input.removeAttribute("aria-invalid");
        const accepted = editor.change((diagram) => {
          diagram.edges[index][field] = this.readCell(diagram, field, input.value);
        });
        input.setAttribute("aria-invalid", String(!accepted));
      });
      return input;
    });
    const drop = () => {
      editor.highlight(null);
      editor.change((diagram) => remove(diagram, item));
      this.draw(true);
    };
    return tableRow([...inputs, button("×", drop, { "aria-label": `Delete arc ${index + 1}` })]);
  }

  addArc() {
    const added = this.editor.change((diagram) => {
      if (this.fresh.some(({ value }) => !value.trim())) throw new Refusal(SAY.unfinishedRow);
      const [source, target, weight] = COLUMNS.map(([field], column) =>
        this.readCell(diagram, field, this.fresh[column].value),
      );
      diagram.edges.push({ source, target, weight });
    });
    if (added) {
      for (const input of this.fresh) input.value = "";
      this.element.scrollTop = this.element.scrollHeight;
    }
    this.fresh.find(({ value }) => !value.trim())?.focus();
  }

  /** @type {(diagram: Diagram, field: keyof Edge, typed: string) => string} */
  readCell(diagram, field, typed) {
    if (field === "weight") return cleanCost(typed);
    return nodeNamed(diagram, typed, ({ nodes }) => this.editor.board.lens.freePlace(nodes));
  }
}

/** @param {string} name */
function cellInput(name, placeholder = "") {
  return html("input", { "aria-label": name, placeholder, autocomplete: "off", autocapitalize: "off" });
}

/** @param {Element[]} contents */
function tableRow(contents) {
  return html("tr", {}, ...contents.map((content) => html("td", {}, content)));
}
