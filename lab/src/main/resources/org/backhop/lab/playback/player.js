import { byId, seconds } from "./dom.js";

/** The clock, and the controls that move it. */
export class Player {
  play = byId("play", HTMLButtonElement);
  slider = byId("slider", HTMLInputElement);
  speed = byId("speed", HTMLSelectElement);
  /** @type {number | null} The wall's time of the last frame, in milliseconds. */
  lastFrame = null;

  /**
   * @param {number} duration
   * @param {View} view
   * @param {Change} change
   */
  constructor(duration, view, change) {
    this.duration = duration;
    const toggle = () =>
      change({ playing: !view.playing, time: view.time < duration ? view.time : 0 });
    this.play.addEventListener("click", toggle);
    this.slider.max = `${duration}`;
    this.slider.addEventListener("input", () => change({ time: this.slider.valueAsNumber }));
    this.speed.addEventListener("change", () => change({ speed: Number(this.speed.value) }));
    document.addEventListener("keydown", (event) => {
      const direction = { ArrowLeft: -1, ArrowRight: 1 }[event.key];
      if (event.altKey || event.target instanceof HTMLSelectElement) {
        return;
      }
      if (direction) {
        event.preventDefault();
        change({ time: this.within(view.time + direction * 100_000 * view.speed), playing: false });
      } else if (
        event.key === " " &&
        !(
          event.target instanceof HTMLElement &&
          event.target.matches("button, summary, [type=checkbox]")
        )
      ) {
        event.preventDefault();
        toggle();
      }
    });
  }

  /** @param {number} time */
  within(time) {
    return Math.min(this.duration, Math.max(0, Math.round(time)));
  }

  /**
   * Lets time pass, if it is playing.
   * @param {View} view
   * @param {number} now the wall's time, in milliseconds
   */
  advance(view, now) {
    if (view.playing && this.lastFrame !== null) {
      view.time = this.within(view.time + 1000 * (now - this.lastFrame) * view.speed);
      view.playing = view.time < this.duration;
    }
    this.lastFrame = view.playing ? now : null;
  }

  /** @param {View} view */
  show({ time, playing }) {
    this.play.textContent = playing ? "Pause" : "Play";
    this.slider.valueAsNumber = time;
    byId("clock", HTMLElement).textContent = seconds(time);
    byId("cursor", HTMLElement).style.left = `${(100 * time) / this.duration}%`;
  }
}
