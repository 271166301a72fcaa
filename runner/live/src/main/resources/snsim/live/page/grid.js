import { byId, element, setText, swatch } from "./dom.js";
import { amount, percent } from "./figures.js";
import { colourOf, resourceOf } from "./resources.js";

// The report's ramp. It darkens steadily, so it needs no colour vision.
const RAMP = [[247, 251, 233], [199, 233, 180], [98, 192, 191], [42, 140, 190], [37, 71, 159], [11, 29, 81]];
const IDLE = [240, 243, 246];
const SMALLEST_NUMBERED_CELL = 21;
const SMALLEST_NAMED_CELL = 40;

/** With fewer requests waiting than this, no node gets the full colour. */
const LEAST_FULL_QUEUE = 4;

const mixed = (from, to, share) => `rgb(${from.map((part, i) => Math.round(part + (to[i] - part) * share))})`;

function busyColour(level) {
  const position = Math.max(0, Math.min(1, level)) * (RAMP.length - 1);
  const stop = Math.min(Math.floor(position), RAMP.length - 2);
  return mixed(RAMP[stop], RAMP[stop + 1], position - stop);
}

/** The nodes as cells of one canvas, which stays quick with thousands of them. */
export class NodeGrid {
  #canvas = byId("grid");
  #loads = null;
  #nodes;
  #columns;
  #chosen = 0;
  #pointedAt = null;

  /** Calls `onChoice` with a node that the user has picked. */
  constructor(nodes, onChoice) {
    this.#nodes = nodes;
    this.#columns = Math.max(8, 2 ** Math.ceil(Math.log2(nodes) / 2));
    const choose = (node) => node != null && node >= 0 && node < nodes && onChoice(node);
    byId("colouring").addEventListener("change", () => this.#draw());
    this.#canvas.addEventListener("click", (event) => choose(this.#nodeAt(event)));
    this.#canvas.addEventListener("keydown", (event) => choose(this.#nodeForKey(event)));
    this.#canvas.addEventListener("pointermove", (event) => this.#pointAt(this.#nodeAt(event)));
    this.#canvas.addEventListener("pointerleave", () => this.#pointAt(null));
    addEventListener("resize", () => this.#draw());
  }

  show(loads) {
    this.#loads = loads;
    this.#draw();
  }

  /** Outlines a node. The control node, whose number is the count of the others, has no cell. */
  mark(node) {
    this.#chosen = node;
    this.#draw();
  }

  #nodeAt(event) {
    const cell = this.#canvas.clientWidth / this.#columns;
    return Math.floor(event.offsetY / cell) * this.#columns + Math.floor(event.offsetX / cell);
  }

  #nodeForKey(event) {
    const from = Math.min(this.#chosen, this.#nodes - 1);
    const target = {
      ArrowLeft: from - 1,
      ArrowRight: from + 1,
      ArrowUp: from - this.#columns,
      ArrowDown: from + this.#columns,
      Home: 0,
      End: this.#nodes - 1,
    }[event.key];
    if (target !== undefined) event.preventDefault();
    return target;
  }

  #pointAt(node) {
    this.#pointedAt = node !== null && node >= 0 && node < this.#nodes ? node : null;
    if (this.#loads) this.#describe();
  }

  /** Returns each node's colour, how dark that is from 0 to 1, and a word for a large cell. */
  #cells() {
    const colouring = byId("colouring").value;
    if (colouring !== "waiting") {
      return this.#loads[colouring].map((level) => ({ colour: busyColour(level), depth: level, word: percent(level) }));
    }
    const { worst, waiting } = this.#loads;
    const full = waiting.reduce((most, each) => Math.max(most, each), LEAST_FULL_QUEUE);
    return worst.map((key, node) => {
      if (key === null) return { colour: `rgb(${IDLE})`, depth: 0, word: "" };
      const depth = 0.08 + 0.92 * (waiting[node] / full) ** 0.7;
      return { colour: mixed(IDLE, resourceOf(key).rgb, depth), depth, word: resourceOf(key).name };
    });
  }

  #draw() {
    if (!this.#loads) return;
    const cell = this.#canvas.clientWidth / this.#columns;
    this.#canvas.width = Math.round(this.#canvas.clientWidth * devicePixelRatio);
    this.#canvas.height = Math.round(Math.ceil(this.#nodes / this.#columns) * cell * devicePixelRatio);
    const pen = this.#canvas.getContext("2d");
    pen.scale(devicePixelRatio, devicePixelRatio);
    Object.assign(pen, { font: `${Math.min(11, cell * 0.42)}px sans-serif`, textAlign: "center", textBaseline: "middle" });
    const side = cell - (cell > 6 ? 1 : 0);
    const corner = (node) => [(node % this.#columns) * cell, Math.floor(node / this.#columns) * cell];
    this.#cells().forEach(({ colour, depth, word }, node) => {
      const [x, y] = corner(node);
      pen.fillStyle = colour;
      pen.fillRect(x, y, side, side);
      pen.fillStyle = depth > 0.65 ? "#fff" : "#1f2933";
      const named = cell >= SMALLEST_NAMED_CELL && word !== "";
      if (cell >= SMALLEST_NUMBERED_CELL) pen.fillText(node, x + side / 2, y + side / 2 + (named ? -6 : 1));
      if (named) pen.fillText(word, x + side / 2, y + side / 2 + 8, side - 6);
    });
    if (this.#chosen < this.#nodes) {
      // In a small cell the outline goes around it, so as not to hide its colour.
      const [x, y] = corner(this.#chosen);
      const inset = cell >= SMALLEST_NUMBERED_CELL ? 1 : -1.5;
      Object.assign(pen, { strokeStyle: "#1f2933", lineWidth: 2 });
      pen.strokeRect(x + inset, y + inset, side - 2 * inset, side - 2 * inset);
    }
    this.#showLegend();
    this.#describe();
  }

  #showLegend() {
    if (byId("colouring").value === "waiting") {
      const keys = [...new Set(["cpu", "disk", "network", "memory", "locks", ...this.#loads.worst.filter(Boolean)])];
      const entries = keys.map((key) => element("span", "", swatch(colourOf(key)), resourceOf(key).name));
      byId("legend").replaceChildren(...entries.flatMap((entry) => [entry, " "]));
    } else {
      const scale = swatch(`linear-gradient(to right, ${RAMP.map((rgb) => `rgb(${rgb})`)})`);
      scale.classList.add("scale");
      byId("legend").replaceChildren("0%", scale, "100%");
    }
  }

  #describe() {
    const colouring = byId("colouring").value;
    const levels = this.#loads[colouring];
    const node = this.#pointedAt ?? levels.reduce((best, level, each) => (level > levels[best] ? each : best), 0);
    const mean = levels.reduce((sum, level) => sum + level, 0) / levels.length;
    const worst = this.#loads.worst[node];
    let text = `${percent(levels[node])}, against a mean of ${percent(mean)}`;
    if (colouring === "waiting") {
      text = worst === null ? "no request waits" : `${amount(levels[node])} waiting; worst: ${resourceOf(worst).name}`;
    }
    if (this.#pointedAt !== null) text = `Node ${node}: ${text}.`;
    else if (colouring !== "waiting") text = `Most on node ${node}: ${text}.`;
    else text = worst === null ? "No request waits." : `Darker is more. Node ${node} has ${text}.`;
    setText(byId("machine"), text);
  }
}
