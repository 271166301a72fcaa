// What is slow: the bottleneck, the places where requests wait, and the oldest requests.
import { byId, fillTable, setText } from "./dom.js";
import { amount, duration, number, percent } from "./figures.js";
import { colourOf, resourceOf } from "./resources.js";

const MOST_ROWS = 5;
const MOST_RANGES_LISTED = 3;

const resourceCell = (key) => ({ text: resourceOf(key).name, colour: colourOf(key) });

export function showDiagnosis(diagnosis, nodes) {
  const nameOf = (node) => (node === nodes ? "control node" : `node ${node}`);
  const link = (node) => ({ node, text: nameOf(node) });
  // The sentence's first clause names the bottleneck, and the rest gives the evidence.
  const [, name, evidence] = diagnosis.sentence.match(/^(.*?)((?: \(|: ).*)?$/s);
  setText(byId("bottleneck").firstChild, name);
  setText(byId("bottleneck").lastChild, evidence ?? "");
  const other = diagnosis.classes.find((each) => !diagnosis.sentence.startsWith(`For ${each.class},`));
  setText(byId("other-class"), other ? `For ${other.class}, t${other.sentence.slice(1)}` : "");
  const window = diagnosis.to_s - diagnosis.from_s;
  setText(byId("window"), window > 0 ? `Over the last ${duration(window)} of simulated time.` : "");
  byId("diagnosis").style.setProperty("--resource", diagnosis.resource ? colourOf(diagnosis.resource) : "");
  const button = byId("show-bottleneck");
  button.hidden = diagnosis.node === null;
  button.dataset.node = diagnosis.node;
  setText(button, `Show ${nameOf(diagnosis.node)}`);
  fillTable(byId("waits"), [
    ["For", (each) => resourceCell(each.resource)],
    ["Waiting", (each) => amount(each.waiting), "number"],
    ["Share", (each) => percent(each.share), "number"],
    ["Most at", (each) => link(each.node)],
    ["There", (each) => amount(each.waiting_there), "number"],
  ], diagnosis.waits.slice(0, MOST_ROWS), "No request has waited lately.");
  fillTable(byId("queues"), [
    ["Node", (each) => link(each.node)],
    ["Actor", (each) => each.actor],
    ["Mean", (each) => amount(each.mean_queue), "number"],
    ["Now", (each) => number(each.queue), "number"],
  ], diagnosis.queues.slice(0, MOST_ROWS), "Every queue is empty.");
  // Once there are hot rows the table stays, or the page would jump whenever they come and go.
  if (diagnosis.hot_rows.length > 0) byId("hot").hidden = false;
  fillTable(byId("hot-rows"), [
    ["Relation", (each) => each.relation],
    ["Lock on", (each) => (each.row === null ? `page ${each.page}` : `row ${each.row}`)],
    ["Node", (each) => link(each.node)],
    ["Waiting", (each) => amount(each.waiting), "number"],
  ], diagnosis.hot_rows.slice(0, MOST_ROWS), "No request has waited for a lock lately.");
}

export function showRequests({ requests, in_flight: inFlight, time_s: time }) {
  setText(byId("in-flight"), `${requests.length} of ${number(inFlight)}, at ${time.toFixed(1)} s`);
  fillTable(byId("requests"), [
    ["Request", (each) => each.request],
    ["Class", (each) => each.class],
    ["Age", (each) => duration(each.age_s), "number"],
    ["Operator", (each) => each.operator, "wraps"],
    ["Nodes", (each) => ranges(each.nodes)],
    ["Waits for", waitCell, "wraps"],
  ], requests, "No request is in flight.");
}

/** What holds a request up most, as a link to its node, with its other waits as a tip. */
function waitCell({ waits }) {
  const [{ text, resource, node }] = waits;
  return { text, node, colour: colourOf(resource), tip: waits.map((each) => each.text).join("\n") };
}

/** Writes nodes as in "0–3, 7", or only counts them if they are scattered. */
export function ranges(nodes) {
  const runs = [];
  for (const node of [...nodes].sort((a, b) => a - b)) {
    if (runs.at(-1)?.[1] === node - 1) runs.at(-1)[1] = node;
    else runs.push([node, node]);
  }
  if (runs.length > MOST_RANGES_LISTED) return `${number(nodes.length)} nodes`;
  return runs.map(([from, to]) => (from === to ? `${from}` : `${from}–${to}`)).join(", ");
}
