import { Chart } from "./chart.js";
import { byId, element, setChildren, setText } from "./dom.js";
import { duration, number } from "./figures.js";

const COLOURS = ["#0072b2", "#d55e00", "#009e73", "#cc79a7", "#b07800", "#3d9bd1", "#222222"];

/** A row of charts for each class, by its name. */
const rows = new Map();

/** Draws each class's response time, throughput and requests in flight over the run so far. */
export function showCharts(history, status, oldest) {
  const shown = history.classes.map((own, index) => {
    if (!rows.has(own.name)) rows.set(own.name, newRow(own.name, COLOURS[index % COLOURS.length]));
    return rows.get(own.name);
  });
  setChildren(byId("charts"), shown.map((row) => row.element));
  history.classes.forEach((own, index) => {
    const { note, response, throughput, inFlight } = shown[index];
    const { periods } = own;
    const age = oldest.find((each) => each.class === own.name)?.age_s;
    setText(note, [own.retired && "retired", age != null && `oldest in flight: ${duration(age)}`].filter(Boolean).join(", "));
    response.show(status, periods.time_s, [periods.response_time_s, periods.p95_s], "None has completed yet");
    throughput.show(status, periods.time_s, [periods.throughput_per_s]);
    inFlight.show(status, history.time_s, [own.in_flight]);
  });
}

function newRow(name, colour) {
  const note = element("span", "small");
  const response = new Chart("Response", duration, colour, "p95");
  const throughput = new Chart("Throughput", (value) => `${number(value)}/s`, colour);
  const inFlight = new Chart("In flight", number, colour);
  const row = element("div", "class-charts", element("h3", "", element("span", "", name), note),
    response.element, throughput.element, inFlight.element);
  return { element: row, note, response, throughput, inFlight };
}
