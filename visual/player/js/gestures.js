/** @import { Camera } from "./camera.js" */

const DRAG_THRESHOLD = 4;

/**
 * Drag pans; a pinch, or the wheel with Ctrl, zooms. The wheel alone is left to scroll the page.
 * @param {HTMLElement} surface
 * @param {Pick<Camera, "zoom" | "pan">} camera
 * @param {() => void} redraw
 */
export function watchGestures(surface, camera, redraw) {
  /** @type {Map<number, PointerEvent>} */
  const pointers = new Map();

  /** @type {(factor: number, about: MouseEvent) => void} */
  const zoom = (factor, { clientX, clientY }) => {
    const { left, top, width, height } = surface.getBoundingClientRect();
    camera.zoom(factor, clientX - left - width / 2, clientY - top - height / 2);
  };

  surface.addEventListener("pointerdown", (event) => {
    if (event.isPrimary) pointers.clear();
    if (event.button === 0) pointers.set(event.pointerId, event);
  });
  surface.addEventListener("pointermove", (event) => {
    const before = pointers.get(event.pointerId);
    if (!before || !event.buttons) return;
    if (!surface.hasPointerCapture(event.pointerId) && distance(before, event) < DRAG_THRESHOLD) return;
    // Capturing only now leaves a plain click to the node beneath.
    surface.setPointerCapture(event.pointerId);
    const other = [...pointers.values()].find((pointer) => pointer !== before);
    if (other) zoom(distance(event, other) / Math.max(1, distance(before, other)), other);
    else camera.pan(event.clientX - before.clientX, event.clientY - before.clientY);
    pointers.set(event.pointerId, event);
    redraw();
  });
  surface.addEventListener("pointerup", (event) => pointers.delete(event.pointerId));
  surface.addEventListener("pointercancel", (event) => pointers.delete(event.pointerId));
  surface.addEventListener("wheel", (event) => {
    if (!event.ctrlKey && !event.metaKey) return;
    event.preventDefault();
    zoom(Math.exp(-event.deltaY / 300), event);
    redraw();
  });
}

/**
 * @param {MouseEvent} one
 * @param {MouseEvent} other
 */
function distance(one, other) {
  return Math.hypot(one.clientX - other.clientX, one.clientY - other.clientY);
}
