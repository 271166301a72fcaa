import { byId, element, shape } from "./dom.js";
import { duration, number } from "./figures.js";

const COLOURS = ["#0072b2", "#d55e00", "#009e73", "#cc79a7", "#e69f00", "#56b4e9", "#222222"];
const HEIGHT = 150;
const FRAME = { left: 52, right: 14, top: 16, bottom: 20 };
const MOST_POINTS = 80;
const LEAST_COMPLETIONS = 3;

/** Draws each class's response time and throughput over the run so far, with the shifts marked. */
export function showCharts(series, status) {
  const container = byId("charts");
  const columns = getComputedStyle(container).gridTemplateColumns.split(" ").length;
  const width = container.clientWidth / columns - 7;
  const figures = Object.entries(series.classes).flatMap(([name, own], index) => {
    const look = { width, colour: COLOURS[index % COLOURS.length], status };
    const points = pooled(series.time_s, own);
    return [
      chart(`${name}: response time`, points.map((p) => [p.time, p.response]), duration, look),
      chart(`${name}: throughput`, points.map((p) => [p.time, p.throughput]), (v) => `${number(v)}/s`, look),
    ];
  });
  container.replaceChildren(...figures);
}

/**
 * Merges slices into periods of about equal length, weighting by completions. A class that
 * completes few requests gets few periods, or its curves would be mere noise.
 */
function pooled(ends, own) {
  const counts = ends.map((end, i) => (own.throughput_per_s[i] ?? 0) * (end - (ends[i - 1] ?? 0)));
  const total = counts.reduce((sum, count) => sum + count, 0);
  const length = ends.at(-1) / Math.max(1, Math.min(MOST_POINTS, total / LEAST_COMPLETIONS));
  const points = [];
  let period = { from: 0, completed: 0, seconds: 0 };
  ends.forEach((end, i) => {
    period.completed += counts[i];
    period.seconds += counts[i] * (own.response_time_s[i] ?? 0);
    const roomForAnother = ends.at(-1) - end >= length / 2;
    if (i === ends.length - 1 || (end - period.from >= length && roomForAnother)) {
      const { from, completed, seconds } = period;
      points.push({ time: end, throughput: completed / (end - from), response: seconds / completed });
      period = { from: end, completed: 0, seconds: 0 };
    }
  });
  return points;
}

function chart(title, allPoints, format, { width, colour, status }) {
  const points = allPoints.filter(([, value]) => Number.isFinite(value));
  const across = ticks(status.time_s, Math.max(2, width / 80));
  const up = ticks(Math.max(0, ...points.map(([, value]) => value)), 4);
  const x = (time) => FRAME.left + (time / across.at(-1)) * (width - FRAME.left - FRAME.right);
  const y = (value) => HEIGHT - FRAME.bottom - (value / up.at(-1)) * (HEIGHT - FRAME.top - FRAME.bottom);
  const latest = format(points.at(-1)?.[1] ?? null);
  const label = (left, top, anchor, text) => shape("text", { x: left, y: top, "text-anchor": anchor }, text);
  const svg = shape("svg", { viewBox: `0 0 ${width} ${HEIGHT}`, role: "img", "aria-label": `${title}, now ${latest}` });
  const warm = x(Math.min(status.warmup_s ?? 0, across.at(-1))) - x(0);
  svg.append(shape("rect", { class: "warm-up", x: x(0), y: FRAME.top, width: warm, height: y(0) - FRAME.top }, shape("title", {}, "warm-up")));
  for (const value of up) {
    svg.append(shape("path", { class: "grid-line", d: `M${x(0)} ${y(value)}H${x(across.at(-1))}` }));
    svg.append(label(FRAME.left - 5, y(value) + 4, "end", value === 0 ? "0" : format(value)));
  }
  for (const time of across) {
    svg.append(label(x(time), HEIGHT - 5, time === across.at(-1) ? "end" : "middle", `${number(time)} s`));
  }
  status.shifts.forEach((shift, index) => {
    if (shift.at_s <= across.at(-1)) {
      const rule = { class: "shift-mark", d: `M${x(shift.at_s)} ${FRAME.top - 3}V${y(0)}` };
      svg.append(shape("path", rule, shape("title", {}, shift.changes.join("\n"))));
      svg.append(label(x(shift.at_s), FRAME.top - 6, "middle", `${index + 1}`));
    }
  });
  const line = points.map(([time, value]) => `${x(time).toFixed(1)} ${y(value).toFixed(1)}`);
  svg.append(shape("path", { class: "curve", stroke: colour, d: line.length ? `M${line[0]}L${line.join("L")}` : "" }));
  return element("figure", "", element("figcaption", "", element("span", "", title), element("strong", "", latest)), svg);
}

/** Returns round numbers from 0 to at least the greatest value, in at most so many steps. */
function ticks(greatest, steps) {
  const least = (greatest > 0 ? greatest : 1) / steps;
  const power = 10 ** Math.floor(Math.log10(least));
  const step = [1, 2, 5, 10].map((multiple) => multiple * power).find((each) => each >= least);
  return Array.from({ length: Math.ceil((least * steps) / step - 1e-9) + 1 }, (_, i) => i * step);
}
