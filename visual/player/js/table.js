/** @import { Timeline } from "./timeline.js" */
import { clamp, fontSize, html, setText } from "./dom.js";
import { firstHeading } from "./panel.js";
import { PRACTICE_WORDS, WORDS } from "./words.js";

const ROW_EMS = 1.45;
const HEADING_EMS = 2.2;
const CHARACTER_EMS = 0.5;
const LONGEST_CELL = 24;
const MOST_ROWS_WANTED = 10;
const ACTIVE_ROLES = ["current", "compared"];

/** A working set. Only the rows that fit exist in the page; scrolling swaps them. */
export class TableView {
  /**
   * @param {TableData} table
   * @param {Story} story
   * @param {Timeline} timeline
   */
  constructor(table, story, timeline) {
    this.table = table;
    this.timeline = timeline;
    this.name = firstHeading(timeline, table.title) ?? table.id;
    this.slots = [...story.slots.keys()].filter(
      (slot) => story.slots[slot][0] === table.id && slot !== table.title,
    );
    const own = new Uint8Array(story.slots.length);
    for (const slot of this.slots) own[slot] = 1;
    /** @type {Step["changes"]} */
    const changes = [];
    for (const step of timeline.steps)
      for (const change of step.changes) if (own[change.slot]) changes.push(change);
    this.wanted = roomFor(this.name, table.columns, changes);
    this.onlyGrows = changes.every(({ after }) => after !== null);
    /** @type {number[]} The slots of the rows on stage, in their order. */
    this.rows = [];
    this.listed = new Uint8Array(story.slots.length);
    /** @type {Set<number>} */
    this.changed = new Set();
    /** @type {string | null | undefined} A heading under which the rows are scrambled, or null to hide them. */
    this.disguise = undefined;
    this.first = 0;
    this.capacity = 0;
    this.rowHeight = 0;

    this.heading = html("h2");
    this.more = html("span", { class: "more" });
    this.body = html("tbody");
    const headings = table.columns.map((column) => html("th", { scope: "col", title: column }, column));
    const grid = html("table", {}, html("thead", {}, html("tr", {}, ...headings)), this.body);
    this.spacer = html("div");
    this.scroller = html(
      "div",
      { class: "rows", tabindex: 0, role: "group", "aria-label": this.name },
      grid,
      this.spacer,
    );
    const header = html("header", {}, this.heading, this.more);
    this.element = html("section", { class: "card table", "data-view": table.id }, header, this.scroller);
    this.element.style.cssText = `--columns: ${headings.length}; --row: ${ROW_EMS}em; --wanted: ${this.wanted.width}`;
    this.scroller.addEventListener("scroll", () => {
      const first = Math.round(this.scroller.scrollTop / this.rowHeight);
      if (first !== this.first) this.showFrom(first);
    });
  }

  /** A table is on stage only while it has a heading. */
  showHeading() {
    const heading = this.timeline.scene[this.table.title];
    this.element.classList.toggle("absent", heading === null);
    this.heading.title = this.scroller.ariaLabel = this.disguise ?? String(heading ?? this.name);
    setText(this.heading, this.heading.title);
  }

  measure() {
    this.rowHeight = ROW_EMS * fontSize(this.scroller);
    this.capacity = Math.max(1, Math.floor(this.scroller.clientHeight / this.rowHeight + 0.1) - 1);
  }

  render() {
    const { current } = this.timeline;
    this.sortRows();
    this.changed = new Set(current.changes.filter(rewritesRow).map((change) => change.slot));
    const beyond = Math.max(0, this.rows.length - this.capacity);
    this.spacer.style.height = `${beyond * this.rowHeight}px`;
    this.showFrom(clamp(this.firstToShow(), 0, beyond));
    this.scroller.scrollTop = this.first * this.rowHeight;
  }

  /** Starts from the last order, which a step hardly changes, so that sorting is quick. */
  sortRows() {
    const { scene } = this.timeline;
    const added = this.slots.filter((slot) => scene[slot] && !this.listed[slot]);
    this.rows = this.rows.filter((slot) => scene[slot]).concat(added);
    if (this.disguise === null) this.rows = [];
    const order = (/** @type {number} */ slot) => (this.disguise ? scramble(slot) : this.row(slot).order);
    this.rows.sort((one, other) => order(one) - order(other) || one - other);
    this.listed.fill(0);
    for (const slot of this.rows) this.listed[slot] = 1;
  }

  /** Stays as near the top as the rows that this step is about allow. */
  firstToShow() {
    const places = [...this.rows.keys()];
    const isActive = (/** @type {number} */ place) => ACTIVE_ROLES.includes(this.row(this.rows[place]).role);
    const changed = places.filter((place) => this.changed.has(this.rows[place]));
    const [both, active] = [changed.filter(isActive), places.filter(isActive)];
    // A list that only grows, such as the paths so far, rests on its newest row.
    const resting = this.onlyGrows ? this.rows.length - 1 : 0;
    const wanted = [both, changed, active].find((found) => found.length) ?? [resting];
    return Math.min(wanted[0], wanted[wanted.length - 1] + 1 - this.capacity);
  }

  /** @param {number} slot */
  row(slot) {
    return /** @type {Row} */ (this.timeline.scene[slot]);
  }

  /** @param {number} first */
  showFrom(first) {
    this.first = first;
    const visible = this.rows.slice(first, first + this.capacity);
    this.body.replaceChildren(...visible.map((slot) => rowElement(this.row(slot), this.changed.has(slot))));
    const hidden = this.rows.length - visible.length;
    const empty = this.disguise === null ? PRACTICE_WORDS.hiddenTable : WORDS.emptyTable;
    setText(this.more, hidden ? WORDS.more(hidden) : this.rows.length ? "" : empty);
  }
}

/** @param {number} slot Slots are numbered by arrival, which would tell the oldest row. */
function scramble(slot) {
  return (Math.sin(slot) * 10_000) % 1;
}

/**
 * The most room, in ems, that a table ever needs, so that it keeps one size all through the run.
 * @param {string} heading
 * @param {string[]} columns
 * @param {Step["changes"]} changes
 */
function roomFor(heading, columns, changes) {
  const lengths = columns.map((column) => column.length);
  let [rows, mostRows] = [0, 1];
  for (const { before, after } of changes) {
    const cells = /** @type {Row | null} */ (after)?.cells ?? [];
    cells.forEach((cell, at) => (lengths[at] = Math.max(lengths[at], cell.length)));
    rows += Number(before === null) - Number(after === null);
    mostRows = Math.max(mostRows, rows);
  }
  /** @type {(length: number) => number} */
  const ems = (length) => Math.min(length, LONGEST_CELL) * CHARACTER_EMS + 1;
  return {
    width: Math.max(
      lengths.reduce((sum, length) => sum + ems(length), 0.5),
      ems(heading.length) + 1.5,
    ),
    height: HEADING_EMS + ROW_EMS * (1 + Math.min(mostRows, MOST_ROWS_WANTED)),
  };
}

/** @param {Step["changes"][number]} change A row that only loses its highlight is not news. */
function rewritesRow({ before, after }) {
  const cells = (/** @type {Value} */ value) => String(/** @type {Row | null} */ (value)?.cells);
  return cells(before) !== cells(after);
}

/**
 * @param {Row} row
 * @param {boolean} changed
 */
function rowElement({ cells, role, link }, changed) {
  const linked = link === null ? undefined : { "data-slot": link, tabindex: 0 };
  const attributes = { class: `role-${role}${changed ? " changed" : ""}`, ...linked };
  return html("tr", attributes, ...cells.map((cell) => html("td", { title: cell }, cell)));
}
