import { element, setText, shape } from "./dom.js";
import { instant, number } from "./figures.js";

const HEIGHT = 124;
const FRAME = { left: 46, right: 6, top: 16, bottom: 18 };
const PIXELS_A_DIGIT = 7;
const LEAST_MARK_GAP = 5;
const MOST_LEVEL_PERIODS = 20;

/** Charts out of sight are not drawn, so that a scenario with many classes stays smooth. */
const charts = new Map();
const sight = new IntersectionObserver((entries) => {
  for (const entry of entries) charts.get(entry.target).setInSight(entry.isIntersecting);
}, { rootMargin: "600px" });
const sizes = new ResizeObserver((entries) => entries.forEach((entry) => charts.get(entry.target).draw()));

/** One figure over simulated time, with the shifts marked. Pointing at it reads a value off. */
export class Chart {
  #title = element("span");
  #value = element("strong");
  #svg = shape("svg", { role: "img" });
  #look;
  #data = null;
  #inSight = false;
  #pointer = null;

  element = element("figure", "", element("figcaption", "", this.#title, this.#value), this.#svg);

  /** `second` names a second curve, which is dashed. */
  constructor(title, format, colour, second) {
    this.#look = { title, format, colour, second };
    const pointAt = (x) => {
      this.#pointer = x;
      this.draw();
    };
    this.#svg.addEventListener("pointermove", (event) => pointAt(event.clientX - this.#svg.getBoundingClientRect().left));
    this.#svg.addEventListener("pointerleave", () => pointAt(null));
    charts.set(this.element, this);
    sight.observe(this.element);
    sizes.observe(this.element);
  }

  /** Takes the times, and one or two curves with a value or null for each time. */
  show(status, times, curves, whenEmpty = "") {
    this.#data = { status, times, curves, whenEmpty };
    this.#caption(null);
    this.draw();
  }

  setInSight(inSight) {
    this.#inSight = inSight;
    this.draw();
  }

  draw() {
    if (!this.#data || !this.#inSight) return;
    const { status, times, curves, whenEmpty } = this.#data;
    const width = this.element.clientWidth;
    const end = Math.max(times.at(-1) ?? 0, status.time_s) || 1;
    const values = curves.flat().filter((value) => value !== null);
    const up = ticks(Math.max(0, ...values), 4, values.every(Number.isInteger));
    const x = (time) => FRAME.left + (Math.min(time, end) / end) * (width - FRAME.left - FRAME.right);
    const y = (value) => HEIGHT - FRAME.bottom - (value / up.at(-1)) * (HEIGHT - FRAME.top - FRAME.bottom);
    const parts = [band("warm-up", x(0), x(status.warmup_s ?? 0)), ...ramps(status.shifts, x, end)];
    for (const value of values.length > 0 ? up : [0]) {
      parts.push(shape("path", { class: "grid-line", d: `M${x(0)} ${y(value)}H${x(end)}` }));
      parts.push(label(FRAME.left - 4, y(value) + 4, "end", value === 0 ? "0" : this.#look.format(value)));
    }
    for (const time of ticks(end, Math.max(2, width / 62)).filter((each) => each <= end)) {
      parts.push(label(x(time), HEIGHT - 4, x(time) > width - 22 ? "end" : "middle", time === 0 ? "0" : `${number(time)} s`));
    }
    parts.push(...marks(status.shifts.filter((shift) => shift.at_s <= end), x, width));
    curves.forEach((curve, i) => parts.push(this.#curve(curve, i > 0, x, y)));
    if (values.length === 0) parts.push(label(x(end / 2), HEIGHT / 2, "middle", whenEmpty));
    if (this.#pointer !== null && times.length > 0) {
      const away = (i) => Math.abs(x(times[i]) - this.#pointer);
      const nearest = times.reduce((best, _, i) => (away(i) < away(best) ? i : best), 0);
      parts.push(shape("path", { class: "pointer", d: `M${x(times[nearest])} ${FRAME.top}V${y(0)}` }));
      this.#caption(nearest);
    } else {
      this.#caption(null);
    }
    this.#svg.replaceChildren(...parts);
  }

  /** Gives the values at an index, or else the latest. */
  #caption(index) {
    const { title, format, second } = this.#look;
    const { times, curves } = this.#data;
    const [value, other] = curves.map((curve) => curve.at(index ?? -1));
    const text = value == null ? (index === null ? "none lately" : "none") : format(value) + (second ? `, ${second} ${format(other)}` : "");
    setText(this.#title, index === null ? title : `${number(times[index])} s`);
    setText(this.#value, text);
    this.#svg.setAttribute("aria-label", `${title}: ${text}`);
  }

  /** A figure of a few long periods is drawn level over each, since a slope between them would mislead. */
  #curve(values, dashed, x, y) {
    const { times } = this.#data;
    const level = times[0] > 0 && times.length <= MOST_LEVEL_PERIODS;
    const d = values.map((value, i) => {
      if (value === null) return "";
      const joined = values[i - 1] != null;
      const from = level || !joined ? times[i - 1] ?? 0 : times[i];
      return `${joined ? "L" : "M"}${x(from).toFixed(1)} ${y(value).toFixed(1)}H${x(times[i]).toFixed(1)}`;
    });
    return shape("path", { class: dashed ? "curve dashed" : "curve", stroke: this.#look.colour, d: d.join("") });
  }
}

const label = (x, y, anchor, text, style = "") => shape("text", { x, y, "text-anchor": anchor, class: style }, text);

const band = (style, left, right) =>
  shape("rect", { class: style, x: left, y: FRAME.top, width: right - left, height: HEIGHT - FRAME.bottom - FRAME.top });

const ramps = (shifts, x, end) =>
  shifts.filter((shift) => shift.over_s > 0 && shift.at_s < end)
    .map((shift) => band("ramp", x(shift.at_s), x(shift.at_s + shift.over_s)));

/**
 * Marks the shifts under their numbers. Shifts whose numbers would touch share a label such as
 * "3–7", and only its first has a full line, so that many shifts do not hide the curves.
 */
function marks(shifts, x, width) {
  const groups = [];
  const text = ({ first, last }) => (first === last ? `${first}` : `${first}–${last}`);
  const right = (group) => group.start + PIXELS_A_DIGIT * text(group).length + 4;
  const lines = [];
  let drawn = -Infinity;
  shifts.forEach((shift, i) => {
    const at = x(shift.at_s);
    const start = Math.min(at - 3, width - PIXELS_A_DIGIT * `${i + 1}`.length);
    const joins = groups.length > 0 && start < right(groups.at(-1));
    if (joins) groups.at(-1).last = i + 1;
    else groups.push({ first: i + 1, last: i + 1, start });
    if (!joins || at - drawn >= LEAST_MARK_GAP) {
      drawn = at;
      lines.push(`M${at.toFixed(1)} ${FRAME.top - 3}V${joins ? FRAME.top + 3 : HEIGHT - FRAME.bottom}`);
    }
  });
  // The last label may have grown beyond the edge. It moves left, and takes in those that it meets.
  while (groups.length > 0 && right(groups.at(-1)) > width + 4.5) {
    const last = groups.at(-1);
    last.start = width + 4 - (right(last) - last.start);
    if (groups.length > 1 && last.start < right(groups.at(-2))) groups.splice(-2, 2, { ...groups.at(-2), last: last.last });
  }
  return lines.length === 0 ? [] : [
    shape("path", { class: "shift-mark", d: lines.join("") }),
    ...groups.map((group) => label(group.start, FRAME.top - 5, "start", text(group), "shift-label")),
  ];
}

/** Returns round numbers from 0 to at least the greatest value, in at most so many steps. */
function ticks(greatest, steps, whole = false) {
  const top = greatest > 0 ? greatest : 1;
  const least = Math.max(top / steps, whole ? 1 : 0);
  const power = 10 ** Math.floor(Math.log10(least));
  const step = [1, 2, 5, 10].map((multiple) => multiple * power).find((each) => each >= least);
  return Array.from({ length: Math.ceil(top / step - 1e-9) + 1 }, (_, i) => i * step);
}
