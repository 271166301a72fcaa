import { Chart } from "./chart.js";
import { byId, element, setChildren, setText } from "./dom.js";
import { duration, number } from "./figures.js";

const COLOURS = ["#0072b2", "#d55e00", "#009e73", "#cc79a7", "#b07800", "#3d9bd1", "#222222"];

/** A row of charts for each class, by its name. */
const rows = new Map();
let oldest = [];

/** Draws each class's response time, throughput and requests in flight over the run so far. */
export function showCharts(history, status) {
  const shown = history.classes.map((own, index) => {
    if (!rows.has(own.name)) rows.set(own.name, newRow(own.name, COLOURS[index % COLOURS.length]));
    return rows.get(own.name);
  });
  setChildren(byId("charts"), shown.map((row) => row.element));
  history.classes.forEach((own, index) => {
    const { note, response, throughput, inFlight } = shown[index];
    const { periods } = own;
    setText(note, own.retired ? "retired" : "");
    response.show(status, periods.time_s, [periods.response_time_s, periods.p95_s], "None has completed yet");
    throughput.show(status, periods.time_s, [periods.throughput_per_s]);
    inFlight.show(status, history.time_s, [own.in_flight]);
  });
  showAges();
}

/** Gives the age of each class's oldest request, which no response time tells until it has ended. */
export function showAges(latest = oldest) {
  oldest = latest;
  for (const [name, { age }] of rows) {
    const request = oldest.find((each) => each.class === name);
    setText(age, request ? `oldest in flight: ${duration(request.age_s)}` : "");
  }
}

function newRow(name, colour) {
  const note = element("span", "small");
  const age = element("span", "small");
  const response = new Chart("Response", duration, colour, "p95");
  const throughput = new Chart("Throughput", (value) => `${number(value)}/s`, colour);
  const inFlight = new Chart("In flight", number, colour);
  const row = element("div", "class-charts", element("h3", "", element("span", "", name), note, age),
    response.element, throughput.element, inFlight.element);
  return { element: row, note, age, response, throughput, inFlight };
}
