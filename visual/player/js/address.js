/** @import { Timeline } from "./timeline.js" */

// Safari refuses more than 100 writes in 30 seconds.
const WRITE_EVERY_MILLISECONDS = 350;

/** The step that the address names, if any. */
export function stepInAddress() {
  const step = new URLSearchParams(location.search).get("step") ?? "";
  return /^\d+$/.test(step) ? Number(step) : undefined;
}

/** @param {number} step */
function writeStep(step) {
  if (stepInAddress() === step) return;
  const address = new URL(location.href);
  address.searchParams.set("step", String(step));
  history.replaceState(history.state, "", address);
}

/**
 * Writes the first move at once, and the latest of any burst a moment later.
 * @param {Timeline} timeline
 * @param {AbortSignal} signal
 */
export function keepStepInAddress(timeline, signal) {
  let timer = 0;
  let moved = false;
  const write = () => {
    timer = moved ? setTimeout(write, WRITE_EVERY_MILLISECONDS) : 0;
    if (moved) writeStep(timeline.step);
    moved = false;
  };
  timeline.addEventListener("move", () => {
    moved = true;
    if (!timer) write();
  });
  signal.addEventListener("abort", () => clearTimeout(timer));
}
