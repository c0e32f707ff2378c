import { countUntil, unpack } from "./data.js";

/** The run, and what it looks like at any moment. */
export class Scene {
  static async load() {
    return new Scene(
      ...(await Promise.all([
        unpack("run"),
        unpack("stories"),
        unpack("links"),
        unpack("movement"),
      ])),
    );
  }

  /**
   * @param {Run} run
   * @param {Blocks["stories"]} stories
   * @param {LinkRow[]} links
   * @param {Movement[]} movement
   */
  constructor(run, stories, links, movement) {
    this.run = run;
    this.stories = stories;
    this.links = links;
    this.movement = movement;
    this.fates = new Map(run.fates.map((fate) => [fate.key, fate]));

    /** @type {Sending[]} */
    this.control = [];
    /** @type {Sending[]} */
    this.data = [];
    /** @type {Loss[]} */
    this.losses = [];
    for (const packet of stories.packets) {
      const [, , generated, ageAtEnd, fate, endedAt, lines] = packet;
      for (const [age, mark, node, other] of lines) {
        if (mark !== "note" && mark !== "drop") {
          this.data.push({ time: generated + age, mark, node, other });
        }
      }
      if (this.fates.get(fate)?.loss) {
        this.losses.push({ time: generated + ageAtEnd, node: endedAt, packet });
      }
    }
    this.data.sort((a, b) => a.time - b.time);
    this.losses.sort((a, b) => a.time - b.time);
  }

  /** Routing packets may outnumber all else, so the page opens without waiting for them. */
  async loadControl() {
    let clock = 0;
    this.control = (await unpack("control")).map(([sinceLast, node, other]) => {
      clock += sinceLast;
      return { time: clock, mark: other < 0 ? "broadcast" : "hop", node, other };
    });
  }

  /**
   * In metres.
   * @param {number} time
   * @returns {Point[]}
   */
  positionsAt(time) {
    return this.movement.map(({ waypoints }) => {
      const passed = countUntil(waypoints, (point) => point[0], time);
      const [start, x, y] = waypoints[passed - 1];
      const [end, toX, toY] = waypoints[passed] ?? [Infinity, x, y];
      const share = (time - start) / (end - start);
      return { x: x + share * (toX - x), y: y + share * (toY - y) };
    });
  }

  /**
   * @param {number} node
   * @param {number} time
   */
  isOff(node, time) {
    return this.movement[node].outages.some(([from, until]) => from <= time && time < until);
  }

  /**
   * A two-way link is listed once.
   * @param {number} time
   */
  linksAt(time) {
    const nodes = this.movement.length;
    const present = this.links.filter((link) => link[2] <= time && time < link[3]);
    const directions = new Set(present.map(([from, to]) => from * nodes + to));
    const isTwoWay = (/** @type {LinkRow} */ [from, to]) => directions.has(to * nodes + from);
    return {
      twoWay: present.filter((link) => link[0] < link[1] && isTwoWay(link)),
      oneWay: present.filter((link) => !isTwoWay(link)),
    };
  }

  /**
   * @param {number} flow
   * @param {number} index
   */
  findPacket(flow, index) {
    return this.stories.packets.find((packet) => packet[0] === flow && packet[1] === index) ?? null;
  }
}
