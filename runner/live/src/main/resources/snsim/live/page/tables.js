import { byId, fillTable } from "./dom.js";
import { duration, instant, number, percent } from "./figures.js";
import { ranges } from "./problem.js";

export function showDecisions({ decisions }) {
  fillTable(byId("decisions"), [
    ["Time", (each) => instant(each.time_s), "number"],
    ["Class", (each) => each.class],
    ["Policy", (each) => each.policy || "set by the plan"],
    ["Mean CPU", (each) => percent(each.mean_cpu), "number"],
    ["Waited", (each) => duration(each.admission_s), "number"],
    ["Pages", (each) => number(each.max_pages), "number"],
    ["Degree", (each) => number(each.degree), "number"],
    ["Nodes", (each) => ranges(each.nodes)],
    ["Their CPU", (each) => percent(each.chosen_cpu), "number"],
    ["Disk", (each) => percent(each.chosen_disk), "number"],
    ["Free pages", (each) => number(each.chosen_free_pages), "number"],
  ], decisions, "No join has been placed yet.");
}

export function showExecution({ partitions, workers }) {
  fillTable(byId("partitions"), [
    ["Partition", (each) => `${each.partition}`],
    ["Nodes", (each) => number(each.nodes), "number"],
    ["Events/s", (each) => number(each.events_per_s), "number"],
    ["Window", (each) => duration(each.window_s), "number"],
    ["Events/window", (each) => number(each.events_per_window), "number"],
    ["Waiting", (each) => percent(each.waiting), "number"],
  ], partitions);
  fillTable(byId("workers"), [
    ["Worker", (each) => each.name],
    ["Partitions", (each) => each.partitions.join(", ")],
    ["Bytes sent", (each) => number(each.bytes_sent), "number"],
  ], workers, "No workers: the run is in one JVM.");
}
