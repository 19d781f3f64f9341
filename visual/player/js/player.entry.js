// The entry for Streamlit, which calls it again whenever the data or the theme changes.

import { Player } from "./player.js";
import { fillWindow } from "./room.js";

/**
 * @typedef {object} Mounting
 * @property {Uint8Array} data As JSON.
 * @property {ShadowRoot} parentElement
 * @property {(name: string, value: unknown) => void} setTriggerValue
 */

/** @type {WeakMap<ShadowRoot, { player: Player, scene: string, settings: string }>} */
const mounted = new WeakMap();

/** @param {Mounting} mounting */
export default function mount({ data, parentElement, setTriggerValue }) {
  /** @type {{ payload: Payload, keepStepInAddress: boolean, compact: boolean, reserve: number, takeAway: boolean, pickEnds?: boolean }} */
  const { payload, ...wishes } = JSON.parse(new TextDecoder().decode(data));
  const { options } = payload;
  const scene = JSON.stringify([payload.run, options.stretch, options.shown]);
  const settings = JSON.stringify([wishes, { ...options, step: null }]);
  const before = mounted.get(parentElement);
  if (before?.scene !== scene || before.settings !== settings) {
    const step = before?.scene === scene ? before.player.timeline.step : options.step;
    const onTakeAway = wishes.takeAway
      ? (/** @type {number} */ taken) => setTriggerValue("taken", taken)
      : undefined;
    /** @type {Host["onPick"]} */
    const onPick = wishes.pickEnds ? (end, node) => setTriggerValue("picked", { end, node }) : undefined;
    before?.player.destroy();
    const player = new Player(parentElement, payload, { ...wishes, inApp: true, onTakeAway, onPick }, step);
    fillWindow(player, wishes.reserve);
    mounted.set(parentElement, { player, scene, settings });
  }
  return () => {
    // Streamlit also cleans up after a call that a newer one has overtaken.
    if (parentElement.isConnected) return;
    mounted.get(parentElement)?.player.destroy();
    mounted.delete(parentElement);
  };
}
