import { countUntil, hasBlock, unpack } from "./data.js";
import { button, byId, make, seconds } from "./dom.js";

/** The chosen packet's story, hop by hop. A click on a line goes to its moment. */
export class StoryPanel {
  section = byId("story", HTMLElement);
  /** @type {PacketRow | null} */
  shown = null;
  /** @type {{ time: number, element: HTMLElement }[]} */
  lines = [];

  /**
   * @param {import("./scene.js").Scene} scene
   * @param {Change} change
   */
  constructor(scene, change) {
    this.scene = scene;
    this.change = change;
  }

  /** @param {View} view */
  show({ packet, time }) {
    this.section.hidden = !packet;
    if (packet && packet !== this.shown) {
      this.tell(packet);
    }
    this.shown = packet;
    for (const line of this.lines) {
      line.element.classList.toggle("later", line.time > time);
    }
  }

  /** @param {PacketRow} packet */
  tell([flow, index, generated, , fate, endedAt, lines]) {
    const { fates, run, stories } = this.scene;
    this.lines = lines.map(([age, mark, node, , sentence]) => {
      const time = generated + age;
      const goThere = () => this.change({ time, node, playing: false });
      const text = make("span", "", stories.sentences[sentence]);
      return {
        time,
        element: button(`row ${mark}`, goThere, make("time", "", seconds(time, 4)), text),
      };
    });
    const close = button("close", () => this.change({ packet: null }), "Close");
    const ending = `${fates.get(fate)?.words} at node ${run.numbers[endedAt]}`;
    this.section.replaceChildren(
      make("h2", "", `Packet ${index} of flow ${flow}: ${ending}`, close),
      ...this.lines.map((line) => line.element),
    );
  }
}

/** The chosen node's routing table, as it was last read. */
export class TablePanel {
  section = byId("table", HTMLElement);
  /** @type {Map<number, TableHistory | null>} Null while it is being unpacked. */
  histories = new Map();
  shown = "";

  /**
   * @param {import("./scene.js").Scene} scene
   * @param {Change} change
   */
  constructor(scene, change) {
    this.scene = scene;
    this.change = change;
    this.close = button("close", () => change({ node: null }), "Close");
  }

  /** @param {View} view */
  show({ node, time }) {
    this.section.hidden = node === null;
    if (node === null) {
      return;
    }
    const history = this.historyOf(node);
    const look = history ? countUntil(history.looks, (each) => each, time) - 1 : -1;
    const off = this.scene.isOff(node, time);
    const state = `${node} ${look} ${off}`;
    if (state !== this.shown) {
      this.shown = state;
      const heading = make("h2", "", `Node ${this.scene.run.numbers[node]}`, this.close);
      const say = (/** @type {string} */ text) => [make("p", "", text)];
      if (off) {
        this.section.replaceChildren(heading, ...say("It is off."));
      } else if (!hasBlock("table-0")) {
        this.section.replaceChildren(
          heading,
          ...say("The tables of a simulator's own protocol are not read."),
        );
      } else {
        const body =
          history && look >= 0 ? routesAt(history, look) : say("Its table has not been read yet.");
        this.section.replaceChildren(heading, ...body);
      }
    }
  }

  /** @param {number} node */
  historyOf(node) {
    if (!this.histories.has(node) && hasBlock(`table-${node}`)) {
      this.histories.set(node, null);
      unpack(`table-${node}`).then((history) => {
        this.histories.set(node, history);
        this.change({});
      });
    }
    return this.histories.get(node);
  }
}

/**
 * Valid routes come first.
 * @param {TableHistory} history
 * @param {number} look
 */
function routesAt(history, look) {
  const read = `Its routing table, as last read at ${seconds(history.looks[look])}`;
  const rows = history.routes
    .filter(([first, looks]) => first <= look && look < first + looks)
    .sort((a, b) => Number(b[5]) - Number(a[5]))
    .map(([, , to, nextHop, hops, valid, detail]) => {
      const cells = [to, nextHop, `${hops || "-"}`, valid ? "yes" : "no", detail];
      return make("tr", valid ? "" : "unused", ...cells.map((cell) => make("td", "", cell)));
    });
  if (rows.length === 0) {
    return [make("p", "", `${read}, is empty.`)];
  }
  const titles = ["To", "Next hop", "Hops", "For data", "Detail"].map((title) =>
    make("th", "", title),
  );
  return [
    make("p", "", `${read}:`),
    make("div", "scrolls", make("table", "", make("tr", "", ...titles), ...rows)),
  ];
}
