import { Camera } from "./camera.js";
import { Chart } from "./chart.js";
import { byId, make } from "./dom.js";
import { LossList } from "./losses.js";
import { drawMap } from "./map.js";
import { Markers } from "./markers.js";
import { StoryPanel, TablePanel } from "./panel.js";
import { Player } from "./player.js";
import { Scene } from "./scene.js";

/** @param {Run} run */
function showHeader(run) {
  const [headline, ...figures] = run.summary.trim().split("\n");
  document.title = `${run.title}: ${headline}`;
  byId("title", HTMLElement).textContent = run.title;
  byId("headline", HTMLElement).textContent = headline;
  byId("fades", HTMLElement).hidden = !run.fades;
  for (const row of figures) {
    const cells = row.trim().split(/ {2,}/);
    byId("figures", HTMLElement).append(
      make("tr", "", ...cells.map((cell) => make("td", "", cell))),
    );
  }
  byId("notice", HTMLElement).textContent =
    run.omissions.length > 0
      ? `To stay under 20 MB, this page is thinned out: ${run.omissions.join("; ")}.`
      : "";
}

/**
 * An address such as playback.html#t=12.5&node=3&flow=0&packet=17 opens at that view.
 * @param {Scene} scene
 * @returns {Partial<View>}
 */
function viewInAddress(scene) {
  const asked = new URLSearchParams(location.hash.slice(1));
  const value = (/** @type {string} */ name) => Number.parseFloat(asked.get(name) ?? "");
  const packet = scene.findPacket(value("flow") || 0, value("packet"));
  const node = scene.run.numbers.indexOf(value("node"));
  const time = asked.has("t") ? 1e6 * (value("t") || 0) : packet ? packet[2] + packet[3] : 0;
  return { time, packet, node: node < 0 ? null : node };
}

/**
 * @param {Run} run
 * @param {View} view
 */
function addressOf(run, { time, node, packet }) {
  const ofNode = node === null ? "" : `&node=${run.numbers[node]}`;
  return `#t=${time / 1e6}${ofNode}${packet ? `&flow=${packet[0]}&packet=${packet[1]}` : ""}`;
}

/** @param {Scene} scene */
async function start(scene) {
  /** @type {View} */
  const view = { time: 0, speed: 1, playing: false, node: null, packet: null };
  let frameIsDue = false;
  let addressTimer = 0;

  /** @type {Change} */
  const change = (changes) => {
    Object.assign(view, changes);
    if (!frameIsDue) {
      frameIsDue = true;
      requestAnimationFrame(drawFrame);
    }
  };

  const stage = byId("stage", HTMLElement);
  const camera = new Camera(stage, scene.movement, () => change({}));
  const markers = new Markers(scene, change);
  const player = new Player(scene.run.duration, view, change);
  const parts = [
    player,
    new StoryPanel(scene, change),
    new TablePanel(scene, change),
    new LossList(scene, change),
  ];

  /** @param {number} now */
  function drawFrame(now) {
    frameIsDue = false;
    player.advance(view, now);
    view.time = player.within(view.time);
    const pixels = camera.project(scene.positionsAt(view.time));
    drawMap(scene, view, pixels, camera.pixelsPerMetre());
    markers.place(view, pixels);
    for (const part of parts) {
      part.show(view);
    }
    // Browsers limit how often the address may change.
    clearTimeout(addressTimer);
    addressTimer = setTimeout(
      () => history.replaceState(null, "", addressOf(scene.run, view)),
      300,
    );
    if (view.playing) {
      change({});
    }
  }

  showHeader(scene.run);
  new Chart(scene.run, change).draw();
  new ResizeObserver(() => change({})).observe(stage);
  byId("legend", HTMLElement).addEventListener("change", () => change({}));
  addEventListener("hashchange", () => change(viewInAddress(scene)));
  change(viewInAddress(scene));
  await new Promise(requestAnimationFrame);
  await scene.loadControl();
  change({});
  await new Promise(requestAnimationFrame);
  document.body.classList.add("complete");
}

Scene.load()
  .then(start)
  .catch((error) => {
    byId("notice", HTMLElement).textContent =
      `This page is damaged, or the browser is too old: ${error}`;
  });
