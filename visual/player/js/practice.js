/** @import { Player } from "./player.js" */
import { slotAt } from "./dom.js";
import { fractionOf, isSameNumber } from "./numbers.js";
import { QuizView } from "./quiz.js";
import { PRACTICE_WORDS } from "./words.js";

/** Holds the run before each decision until the learner has made it, and keeps the score. */
export class Practice {
  /** @param {Player} player */
  constructor(player) {
    this.player = player;
    this.timeline = player.timeline;
    this.on = false;
    /** @type {Question[]} Those still to answer. */
    this.waiting = [];
    /** @type {{ question: Question, atFirstTry: boolean }[]} */
    this.results = [];
    /** @type {Set<Choice>} */
    this.picked = new Set();
    this.missed = false;
    /** @type {Verdict | undefined} What the last answer was told. It lasts until the run moves. */
    this.verdict = undefined;
    this.view = new QuizView(this);

    this.timeline.addEventListener("move", () => {
      this.verdict = undefined;
      this.render();
    });
    player.stage.element.addEventListener("click", (event) => this.pickAt(event));
    player.stage.element.addEventListener("keydown", (event) => event.key === "Enter" && this.pickAt(event));
  }

  /** The question that is being asked, if the run stands before one and no earlier answer is on show. */
  get open() {
    const [next] = this.waiting;
    return next?.step === this.timeline.step + 1 && !this.verdict?.settled ? next : undefined;
  }

  toggle() {
    if (this.on) this.reset(false, [], this.timeline.step);
    else this.start(this.timeline.step);
  }

  /** @param {number} step Where to begin, unless no question lies ahead of it. */
  start(step) {
    const { questions } = this.player.story;
    const ahead = questions.filter((question) => question.step > step);
    if (ahead.length) this.reset(true, ahead, step);
    else this.reset(true, [...questions], 0);
  }

  /**
   * @param {boolean} on
   * @param {Question[]} questions
   * @param {number} step
   */
  reset(on, questions, step) {
    const { element, stage, story, transport } = this.player;
    this.on = on;
    this.waiting = questions;
    this.results = [];
    element.classList.toggle("practising", on);
    for (const view of stage.tables) view.disguise = on ? story.telltaleTables[view.table.id] : undefined;
    for (const view of stage.panels) view.foresees = !on;
    this.prepareNext();
    transport.jump(step);
  }

  prepareNext() {
    this.picked = new Set();
    this.missed = false;
    this.timeline.barrier = this.waiting.length ? this.waiting[0].step - 1 : this.timeline.last;
  }

  goToNext() {
    if (!this.open) this.player.transport.jump(this.timeline.barrier);
    this.view.takeFocus();
  }

  /** @param {Event} event */
  pickAt(event) {
    const slot = slotAt(event) ?? -1;
    const choice = this.open?.choices.find(({ slots }) => slots.includes(slot));
    if (choice) this.pick(choice);
  }

  /** @param {Choice} choice */
  pick(choice) {
    if (this.open?.form === "all") {
      if (!this.picked.delete(choice)) this.picked.add(choice);
      this.render();
    } else if (choice.right) this.settle(PRACTICE_WORDS.right, choice.reason);
    else this.refuse(choice.reason);
  }

  checkPicked() {
    const mistakes = this.open?.choices.filter((choice) => choice.right !== this.picked.has(choice)) ?? [];
    const mistake = mistakes.find((choice) => !choice.right) ?? mistakes[0];
    if (mistake) this.refuse(mistake.reason);
    else this.settle(PRACTICE_WORDS.right, this.answerInFull());
  }

  /** @param {string} typed */
  checkNumber(typed) {
    const [{ choices, hint }] = this.waiting;
    const [{ text, reason }, word] = [choices[0], typed.trim().toLowerCase()];
    if (word === text || isSameNumber(typed, text)) this.settle(PRACTICE_WORDS.right, reason);
    else if (word === PRACTICE_WORDS.none || fractionOf(typed)) this.refuse(hint);
    else this.tell({ tone: "plain", opening: "", reason: PRACTICE_WORDS.notANumber, settled: false });
  }

  giveUp() {
    this.missed = true;
    this.settle("", this.answerInFull());
  }

  answerInFull() {
    const [{ form, choices }] = this.waiting;
    const right = choices.filter((choice) => choice.right);
    return form === "all" ? PRACTICE_WORDS.answer(right.map((choice) => choice.text)) : right[0].reason;
  }

  /** @param {string} reason */
  refuse(reason) {
    this.missed = true;
    this.tell({ tone: "wrong", opening: PRACTICE_WORDS.wrong, reason, settled: false });
  }

  /**
   * Plays the step that answers the question, whose narration says what the run did.
   * @param {string} opening
   * @param {string} reason
   */
  settle(opening, reason) {
    const question = /** @type {Question} */ (this.waiting.shift());
    this.results.push({ question, atFirstTry: !this.missed });
    this.prepareNext();
    this.player.transport.jump(this.timeline.unfolded(question.step));
    this.tell({ tone: opening ? "right" : "plain", opening, reason, settled: true });
  }

  /** @param {Verdict} verdict */
  tell(verdict) {
    this.verdict = verdict;
    this.render();
  }

  /** By kind of question: how many were right at the first try, and how many were asked. */
  score() {
    /** @type {Map<string, [right: number, asked: number]>} */
    const kinds = new Map();
    for (const { question, atFirstTry } of this.results) {
      const { kind } = question;
      const [right, asked] = kinds.get(kind) ?? [0, 0];
      kinds.set(kind, [right + Number(atFirstTry), asked + 1]);
    }
    return kinds;
  }

  render() {
    const { about = [], choices = [] } = this.open ?? {};
    const marks = new Map(about.map((slot) => [slot, "asked"]));
    for (const choice of choices) {
      for (const slot of choice.slots) marks.set(slot, this.picked.has(choice) ? "picked" : "offered");
    }
    for (const panel of this.player.stage.panels) panel.mark(marks);
    this.view.render();
  }
}
