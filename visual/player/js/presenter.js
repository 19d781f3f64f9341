/** Fills the screen with the player, or the window where a browser has no full screen. */
export class Presenter {
  /**
   * @param {HTMLElement} element
   * @param {() => void} onChange
   */
  constructor(element, onChange) {
    this.element = element;
    this.onChange = onChange;
    this.presenting = false;
    element.addEventListener("fullscreenchange", () => this.set(element.matches(":fullscreen")));
  }

  toggle() {
    this.set(!this.presenting);
    if (this.presenting && document.fullscreenEnabled) this.element.requestFullscreen().catch(console.warn);
    else if (document.fullscreenElement) document.exitFullscreen().catch(console.warn);
  }

  /** @param {boolean} presenting */
  set(presenting) {
    this.presenting = presenting;
    this.element.classList.toggle("presenting", presenting);
    this.onChange();
  }
}
