/** @import { Part, Shelf } from "./arrange.js" */
/** @import { Transport } from "./transport.js" */
import { arrange, squeezeIn, wantedSize } from "./arrange.js";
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
    for (const { picture, camera, panel } of this.panels) {
      picture.setNumbered(options.numbers);
      if (panel.kind === "network") camera.suitNetwork(panel === mainFirst[0]);
    }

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
    const stacked = element.clientWidth < this.stackBelow;
    element.closest(".kp")?.classList.toggle("stacked", stacked);
    if (stacked) {
      const tables = this.tables.map(({ element, wanted }) => ({ ...wanted, element }));
      return this.shelve([{ tables, underCode: true }]);
    }
    const em = fontSize(element);
    const size = { width: element.clientWidth / em, height: element.clientHeight / em };
    const panels = this.panels
      .filter(isShown)
      .map(({ element, panel }, at) => ({ ...wantedSize(panel, at === 0), element }));
    const companies = this.companies();
    const [fullest = []] = companies;
    const code = isShown(this.code) ? { ...this.code.wanted(), element: this.code.element } : undefined;
    const boxes = arrange(size, panels, fullest, code);
    const planned = new Set(fullest);
    for (const company of companies) {
      for (const table of company.filter((table) => !planned.has(table))) {
        squeezeIn(table, company, boxes);
        planned.add(table);
      }
    }
    for (const [part, { left, top, right, bottom }] of boxes) {
      const { style } = "tables" in part ? this.shelves[Number(part.underCode)] : part.element;
      style.setProperty("--inset", `${top}em ${size.width - right}em ${size.height - bottom}em ${left}em`);
    }
    this.shelve([...boxes.keys()].filter((part) => "tables" in part));
  }

  /** @param {Shelf[]} shelves */
  shelve(shelves) {
    for (const { element } of this.tables) {
      const shelf = shelves.find(({ tables }) => tables.some((table) => table.element === element));
      this.shelves[Number(shelf?.underCode ?? false)].append(element);
    }
    this.shelves.forEach(
      (element, at) => (element.hidden = !shelves.some((shelf) => Number(shelf.underCode) === at)),
    );
  }

  /** Each set of tables that is ever on stage together, the one with the greatest claim to room first. */
  companies() {
    const tables = this.tables
      .filter(isShown)
      .map(({ element, wanted, table }) => ({ ...wanted, element, title: table.title, fleeting: false }));
    const titles = new Set(tables.map(({ title }) => title));
    const present = new Set();
    /** @type {Map<string, Part[]>} */
    const companies = new Map();
    for (const { changes, rank } of this.timeline.steps) {
      const retitled = changes.filter(({ slot }) => titles.has(slot));
      if (!retitled.length && !rank) continue;
      for (const { slot, after } of retitled) present[after === null ? "delete" : "add"](slot);
      const company = tables.filter(({ title }) => present.has(title));
      companies.set(String(company.map(({ title }) => title)), company);
      // A table that is not there when the last path is ranked belongs to the set-up or to a folded search.
      if (rank) for (const table of tables) table.fleeting = !present.has(table.title);
    }
    /** @type {(company: Part[]) => number} */
    const claim = (company) =>
      company.reduce((sum, table) => sum + table.width / (table.fleeting ? 2 : 1), 0);
    return [...companies.values()].sort((one, other) => claim(other) - claim(one));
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
