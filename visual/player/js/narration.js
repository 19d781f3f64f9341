/** @import { Transport } from "./transport.js" */
import { button, html, setText, svg } from "./dom.js";
import { WORDS } from "./words.js";

/** The sentence on what just happened, and the way into or out of a fold. */
export class NarrationView {
  /** @param {Transport} transport */
  constructor(transport) {
    this.timeline = transport.timeline;
    this.sentence = html("p", { role: "status", "aria-live": "polite" });
    this.foldButton = button("", () => transport.toggleFold(), { class: "fold" });
    this.element = html("div", { class: "narration" }, this.sentence, this.foldButton);
  }

  render() {
    const { current, folds, step } = this.timeline;
    const fold = folds[step];
    setText(this.sentence, current.narration);
    this.element.classList.toggle("ranks", current.rank > 0);
    this.foldButton.hidden = !fold;
    if (!fold) return;
    setText(this.foldButton, step < fold.last ? WORDS.closeFold : WORDS.openFold(fold.last - fold.first + 1));
  }
}

/** @param {Story} story */
export function legendElement({ legend }) {
  const entries = legend.map(([role, meaning]) => {
    const line = svg("path", { d: "M1 6H27" });
    const swatch = svg(
      "svg",
      { class: `arc role-${role}`, viewBox: "0 0 28 12", "aria-hidden": "true" },
      line,
    );
    return html("li", {}, swatch, meaning);
  });
  return html("ul", { class: "legend", "aria-label": WORDS.legend }, ...entries);
}

/** @param {Story} story */
export function noticesElement({ notes, stopped }) {
  const warning = stopped ? [html("strong", {}, stopped)] : [];
  return html("p", { class: "notices" }, ...warning, ...notes.map((note) => html("span", {}, ` ${note}`)));
}
