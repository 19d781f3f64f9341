/** @import { Practice } from "./practice.js" */
import { button, html, setText } from "./dom.js";
import { PRACTICE_WORDS } from "./words.js";

/** The card on which Practice asks, and gives its verdicts and the score. */
export class QuizView {
  /** @param {Practice} practice */
  constructor(practice) {
    this.practice = practice;
    this.prompt = html("p", { class: "prompt", "aria-live": "polite" });
    this.opening = html("strong");
    this.reason = html("span");
    this.verdict = html("p", { class: "verdict", "aria-live": "polite" }, this.opening, " ", this.reason);
    this.answers = html("div", { class: "answers" });
    this.count = html("span", { class: "count" });
    const attributes = { class: "quiz", "aria-label": PRACTICE_WORDS.practice, tabindex: -1, hidden: "" };
    this.element = html("section", attributes, this.prompt, this.count, this.answers, this.verdict);
    /** @type {Map<Choice, HTMLElement>} */
    this.buttons = new Map();
    /** @type {Question | string} What the answers were last built for. */
    this.builtFor = "";
  }

  render() {
    const { on, open, waiting, results, verdict, picked } = this.practice;
    this.element.hidden = !on;
    this.element.dataset.tone = verdict?.tone ?? "";
    setText(this.opening, verdict?.opening ?? "");
    setText(this.reason, verdict?.reason ?? (open ? howToAnswer(open) : ""));
    const total = results.length + waiting.length;
    setText(this.count, total ? PRACTICE_WORDS.count(results.length + Number(Boolean(open)), total) : "");
    const state = open ?? `${waiting.length} waiting, ${results.length} answered, ${verdict?.settled}`;
    if (state !== this.builtFor) this.build(state);
    for (const [choice, element] of this.buttons) element.ariaPressed = String(picked.has(choice));
  }

  /** @param {Question | string} state */
  build(state) {
    const hadFocus = this.element.matches(":focus-within");
    this.builtFor = state;
    this.buttons.clear();
    const [prompt, answers] = typeof state === "string" ? this.pause() : [state.prompt, this.ask(state)];
    setText(this.prompt, prompt);
    this.answers.replaceChildren(...answers);
    if (hadFocus || this.answers.querySelector("input")) this.takeFocus();
  }

  /** Never onto an answer: one Enter too many would give it. */
  takeFocus() {
    const next = this.answers.querySelector("input, .onward");
    (next instanceof HTMLElement ? next : this.element).focus({ preventScroll: true });
  }

  /** @param {Question} question */
  ask({ form, choices }) {
    const { practice } = this;
    const giveUp = button(PRACTICE_WORDS.giveUp, () => practice.giveUp(), { class: "aside" });
    if (form === "number") return [...this.numberField(), giveUp];
    const offered = choices.map((choice) => {
      const element = button(choice.text, () => practice.pick(choice), { class: "choice" });
      if (form === "all") this.buttons.set(choice, element);
      return element;
    });
    const check = button(PRACTICE_WORDS.check, () => practice.checkPicked(), { class: "main" });
    return [...offered, ...(form === "all" ? [check] : []), giveUp];
  }

  /** Not a form, which a notebook's or a course site's sandbox may forbid to submit. */
  numberField() {
    const field = html("input", {
      type: "text",
      autocomplete: "off",
      "aria-label": PRACTICE_WORDS.yourAnswer,
    });
    const check = () => {
      field.select();
      this.practice.checkNumber(field.value);
    };
    field.addEventListener("keydown", (event) => {
      if (event.key !== "Enter") return;
      event.preventDefault(); // or the same press would go on to click the button that gets the focus
      check();
    });
    return [field, button(PRACTICE_WORDS.check, check, { class: "main" })];
  }

  /** @returns {[prompt: string, answers: HTMLElement[]]} */
  pause() {
    const { practice } = this;
    if (practice.waiting.length) {
      const next = button(PRACTICE_WORDS.next, () => practice.goToNext(), { class: "main onward" });
      const answered = practice.verdict && practice.results.at(-1)?.question;
      return [answered?.prompt ?? PRACTICE_WORDS.between, [next]];
    }
    if (!practice.results.length) return [PRACTICE_WORDS.nothingToAsk, []];
    const kinds = [...practice.score()].map(([kind, [right, asked]]) =>
      html("li", {}, `${kind} `, html("strong", {}, `${right}/${asked}`)),
    );
    const right = practice.results.filter((result) => result.atFirstTry).length;
    const again = button(PRACTICE_WORDS.again, () => practice.start(0), { class: "aside" });
    return [
      PRACTICE_WORDS.score(right, practice.results.length),
      [html("ul", { class: "score" }, ...kinds), again],
    ];
  }
}

/** @param {Question} question */
function howToAnswer({ form, choices }) {
  const isDrawn = choices.some(({ slots }) => slots.length);
  return `${PRACTICE_WORDS.how[form]} ${isDrawn ? PRACTICE_WORDS.inPicture : ""}`;
}
