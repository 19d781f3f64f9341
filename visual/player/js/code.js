/** @import { Transport } from "./transport.js" */
import { button, html } from "./dom.js";
import { WORDS } from "./words.js";

// The height of a line, and of the heading and the variables together, as code.css sets them.
const LINE_EMS = 1.36;
const FRAME_EMS = 6.3;

/** The pseudocode with its current line, and the variables beneath it. */
export class CodeView {
  /**
   * @param {Story} story
   * @param {Transport} transport
   * @param {boolean} linked Whether a correction can link to its example.
   */
  constructor(story, transport, linked) {
    this.story = story;
    this.transport = transport;
    this.linked = linked;
    this.name = WORDS.pseudocode;
    this.lines = story.pseudocode.map((line) => this.lineElement(line, 0));
    /** @type {HTMLElement[]} The lines of the procedure that is open. */
    this.called = [];
    /** @type {Fold | undefined} */
    this.fold = undefined;
    this.listing = html("ol", { class: "listing" }, ...this.lines);
    this.variables = html("div", { class: "variables", role: "group", "aria-label": WORDS.variables });
    const header = html("header", {}, html("h2", { title: story.title }, story.title));
    this.element = html("section", { class: "card code" }, header, this.listing, this.variables);
  }

  /** The room, in ems, in which no line wraps or scrolls. */
  wanted() {
    const { pseudocode } = this.story;
    const pen = html("canvas").getContext("2d");
    if (pen) pen.font = `100px ${getComputedStyle(this.listing).fontFamily}`;
    const widths = pseudocode.map(
      ({ text, indent, correction }) =>
        (pen?.measureText(text).width ?? 0) / 100 + indent + (correction ? 2 : 0),
    );
    return { width: Math.max(22, ...widths) + 2.2, height: LINE_EMS * pseudocode.length + FRAME_EMS };
  }

  render() {
    const { timeline } = this.transport;
    const { line, variables } = timeline.current;
    const fold = timeline.foldInside(timeline.step);
    if (fold !== this.fold) this.open(fold);
    this.current = (fold ? this.called : this.lines).find((element) => line && element.dataset.word === line);
    for (const element of [...this.lines, ...this.called]) {
      element.ariaCurrent = element === this.current ? "step" : null;
    }
    this.variables.replaceChildren(
      ...variables.map(([name, value]) =>
        html("span", { title: value }, html("var", {}, name), ` = ${value}`),
      ),
    );
  }

  /** Scrolls the listing alone, since scrollIntoView would move the page too. */
  revealLine() {
    const { listing, current } = this;
    if (!current) return listing.scrollTo(0, 0);
    const [top, bottom] = [current.offsetTop, current.offsetTop + current.offsetHeight];
    if (top < listing.scrollTop || bottom > listing.scrollTop + listing.clientHeight) {
      listing.scrollTop = (top + bottom - listing.clientHeight) / 2;
    }
  }

  /** @param {Fold | undefined} fold */
  open(fold) {
    this.fold = fold;
    for (const element of this.called) element.remove();
    this.called = [];
    const calling = this.story.pseudocode.findIndex((line) => line.word === fold?.line);
    this.lines.forEach((element, at) => element.classList.toggle("calling", at === calling));
    if (!fold) return;
    const depth = this.story.pseudocode[calling].indent + 1;
    this.called = this.story.procedures[fold.procedure].map((line) =>
      this.lineElement(line, depth, fold.procedure),
    );
    this.lines[calling].after(...this.called);
  }

  /**
   * @param {Line} line
   * @param {number} depth
   * @param {string} [procedure]
   */
  lineElement({ word, text, indent, correction }, depth, procedure) {
    const nextVisit = () => this.transport.timeline.nextVisit(word, procedure);
    const content =
      word && nextVisit() !== undefined
        ? button(text, () => this.transport.jump(nextVisit()), { class: "line", title: WORDS.lineHint })
        : html("span", { class: "line" }, text);
    const element = html("li", { class: procedure ? "called" : "", "data-word": word }, content);
    element.style.setProperty("--indent", String(depth + indent));
    if (correction) element.append(this.correctionElement(correction));
    return element;
  }

  /** @param {Correction} correction */
  correctionElement({ note, example, k }) {
    const text = html("p", {}, note);
    if (this.linked) {
      const query = new URLSearchParams({ network: example, algorithm: this.story.algorithm, k: String(k) });
      text.append(" ", html("a", { href: `./?${query}` }, WORDS.correctionLink));
    }
    return html(
      "details",
      {},
      html("summary", { title: WORDS.correctedHint, "aria-label": WORDS.correctedHint }, "†"),
      text,
    );
  }
}
