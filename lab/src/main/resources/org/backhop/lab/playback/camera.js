const MARGIN = 44;

/** Turns metres into pixels. The wheel zooms, a drag pans, and a double click shows all again. */
export class Camera {
  zoom = 1;
  /** In pixels. */
  pan = { x: 0, y: 0 };

  /**
   * @param {HTMLElement} stage
   * @param {Movement[]} movement
   * @param {() => void} redraw
   */
  constructor(stage, movement, redraw) {
    this.stage = stage;
    this.low = { x: Infinity, y: Infinity };
    this.high = { x: -Infinity, y: -Infinity };
    for (const [, x, y] of movement.flatMap((node) => node.waypoints)) {
      this.low = { x: Math.min(this.low.x, x), y: Math.min(this.low.y, y) };
      this.high = { x: Math.max(this.high.x, x), y: Math.max(this.high.y, y) };
    }
    stage.addEventListener("wheel", (event) => {
      event.preventDefault();
      this.zoomAt(event);
      redraw();
    });
    stage.addEventListener("pointermove", (event) => {
      if (event.buttons === 1 && event.target instanceof HTMLCanvasElement) {
        this.pan = { x: this.pan.x + event.movementX, y: this.pan.y + event.movementY };
        redraw();
      }
    });
    stage.addEventListener("dblclick", () => {
      this.zoom = 1;
      this.pan = { x: 0, y: 0 };
      redraw();
    });
  }

  /**
   * The place under the pointer stays there.
   * @param {WheelEvent} event
   */
  zoomAt(event) {
    const box = this.stage.getBoundingClientRect();
    const x = event.clientX - box.left - box.width / 2;
    const y = event.clientY - box.top - box.height / 2;
    const zoom = Math.min(200, Math.max(1, this.zoom * (event.deltaY < 0 ? 1.2 : 1 / 1.2)));
    const ratio = zoom / this.zoom;
    this.pan = { x: x - (x - this.pan.x) * ratio, y: y - (y - this.pan.y) * ratio };
    this.zoom = zoom;
  }

  pixelsPerMetre() {
    const fit = (/** @type {number} */ pixels, /** @type {number} */ metres) =>
      Math.max(1, pixels - 2 * MARGIN) / Math.max(1, metres);
    const across = fit(this.stage.clientWidth, this.high.x - this.low.x);
    return this.zoom * Math.min(across, fit(this.stage.clientHeight, this.high.y - this.low.y));
  }

  /**
   * North is up.
   * @param {Point[]} places
   */
  project(places) {
    const scale = this.pixelsPerMetre();
    const left = this.stage.clientWidth / 2 + this.pan.x - (scale * (this.low.x + this.high.x)) / 2;
    const top = this.stage.clientHeight / 2 + this.pan.y + (scale * (this.low.y + this.high.y)) / 2;
    return places.map(({ x, y }) => ({ x: left + scale * x, y: top - scale * y }));
  }
}
