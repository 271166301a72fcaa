import { get } from "./api.js";
import { byId, fillTable, setText } from "./dom.js";
import { amount, number, percent } from "./figures.js";
import { NodeGrid } from "./grid.js";

/** The grid, and the chosen node's actors. The choice follows the bottleneck until the user makes one. */
export class NodePanel {
  #grid;
  #nodes;
  #loads = null;
  #chosen = 0;
  #picked = false;

  constructor(nodes) {
    this.#nodes = nodes;
    this.#grid = new NodeGrid(nodes, (node) => this.#pick(node));
    byId("node-number").max = nodes - 1;
    byId("control-node").addEventListener("click", () => this.#pick(nodes));
    byId("node-form").addEventListener("submit", (event) => {
      event.preventDefault();
      this.#pick(byId("node-number").valueAsNumber);
      event.target.reset();
    });
    // A row may name another node by the time that the click ends, so the press decides.
    let pressed = null;
    addEventListener("pointerdown", (event) => (pressed = event.target.dataset?.node));
    addEventListener("click", (event) => {
      const node = event.target.dataset?.node;
      if (node === undefined) return;
      event.preventDefault(); // The address after "#" holds the token.
      this.#pick(Number(event.detail > 0 ? pressed ?? node : node));
      this.#picked = event.target.id !== "show-bottleneck";
      byId("node").focus({ preventScroll: true });
      byId("node").scrollIntoView({ block: "nearest" });
    });
  }

  /** Shows every node's load, and then the actors of the chosen one. */
  async show(loads, bottleneck) {
    this.#loads = loads;
    this.#grid.show(loads);
    await this.#choose(this.#picked ? this.#chosen : bottleneck ?? this.#chosen);
  }

  #pick(node) {
    this.#picked = true;
    // After the run's end the server is gone, and only the loads are known.
    this.#choose(node).catch(() => fillTable(byId("actors"), [], [], "The run no longer answers."));
  }

  async #choose(node) {
    const control = node === this.#nodes;
    if (node !== this.#chosen) {
      this.#chosen = node;
      this.#grid.mark(node);
      if (!control && (this.#picked || !byId("slow").open)) byId("slow-form").elements.node.value = node;
    }
    setText(byId("chosen"), control ? "Control node" : `Node ${node}`);
    const [cpu, disk, network, memory] = ["cpu", "disk", "network", "memory"].map((key) => percent(this.#loads?.[key][node]));
    setText(byId("loads"), control ? "" : `CPU ${cpu}, disks ${disk}, network ${network}, memory ${memory}`);
    const answer = await get(`nodes/${node}`);
    if (answer.node === this.#chosen) showActors(answer.actors);
  }
}

function showActors(actors) {
  const branch = (actor) => (actor.parent === null ? "" : actor === actors.at(-1) ? "└ " : "├ ");
  fillTable(byId("actors"), [
    ["Actor", (actor) => branch(actor) + actor.name],
    ["Mean queue", (actor) => (actor.mean_queue === 0 ? "0" : amount(actor.mean_queue)), "number"],
    ["Queue now", (actor) => number(actor.queue), "number"],
    ["Msgs a sec.", (actor) => number(actor.messages_per_s), "number"],
    ["Due", (actor) => number(actor.pending), "number"],
  ], actors);
  const longest = Math.max(1, ...actors.map((actor) => actor.mean_queue ?? 0));
  actors.forEach((actor, i) => byId("actors").tBodies[0].rows[i].classList.toggle("worst", actor.mean_queue === longest));
}
