// Polls the run's latest snapshot. A poll starts only after the last has ended, so a slow
// browser asks less often and nothing piles up.
import { Refusal, get, keepReport, post } from "./api.js";
import { showAges, showCharts } from "./charts.js";
import { byId, setText } from "./dom.js";
import { instant, number } from "./figures.js";
import { NodePanel } from "./node.js";
import { showDiagnosis, showRequests } from "./problem.js";
import { SettingsForm } from "./settings.js";
import { showChoices, showShifts } from "./shifts.js";
import { showDecisions, showExecution } from "./tables.js";

const POLL_MILLISECONDS = 500;
const RAMP_UPDATES = 25;
const form = new SettingsForm();
let nodePanel = null;
let nodes = 0;
let status = null;
let settingsVersion = null;
let shownVersion = null;
let pendingRequests = null;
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
  showShifts(status);
}

/** Fetches the settings if they have changed: a shift was added or has taken effect, or a ramp goes on. */
async function showSettings() {
  const stage = ({ at_s: at, over_s: over }) =>
    status.time_s < at ? -1 : Math.floor(RAMP_UPDATES * (over > 0 ? Math.min(1, (status.time_s - at) / over) : 1));
  const version = status.shifts.map(stage).join();
  if (version === settingsVersion) return;
  const settings = await get("settings");
  nodes = settings.nodes;
  nodePanel ??= new NodePanel(nodes);
  form.show(settings);
  showChoices(settings);
  settingsVersion = version;
}

function showOldest(answer) {
  showRequests(answer);
  showAges(answer.requests);
}

async function showSnapshot() {
  await showSettings();
  const version = `${status.state} ${status.time_s} ${settingsVersion}`;
  if ((status.state === "paused" && version === shownVersion) || (document.hidden && !hasEnded())) {
    // There is nothing to draw. Reading the charts tells the server to wait for this page at the end.
    await get("charts");
    return;
  }
  // The run's own thread gives the requests, so the rest of the page does not wait for them.
  pendingRequests ??= get("requests").then(showOldest, () => (shownVersion = null)).finally(() => (pendingRequests = null));
  const [diagnosis, loads, history, decisions, execution] =
    await Promise.all(["diagnosis", "nodes", "charts", "decisions", "execution"].map(get));
  showDiagnosis(diagnosis, nodes);
  showCharts(history, status);
  showDecisions(decisions);
  showExecution(execution);
  await nodePanel.show(loads, diagnosis.node);
  shownVersion = version;
}

async function showEnd() {
  for (const control of document.querySelectorAll("header button, #pace")) control.disabled = true;
  byId("shift-controls").disabled = true;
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
byId("to-shifts").addEventListener("click", (event) => {
  event.preventDefault(); // The address after "#" holds the token.
  byId("search").focus();
});
poll();
