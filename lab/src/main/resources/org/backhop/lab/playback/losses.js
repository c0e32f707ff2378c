import { countUntil } from "./data.js";
import { button, byId, count, make, seconds, swatch } from "./dom.js";

const LISTED = 9;

/** The lost packets around the present moment, of one fate or of all. */
export class LossList {
  filter = byId("loss-fate", HTMLSelectElement);
  /** @type {Loss[]} */
  losses;
  /** @type {Loss[]} */
  listed = [];
  /** The place of the first that is later than the present, or than the chosen packet. */
  next = 0;
  isAtChosen = false;

  /**
   * @param {import("./scene.js").Scene} scene
   * @param {Change} change
   */
  constructor(scene, change) {
    this.scene = scene;
    this.change = change;
    this.losses = scene.losses;
    byId("loss-count", HTMLElement).textContent = count(scene.losses.length, "lost packet");
    byId("loss-controls", HTMLElement).hidden = scene.losses.length === 0;
    this.filter.append(
      ...scene.run.fates
        .filter((fate) => fate.loss)
        .map((fate) => new Option(fate.words, fate.key)),
    );
    this.filter.addEventListener("change", () => {
      this.losses = scene.losses.filter(({ packet }) =>
        ["", packet[4]].includes(this.filter.value),
      );
      change({});
    });
    byId("next-loss", HTMLElement).addEventListener("click", () =>
      this.choose(this.losses[this.next]),
    );
    byId("previous-loss", HTMLElement).addEventListener("click", () =>
      this.choose(this.losses[this.next - (this.isAtChosen ? 2 : 1)]),
    );
  }

  /** @param {Loss | undefined} loss */
  choose(loss) {
    if (loss) {
      this.change({ packet: loss.packet, node: loss.node, time: loss.time, playing: false });
    }
  }

  /** @param {View} view */
  show({ time, packet }) {
    // A buffer drops many packets at one instant, so the time alone does not say which is next.
    const passed = countUntil(this.losses, (loss) => loss.time, time);
    let chosen = passed - 1;
    while (this.losses[chosen]?.time === time && this.losses[chosen].packet !== packet) {
      chosen--;
    }
    this.isAtChosen = this.losses[chosen]?.time === time;
    this.next = this.isAtChosen ? chosen + 1 : passed;

    const first = Math.max(
      0,
      Math.min(this.next - Math.ceil(LISTED / 2), this.losses.length - LISTED),
    );
    const listed = this.losses.slice(first, first + LISTED);
    const list = byId("loss-list", HTMLElement);
    if (listed.length !== this.listed.length || listed.some((loss, i) => loss !== this.listed[i])) {
      this.listed = listed;
      list.replaceChildren(...listed.map((loss) => this.row(loss)));
    }
    listed.forEach((loss, i) => {
      list.children[i].classList.toggle("chosen", loss.packet === packet);
      list.children[i].classList.toggle("later", loss.time > time);
    });
  }

  /** @param {Loss} loss */
  row(loss) {
    const [flow, index, , , key] = loss.packet;
    const fate = this.scene.fates.get(key);
    const where = `${fate?.words} at node ${this.scene.run.numbers[loss.node]}`;
    const text = make(
      "span",
      "",
      fate ? swatch(fate) : "",
      where,
      make("small", "", ` flow ${flow}, packet ${index}`),
    );
    return button("row", () => this.choose(loss), make("time", "", seconds(loss.time)), text);
  }
}
