// Numbers as a reader wants them. The API gives null for a figure that does not exist.
const NONE = "–";
const THREE_DIGITS = new Intl.NumberFormat("en", { maximumSignificantDigits: 3 });
const WHOLE = new Intl.NumberFormat("en", { maximumFractionDigits: 0 });
const COMPACT = new Intl.NumberFormat("en", { notation: "compact", maximumSignificantDigits: 3 });

export function number(value) {
  if (value == null) return NONE;
  return (value >= 1e5 ? COMPACT : value >= 1000 ? WHOLE : THREE_DIGITS).format(value);
}

export const percent = (fraction) => (fraction == null ? NONE : `${Math.round(100 * fraction)}%`);

export function duration(seconds) {
  if (seconds == null) return NONE;
  if (seconds >= 1 || seconds === 0) return `${number(seconds)} s`;
  return seconds >= 1e-3 ? `${number(seconds * 1e3)} ms` : `${number(seconds * 1e6)} µs`;
}

/** A point in simulated time, to the millisecond. */
export const instant = (seconds) => `${Number(seconds.toFixed(3))} s`;

/** A mean number of requests, with no more digits than matter. */
export const amount = (value) => (value == null ? NONE : value >= 10 ? number(Math.round(value)) : value.toFixed(value >= 0.1 ? 1 : 2));
