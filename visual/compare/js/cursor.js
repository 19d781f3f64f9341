/**
 * @typedef {HTMLElement & { layout?: { shapes?: { x0: number }[] } }} Chart
 * @typedef {{ relayout: (chart: Chart, update: Record<string, number>) => Promise<unknown> }} PlotlyLibrary
 */

const CHART = ".st-key-compare-charts .js-plotly-plot";

/** Scrolls no further than it must, so that the scrubber stays in view above the charts. */
export function showCharts() {
  document.querySelector(CHART)?.scrollIntoView({ block: "nearest" });
}

/** Keeps the upright line of each chart at the scrubber's k, with the Plotly that Streamlit has loaded. */
export class ChartCursor {
  /** @param {AbortSignal} signal */
  constructor(signal) {
    this.k = 1;
    this.waiting = false;
    // The charts arrive after the board, and Streamlit redraws them when the theme or the axes change.
    const observer = new MutationObserver(() => this.moveTo(this.k));
    observer.observe(document.body, { childList: true, subtree: true });
    signal.addEventListener("abort", () => observer.disconnect());
  }

  /** @param {number} k */
  moveTo(k) {
    this.k = k;
    if (this.waiting) return;
    this.waiting = true;
    // After the next paint, so that the trees never wait for the charts.
    requestAnimationFrame(() => setTimeout(() => this.draw()));
  }

  draw() {
    this.waiting = false;
    const chart = /** @type {Chart | null} */ (document.querySelector(CHART));
    const lines = chart?.layout?.shapes ?? [];
    if (!chart || lines.every(({ x0 }) => x0 === this.k)) return;
    const ends = lines.flatMap((_, line) => ["x0", "x1"].map((end) => [`shapes[${line}].${end}`, this.k]));
    /** @type {{ Plotly?: PlotlyLibrary }} */ (window).Plotly?.relayout(chart, Object.fromEntries(ends));
  }
}
