// Polls the run's latest snapshot. A poll starts only after the last has ended, so a slow
// browser asks less often and nothing piles up.
import { Refusal, get, keepReport, post } from "./api.js";
import { showCharts } from "./charts.js";
import { byId, setText } from "./dom.js";
import { instant, number } from "./figures.js";
import { NodeGrid } from "./grid.js";
import { ShiftForm } from "./shifts.js";
import { showActors, showDecisions, showExecution } from "./tables.js";

const POLL_MILLISECONDS = 400;
const form = new ShiftForm();
let grid = null;
let status = null;
let settingsVersion = null;
let unreachable = false;

function notify(text) {
  setText(byId("notice"), text);
  byId("notice").hidden = text === "";
}

const hasEnded = () => status?.state === "finished" || status?.state === "failed";

function showStatus(latest) {
  if (latest.pace !== status?.pace) byId("pace").value = latest.pace ?? "";
  status = latest;
  document.title = `${status.name} – snsim`;
  setText(byId("name"), status.name);
  setText(byId("state"), status.state);
  byId("state").dataset.state = status.state;
  setText(byId("pause"), status.state === "paused" ? "Resume" : "Pause");
  const speed = `, ${number(status.speed)}× real time, ${number(status.events_per_s)} events/s`;
  const clock = `${status.time_s.toFixed(1)} of ${instant(status.end_s)}`;
  setText(byId("clock"), clock + (status.state === "running" ? speed : ""));
  byId("progress").value = status.end_s > 0 ? status.time_s / status.end_s : 0;
  form.showShifts(status.shifts);
}

async function showChosenNode() {
  const node = await get(`nodes/${grid.chosen}`);
  if (node.node === grid.chosen) showActors(node);
}

async function showSnapshot() {
  // The settings change only when a shift is added or takes effect.
  const version = status.shifts.map((shift) => shift.at_s <= status.time_s).join();
  if (version !== settingsVersion) {
    const scenario = await get("scenario");
    grid ??= new NodeGrid(scenario.nodes, () => hasEnded() || showChosenNode().catch(() => {}));
    form.showSettings(scenario);
    settingsVersion = version;
  }
  await Promise.all([
    get("nodes").then((loads) => grid.show(loads)),
    get("series").then((series) => showCharts(series, status)),
    get("decisions").then(showDecisions),
    get("execution").then(showExecution),
    showChosenNode(),
  ]);
}

async function showEnd() {
  for (const control of document.querySelectorAll("header button, #pace, #shift-form :enabled, #control-node")) {
    control.disabled = true;
  }
  notify(status.state === "failed" ? `The run failed: ${status.error}` : `The results are in ${status.output}.`);
  if (status.state === "finished") {
    byId("report").href = await keepReport();
    byId("report").hidden = false;
  }
}

async function poll() {
  try {
    showStatus(await get("status"));
    if (unreachable) notify("");
    unreachable = false;
    // The server goes soon after the end, so the report is fetched before the last figures.
    if (hasEnded()) await showEnd();
    if (status.state !== "starting") await showSnapshot();
  } catch (failure) {
    if (!hasEnded()) showFailure(failure);
  }
  if (!hasEnded()) setTimeout(poll, POLL_MILLISECONDS * (unreachable ? 5 : 1));
}

function showFailure(failure) {
  unreachable = true;
  setText(byId("state"), "disconnected");
  byId("state").dataset.state = "disconnected";
  const results = status ? ` If it has ended, its report is in ${status.output}.` : "";
  notify(failure instanceof Refusal ? failure.message : `The run does not answer (${failure.message}).${results}`);
}

async function command(name, body) {
  try {
    await post(name, body);
    if (!hasEnded()) notify("");
  } catch (refusal) {
    notify(refusal.message);
  }
}

byId("pause").addEventListener("click", () => command(status?.state === "paused" ? "resume" : "pause"));
byId("stop").addEventListener("click", () => command("stop"));
byId("pace-form").addEventListener("submit", (event) => {
  event.preventDefault();
  command("pace", { pace: byId("pace").value === "" ? null : Number(byId("pace").value) });
});
poll();
