/** @import { Player } from "./player.js" */
import { button, html, setText } from "./dom.js";
import { iconButton, setIcon } from "./icons.js";
import { Scrubber } from "./scrubber.js";
import { KEY_HELP, PRACTICE_WORDS, WORDS } from "./words.js";

/** The bar of buttons under the stage. */
export class Controls {
  /** @param {Player} player */
  constructor(player) {
    const { transport, timeline } = player;
    this.player = player;
    this.play = iconButton("play", WORDS.play, () => transport.togglePlay());
    this.backwards = [
      iconButton("first", WORDS.first, () => transport.jump(0)),
      iconButton("back", WORDS.back, () => transport.step(-1)),
    ];
    this.forwards = [
      iconButton("forward", WORDS.forward, () => transport.step(1)),
      iconButton("last", WORDS.last, () => transport.jump(timeline.last)),
    ];
    this.previousPath = iconButton("previousPath", WORDS.previousPath, () =>
      transport.jump(timeline.ranking(-1)),
    );
    this.nextPath = iconButton("nextPath", WORDS.nextPath, () => transport.jump(timeline.ranking(1)));
    this.speed = button("", () => transport.nextSpeed(), { class: "speed" });
    this.present = button(WORDS.present, () => player.presenter.toggle());
    this.practise = button(PRACTICE_WORDS.practice, () => player.practice.toggle(), {
      title: PRACTICE_WORDS.practiceHint,
    });
    this.scrubber = new Scrubber(transport, player.options.marks);
    this.element = html(
      "div",
      { class: "controls" },
      html("div", { class: "group" }, ...this.backwards, this.play, ...this.forwards, this.speed),
      html("div", { class: "group seek" }, this.previousPath, this.nextPath, this.scrubber.element),
      html(
        "div",
        { class: "group extras" },
        this.practise,
        ...this.extras(),
        viewMenu(player.stage.cards, player),
        this.present,
      ),
    );
    transport.addEventListener("change", () => this.render());
  }

  render() {
    const { transport, timeline, presenter, practice } = this.player;
    const icon = transport.playing ? "pause" : "play";
    setIcon(this.play, icon, WORDS[icon]);
    // Unlike `disabled`, this leaves the keyboard's focus where it is.
    for (const control of this.backwards) control.ariaDisabled = String(timeline.step === 0);
    for (const control of this.forwards) control.ariaDisabled = String(timeline.step === timeline.last);
    this.practise.ariaPressed = String(practice.on);
    this.previousPath.ariaDisabled = String(timeline.ranking(-1) === undefined);
    this.nextPath.ariaDisabled = String(timeline.ranking(1) === undefined);
    setText(this.speed, `${transport.speed}×`);
    this.speed.ariaLabel = this.speed.title = WORDS.speed(transport.speed);
    setText(this.present, presenter.presenting ? WORDS.stopPresenting : WORDS.present);
    this.scrubber.render();
  }

  extras() {
    const { transport, timeline, stage, story, options, host } = this.player;
    const { stretch } = options;
    const numbered = story.panels.some((panel) => panel.nodes.some((node) => node.number !== null));
    const takeAway = () => {
      transport.pause();
      host.onTakeAway?.(timeline.step);
    };
    return [
      stretch && button(WORDS.replay, () => transport.replay(...stretch), { title: WORDS.replayHint }),
      toggle(WORDS.wholePasses, WORDS.wholePassesHint, false, (on) => (timeline.wholePasses = on)),
      numbered && toggle(WORDS.numbers, WORDS.numbersHint, options.numbers, (on) => stage.setNumbered(on)),
      host.onTakeAway && button(WORDS.takeAway, takeAway, { class: "take-away", title: WORDS.takeAwayHint }),
    ].filter((control) => control instanceof HTMLElement);
  }
}

/**
 * @param {string} text
 * @param {string} title
 * @param {boolean} on
 * @param {(on: boolean) => void} action
 */
function toggle(text, title, on, action) {
  const flip = () => {
    on = !on;
    element.ariaPressed = String(on);
    action(on);
  };
  const element = button(text, flip, { title, "aria-pressed": String(on) });
  return element;
}

/**
 * Lists what can be hidden, and the keys.
 * @param {Card[]} cards
 * @param {Player} player
 */
function viewMenu(cards, { stage, element: root }) {
  const choices = cards.map((card) => {
    const box = html("input", { type: "checkbox" });
    box.checked = !card.element.hidden;
    box.addEventListener("change", () => stage.setHidden(card, !box.checked));
    return html("label", {}, box, card.name);
  });
  const keys = KEY_HELP.flatMap(([key, effect]) => [html("dt", {}, key), html("dd", {}, effect)]);
  const sheet = html(
    "div",
    { class: "sheet" },
    html("fieldset", {}, html("legend", {}, WORDS.show), ...choices),
    html("fieldset", { class: "keys" }, html("legend", {}, WORDS.keys), html("dl", {}, ...keys)),
  );
  const menu = html("details", { class: "menu" }, html("summary", {}, WORDS.view), sheet);
  root.addEventListener("pointerdown", (event) => (menu.open &&= event.composedPath().includes(menu)));
  root.addEventListener("keydown", (event) => (menu.open &&= event.key !== "Escape"));
  return menu;
}
