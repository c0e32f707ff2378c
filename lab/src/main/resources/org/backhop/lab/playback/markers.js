import { recent } from "./data.js";
import { button, byId, count } from "./dom.js";
import { GLOW, isShown } from "./map.js";

const MOST_NODES_LABELLED = 400;

/** A loss stays for longer than a frame, so that there is time to click on it. */
const LOSS_GLOW = 6 * GLOW;

/** The nodes, and a badge on each that has just lost packets. They are buttons, above the canvas. */
export class Markers {
  /** @type {Map<number, Loss[]>} */
  lost = new Map();

  /**
   * @param {import("./scene.js").Scene} scene
   * @param {Change} change
   */
  constructor(scene, change) {
    this.scene = scene;
    const ends = new Set(scene.run.flows.flatMap((flow) => flow.slice(0, 2)));
    this.nodes = scene.run.numbers.map((number, node) => {
      const marker = button(
        ends.has(node) ? "node end" : "node",
        () => change({ node }),
        `${number}`,
      );
      marker.title = `Node ${number}`;
      return marker;
    });
    this.badges = scene.run.numbers.map((_, node) =>
      button("badge", () => {
        const loss = this.lost.get(node)?.at(-1);
        if (loss) {
          change({ packet: loss.packet, node, time: loss.time, playing: false });
        }
      }),
    );
    const layer = byId("markers", HTMLElement);
    layer.classList.toggle("crowded", this.nodes.length > MOST_NODES_LABELLED);
    layer.append(...this.nodes, ...this.badges);
  }

  /**
   * @param {View} view
   * @param {Point[]} pixels
   */
  place(view, pixels) {
    this.lost.clear();
    for (const loss of isShown("losses")
      ? recent(this.scene.losses, view.time, LOSS_GLOW * view.speed)
      : []) {
      const here = this.lost.get(loss.node) ?? [];
      here.push(loss);
      this.lost.set(loss.node, here);
    }
    pixels.forEach(({ x, y }, node) => {
      const [marker, badge] = [this.nodes[node], this.badges[node]];
      marker.style.translate = `${x}px ${y}px`;
      marker.classList.toggle("off", this.scene.isOff(node, view.time));
      marker.classList.toggle("chosen", node === view.node);
      const lost = this.lost.get(node)?.length ?? 0;
      badge.hidden = lost === 0;
      if (lost > 0) {
        badge.style.translate = marker.style.translate;
        badge.textContent = lost > 1 ? `×${lost}` : "×";
        badge.title = `${count(lost, "packet")} just lost at node ${this.scene.run.numbers[node]}`;
      }
    });
  }
}
