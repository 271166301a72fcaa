import { byId, setText } from "./dom.js";
import { percent } from "./figures.js";

// The report's ramp. It darkens steadily, so it needs no colour vision.
const RAMP = [[247, 251, 233], [199, 233, 180], [98, 192, 191], [42, 140, 190], [37, 71, 159], [11, 29, 81]];
const COLOURS = Array.from({ length: 101 }, (_, level) => {
  const position = (level / 100) * (RAMP.length - 1);
  const stop = Math.min(Math.floor(position), RAMP.length - 2);
  const mixed = RAMP[stop].map((from, i) => from + (RAMP[stop + 1][i] - from) * (position - stop));
  return `rgb(${mixed.map(Math.round)})`;
});
const SMALLEST_NUMBERED_CELL = 21;

/** The nodes as cells of one canvas, which stays quick with thousands of them. */
export class NodeGrid {
  #canvas = byId("grid");
  #loads = null;
  #nodes;
  #columns;
  #onChoice;

  /** The chosen node. The control node's number is the count of the others. */
  chosen = 0;

  constructor(nodes, onChoice) {
    this.#nodes = nodes;
    this.#onChoice = onChoice;
    this.#columns = Math.max(8, 2 ** Math.ceil(Math.log2(nodes) / 2));
    byId("ramp").style.background = `linear-gradient(to right, ${RAMP.map((rgb) => `rgb(${rgb})`)})`;
    byId("resources").addEventListener("change", () => this.#draw());
    byId("control-node").addEventListener("click", () => this.#choose(nodes));
    this.#canvas.addEventListener("click", (event) => this.#chooseWithin(this.#nodeAt(event)));
    this.#canvas.addEventListener("keydown", (event) => this.#onKey(event));
    addEventListener("resize", () => this.#draw());
  }

  show(loads) {
    this.#loads = loads;
    this.#draw();
  }

  #nodeAt(event) {
    const cell = this.#canvas.clientWidth / this.#columns;
    return Math.floor(event.offsetY / cell) * this.#columns + Math.floor(event.offsetX / cell);
  }

  #onKey(event) {
    const from = Math.min(this.chosen, this.#nodes - 1);
    const target = {
      ArrowLeft: from - 1,
      ArrowRight: from + 1,
      ArrowUp: from - this.#columns,
      ArrowDown: from + this.#columns,
      Home: 0,
      End: this.#nodes - 1,
    }[event.key];
    if (target !== undefined) {
      event.preventDefault();
      this.#chooseWithin(target);
    }
  }

  #chooseWithin(node) {
    if (node >= 0 && node < this.#nodes) this.#choose(node);
  }

  #choose(node) {
    this.chosen = node;
    setText(byId("chosen"), node === this.#nodes ? "the control node" : `node ${node}`);
    this.#draw();
    this.#onChoice();
  }

  #draw() {
    if (!this.#loads) return;
    const levels = this.#loads[document.querySelector("#resources :checked").value];
    const cell = this.#canvas.clientWidth / this.#columns;
    this.#canvas.width = Math.round(this.#canvas.clientWidth * devicePixelRatio);
    this.#canvas.height = Math.round(Math.ceil(this.#nodes / this.#columns) * cell * devicePixelRatio);
    const pen = this.#canvas.getContext("2d");
    pen.scale(devicePixelRatio, devicePixelRatio);
    Object.assign(pen, { font: `${Math.min(12, cell * 0.42)}px sans-serif`, textAlign: "center", textBaseline: "middle" });
    const side = cell - (cell > 6 ? 1 : 0);
    const corner = (node) => [(node % this.#columns) * cell, Math.floor(node / this.#columns) * cell];
    levels.forEach((level, node) => {
      const [x, y] = corner(node);
      pen.fillStyle = COLOURS[Math.max(0, Math.min(100, Math.round(100 * level)))];
      pen.fillRect(x, y, side, side);
      if (cell >= SMALLEST_NUMBERED_CELL) {
        pen.fillStyle = level > 0.55 ? "#fff" : "#1f2933";
        pen.fillText(node, x + side / 2, y + side / 2 + 1);
      }
    });
    if (this.chosen < this.#nodes) {
      const [x, y] = corner(this.chosen);
      Object.assign(pen, { strokeStyle: "#ff7a1a", lineWidth: 3 });
      pen.strokeRect(x + 1, y + 1, side - 2, side - 2);
    }
    this.#describe(levels);
  }

  #describe(levels) {
    const busiest = levels.reduce((best, level, node) => (level > levels[best] ? node : best), 0);
    const mean = levels.reduce((sum, level) => sum + level, 0) / levels.length;
    setText(byId("machine"), `mean ${percent(mean)}, most ${percent(levels[busiest])} (node ${busiest})`);
    const [cpu, disk, memory] = ["cpu", "disk", "memory"].map((key) => percent(this.#loads[key][this.chosen]));
    setText(byId("loads"), this.chosen < this.#nodes ? `CPU ${cpu}, disk ${disk}, memory ${memory}` : "");
  }
}
