import { byId, freshContext, make, roundUp, swatch } from "./dom.js";

const AXIS_HEIGHT = 16;

/** Delivery over time: each bar splits the packets that were generated during it by their fate. */
export class Chart {
  canvas = byId("chart", HTMLCanvasElement);

  /**
   * @param {Run} run
   * @param {Change} change
   */
  constructor(run, change) {
    this.run = run;
    byId("fates", HTMLElement).append(
      ...run.fates.map((fate) => make("span", "", swatch(fate), fate.words)),
    );
    const point = (/** @type {PointerEvent} */ event) => {
      const share = event.offsetX / this.canvas.clientWidth;
      const time = Math.min(run.duration - 1, Math.max(0, Math.round(share * run.duration)));
      byId("bar", HTMLElement).textContent = this.describe(Math.floor(time / run.bar));
      if (event.buttons === 1) {
        change({ time });
      }
    };
    this.canvas.addEventListener("pointerdown", point);
    this.canvas.addEventListener("pointermove", point);
    this.canvas.addEventListener("pointerleave", () => byId("bar", HTMLElement).replaceChildren());
    new ResizeObserver(() => this.draw()).observe(this.canvas);
  }

  /** @param {number} bar */
  describe(bar) {
    const { fates, duration } = this.run;
    const met = fates
      .filter((fate) => fate.bars[bar] > 0)
      .map((fate) => `${fate.bars[bar]} ${fate.words}`);
    const until = Math.min(duration, (bar + 1) * this.run.bar);
    return `${(bar * this.run.bar) / 1e6} to ${until / 1e6} s: ${met.join(", ") || "no packets"}`;
  }

  draw() {
    const { fates, duration, bar, warmUp } = this.run;
    const context = freshContext(this.canvas);
    const height = this.canvas.clientHeight - AXIS_HEIGHT;
    const scale = this.canvas.clientWidth / duration;
    context.fillStyle = "#f4f4f4";
    context.fillRect(0, 0, scale * duration, height);
    for (let place = 0; place * bar < duration; place++) {
      const total = fates.reduce((sum, fate) => sum + fate.bars[place], 0);
      let top = height;
      for (const fate of total > 0 ? fates : []) {
        const tall = (height * fate.bars[place]) / total;
        top -= tall;
        context.fillStyle = fate.colour;
        context.fillRect(scale * place * bar, top, scale * bar - 0.5, tall);
      }
    }
    context.fillStyle = "#ffffffa0";
    context.fillRect(0, 0, scale * warmUp, height);
    context.fillStyle = "#444";
    if (warmUp > 0) {
      context.fillText("warm-up", 4, 13);
    }
    const step = roundUp(80 / scale);
    for (let time = 0; time < duration; time += step) {
      context.fillRect(scale * time, height, 1, 5);
      context.fillText(`${time / 1e6} s`, scale * time + 3, height + 13);
    }
  }
}
