/** @import { Shelf } from "./arrange.js" */
/** @import { Transport } from "./transport.js" */
import { arrange, wantedSize } from "./arrange.js";
import { CodeView } from "./code.js";
import { fontSize, html } from "./dom.js";
import { legendElement } from "./narration.js";
import { firstHeading, PanelView } from "./panel.js";
import { TableView } from "./table.js";
import { WORDS } from "./words.js";

const COMPACT_TABLES = 2;
const STACK_BELOW = { usual: 860, compact: 440 };

/** The panels, the tables and the pseudocode, each in its share of the room. */
export class Stage {
  /**
   * @param {Story} story
   * @param {Options} options
   * @param {Host} host
   * @param {Transport} transport
   * @param {AbortSignal} signal
   */
  constructor(story, options, host, transport, signal) {
    const { timeline } = transport;
    const network = story.panels.find((panel) => panel.id === "network");
    const arcs = network?.arcs.map((arc) => arc.slot) ?? [];
    const marked = new Set(arcs.filter((slot) => options.markedArcs.includes(story.slots[slot][1])));
    const isMain = (/** @type {PanelData} */ panel) => Number(panel.id === options.mainPanel);
    const mainFirst = story.panels.toSorted((one, other) => isMain(other) - isMain(one));
    this.timeline = timeline;
    this.stackBelow = host.compact ? STACK_BELOW.compact : STACK_BELOW.usual;
    this.panels = mainFirst.map((panel) => new PanelView(panel, timeline, marked));
    this.tables = story.tables
      .filter((table) => firstHeading(timeline, table.title))
      .map((table) => new TableView(table, story, timeline));
    this.code = new CodeView(story, transport, host.inApp);
    if (host.compact) {
      const kept = this.tables.filter(({ table }) => timeline.scene[table.title]).slice(0, COMPACT_TABLES);
      for (const card of [this.code, ...this.tables])
        card.element.hidden = !kept.some((table) => table === card);
    }
    this.legend = { element: legendElement(story), name: WORDS.legend };
    /** @type {Card[]} */
    this.cards = [...this.panels, ...this.tables, this.code, this.legend];
    this.shelves = [html("div", { class: "shelf" }), html("div", { class: "shelf" })];
    const panels = this.panels.map((panel) => panel.element);
    this.element = html(
      "div",
      { class: "stage" },
      ...panels,
      this.shelves[0],
      this.code.element,
      this.shelves[1],
    );
    for (const panel of this.panels) panel.picture.setNumbered(options.numbers);

    const observer = new ResizeObserver(() => requestAnimationFrame(() => this.rearrange()));
    observer.observe(this.element);
    signal.addEventListener("abort", () => observer.disconnect());
  }

  rearrange() {
    if (!this.element.clientWidth) return;
    this.place();
    this.render(false);
  }

  /** @param {boolean} animated */
  render(animated) {
    for (const table of this.tables) table.showHeading();
    this.code.render();
    // Measuring everything before drawing anything lets the browser lay the page out once.
    const views = [...this.tables, ...this.panels];
    for (const view of views) view.measure();
    this.code.revealLine();
    for (const view of views) view.render(animated);
  }

  place() {
    const { element } = this;
    element.closest(".kp")?.classList.toggle("stacked", element.clientWidth < this.stackBelow);
    const em = fontSize(element);
    const size = { width: element.clientWidth / em, height: element.clientHeight / em };
    const panels = this.panels
      .filter(isShown)
      .map(({ element, panel }, at) => ({ ...wantedSize(panel, at === 0), element }));
    const tables = this.fullestShelf().map(({ element, wanted }) => ({ ...wanted, element }));
    const code = isShown(this.code) ? { ...this.code.wanted(), element: this.code.element } : undefined;
    const boxes = arrange(size, panels, tables, code);
    for (const [part, { left, top, right, bottom }] of boxes) {
      const { style } = "tables" in part ? this.shelves[Number(part.underCode)] : part.element;
      style.setProperty("--inset", `${top}em ${size.width - right}em ${size.height - bottom}em ${left}em`);
    }
    this.shelve([...boxes.keys()].filter((part) => "tables" in part));
  }

  /**
   * Tables that were not planned for, since they are never on stage at its fullest, join the first shelf.
   * @param {Shelf[]} planned
   */
  shelve(planned) {
    const shelves = planned.toSorted((one, other) => Number(one.underCode) - Number(other.underCode));
    for (const { element } of this.tables) {
      const shelf =
        shelves.find(({ tables }) => tables.some((table) => table.element === element)) ?? shelves[0];
      this.shelves[Number(shelf?.underCode ?? false)].append(element);
    }
    this.shelves.forEach(
      (element, at) => (element.hidden = !shelves.some((shelf) => Number(shelf.underCode) === at)),
    );
  }

  /** The tables that are on stage together when they need the most room. */
  fullestShelf() {
    const tables = this.tables.filter(isShown);
    const titled = new Map(tables.map((view) => [view.table.title, view]));
    /** @type {(some: Iterable<TableView>) => number} */
    const width = (some) => [...some].reduce((sum, table) => sum + table.wanted.width, 0);
    /** @type {Set<TableView>} */
    const present = new Set();
    /** @type {TableView[]} */
    let fullest = [];
    for (const { changes } of this.timeline.steps) {
      const titles = changes.filter(({ before, after }) => typeof (after ?? before) === "string");
      for (const { slot, after } of titles) {
        const table = titled.get(slot);
        if (table) present[after === null ? "delete" : "add"](table);
      }
      if (titles.length && width(present) > width(fullest))
        fullest = tables.filter((table) => present.has(table));
    }
    return fullest;
  }

  /**
   * @param {Card} card
   * @param {boolean} hidden
   */
  setHidden(card, hidden) {
    card.element.hidden = hidden;
    this.rearrange();
  }

  /** @param {boolean} numbered */
  setNumbered(numbered) {
    for (const panel of this.panels) panel.picture.setNumbered(numbered);
    this.render(false);
  }

  /** @param {Set<number>} slots */
  light(slots) {
    for (const panel of this.panels) panel.light(slots);
  }
}

/** @param {Card} card */
function isShown(card) {
  return !card.element.hidden;
}
