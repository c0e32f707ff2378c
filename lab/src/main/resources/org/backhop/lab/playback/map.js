import { recent } from "./data.js";
import { byId, count, freshContext, roundUp } from "./dom.js";
import { Pen } from "./pen.js";

/** A frame takes milliseconds. It is shown for this much of the wall's time, so that it is seen. */
export const GLOW = 500_000;

const MOST_DRAWN = 2000;

/** @param {string} name of a colour in playback.css */
function ink(name) {
  return getComputedStyle(document.documentElement).getPropertyValue(`--${name}`);
}

/** @param {string} layer */
export function isShown(layer) {
  return byId(`show-${layer}`, HTMLInputElement).checked;
}

/**
 * @param {import("./scene.js").Scene} scene
 * @param {View} view
 * @param {Point[]} pixels
 * @param {number} pixelsPerMetre
 */
export function drawMap(scene, view, pixels, pixelsPerMetre) {
  const canvas = byId("map", HTMLCanvasElement);
  const pen = new Pen(freshContext(canvas), pixels);
  drawLinks(pen, scene, view);
  const strength = view.packet ? 0.25 : 1;
  if (isShown("control")) {
    drawSendings(pen, scene.control, view, ink("control"), strength * 0.8);
  }
  if (isShown("data")) {
    drawSendings(pen, scene.data, view, ink("data"), strength);
  }
  if (view.packet) {
    drawStory(pen, view.packet, view.time);
  }
  const metres = roundUp(60 / pixelsPerMetre);
  pen
    .use(ink("text"), 1)
    .context.fillRect(12, canvas.clientHeight - 10, metres * pixelsPerMetre, 2);
  pen.context.fillText(`${metres} m`, 12, canvas.clientHeight - 15);
}

/**
 * The denser the network, the fainter its links, but for those of the chosen node.
 * @param {Pen} pen
 * @param {import("./scene.js").Scene} scene
 * @param {View} view
 */
function drawLinks(pen, scene, view) {
  const { twoWay, oneWay } = scene.linksAt(view.time);
  byId("two-way-count", HTMLElement).textContent = count(twoWay.length, "two-way link");
  byId("one-way-count", HTMLElement).textContent = count(oneWay.length, "one-way link");
  const opacity = Math.max(
    0.12,
    Math.min(1, (1.6 * pen.pixels.length) / (twoWay.length + oneWay.length)),
  );
  const isChosen = (/** @type {LinkRow} */ [from, to]) => from === view.node || to === view.node;
  if (isShown("two-way")) {
    pen.use(ink("two-way"), 1, opacity).lines(twoWay);
    pen.use(ink("two-way"), 1.5).lines(twoWay.filter(isChosen));
  }
  if (isShown("one-way")) {
    pen.use(ink("one-way"), opacity < 1 ? 1 : 1.5, Math.min(1, 1.5 * opacity)).arrows(oneWay);
    pen.use(ink("one-way"), 1.5).arrows(oneWay.filter(isChosen));
  }
}

/**
 * A broadcast is a ring that spreads, and a unicast a dot that travels.
 * @param {Pen} pen
 * @param {Sending[]} sendings
 * @param {View} view
 * @param {string} colour
 * @param {number} strength
 */
function drawSendings(pen, sendings, view, colour, strength) {
  const glow = GLOW * view.speed;
  const failed = ink("loss");
  for (const { time, mark, node, other } of recent(sendings, view.time, glow).slice(-MOST_DRAWN)) {
    const share = (view.time - time) / glow;
    const opacity = strength * (1 - 0.8 * share);
    if (mark === "broadcast") {
      pen.use(colour, 1.5, opacity).circle(pen.pixels[node], 13 + 18 * share, "stroke");
    } else if (mark === "failed") {
      pen.use(failed, 2, opacity, [5, 4]).lines([[node, other]]);
    } else {
      pen.use(colour, 2, 0.5 * opacity).lines([[node, other]]);
      pen.use(colour, 1, strength).circle(pen.along(node, other, 0.1 + 0.8 * share), 3.5, "fill");
    }
  }
}

/**
 * The chosen packet's hops. Those that are still to come are faint.
 * @param {Pen} pen
 * @param {PacketRow} packet
 * @param {number} time
 */
function drawStory(pen, [, , generated, , , , lines], time) {
  for (const [age, mark, node, other] of lines) {
    const opacity = generated + age <= time ? 1 : 0.3;
    if (mark === "hop") {
      pen.use(ink("data"), 3.5, opacity).arrows([[node, other]]);
    } else if (mark === "failed") {
      pen.use(ink("loss"), 3.5, opacity, [7, 5]).arrows([[node, other]]);
    } else if (mark !== "note") {
      pen
        .use(ink(mark === "drop" ? "loss" : "data"), 3, opacity)
        .circle(pen.pixels[node], 16, "stroke");
    }
  }
}
