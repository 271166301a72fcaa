// Sends shifts, lists them, and has the small forms: slow a node, add a class, type keys.
import { post } from "./api.js";
import { byId, element, setText } from "./dom.js";
import { instant } from "./figures.js";

const NEW_CLASS = { name: "(jobs of 10 ms CPU)", definition: "arrivals.rate = 10\nsteps = [{ cpu = 10ms }]" };

/** What a new class can start from, by name. A retired class stays, so that it can be brought back. */
const templates = new Map();
let classes = [];
let groups = [];
let listed = "";

/** Lets a long key wrap after its dots. */
const breakable = (text) => text.split(/(?<=[a-z]\.)/).flatMap((part) => [part, element("wbr")]);

/**
 * Splits a refusal into its mistakes, each with the KEY=VALUE that it is about, if any. The server
 * names that change as the mistake's place, in the words of the command line.
 */
function mistakes(reason, set) {
  const marked = set.reduce((text, change, i) => text.replaceAll(`--set ${change}: `, `\0${i}\0`), reason);
  return marked.split("\n").map((line) => {
    const [, index, text] = line.match(/^(?:\0(\d+)\0)?(.*)$/s);
    return { change: set[index], text };
  });
}

export function say(form, text, refused) {
  const result = form.querySelector(".result");
  setText(result, text);
  result.classList.toggle("refused", refused);
}

/** Sends a shift, and reports on it in a form. Returns its mistakes if it is refused, or else null. */
export async function sendShift(form, set, length = form.elements.over?.value.trim()) {
  // The server takes a bare number for seconds, if it comes as a number.
  const over = length && Number.isFinite(Number(length)) ? Number(length) : length;
  try {
    const shift = await post("shift", over ? { set, over } : { set });
    const start = `${shift.over_s > 0 ? "Starts" : "Takes effect"} at ${instant(shift.at_s)}.`;
    say(form, shift.changes.length > 0 ? start : "Those are the present values.", false);
    if (form.elements.over) form.elements.over.value = "";
    return null;
  } catch (refusal) {
    const found = mistakes(refusal.message, set);
    say(form, found.map((each) => each.text).join("\n"), true);
    return found;
  }
}

/** Lists the shifts, the latest first, under the numbers that the charts give them. */
export function showShifts({ shifts, time_s: now }) {
  const lines = shifts.map((shift) => {
    return [shift.at_s > now + 0.002 ? "ahead" : "", `${instant(shift.at_s)}: `, shift.changes.join("; ") || "no change"];
  });
  if (lines.join() === listed) return;
  listed = lines.join();
  byId("shift-list").hidden = lines.length === 0;
  byId("shifts").replaceChildren(...lines.reverse().map(([style, time, changes]) =>
    element("li", style, element("strong", "", time), ...breakable(changes))));
}

/** Takes in the classes and the groups of nodes that there are now. */
export function showChoices(settings) {
  ({ classes, groups } = settings);
  byId("slow-form").elements.node.max = settings.nodes - 1;
  const { template, definition } = byId("add-form").elements;
  for (const each of [...settings.classes, NEW_CLASS]) {
    if (!templates.has(each.name)) template.append(new Option(each.name, each.name));
    templates.set(each.name, each.definition);
  }
  if (definition.value === "") definition.value = templates.get(template.value);
}

function onSubmit(id, action) {
  byId(id).addEventListener("submit", (event) => {
    event.preventDefault();
    action(event.target, event.target.elements);
  });
}

onSubmit("slow-form", (form, { node, part, speed }) => {
  const from = node.valueAsNumber;
  const group = groups.find((each) => each.from === from && each.to === from + 1);
  const key = group?.key ?? `machine.groups.node-${from}`;
  const range = group ? [] : [`${key}.from=${from}`, `${key}.to=${from + 1}`];
  sendShift(form, [...range, `${key}.${part.value}.speed=${speed.value}`]);
});

onSubmit("add-form", async (form, { title, definition }) => {
  const name = title.value.trim();
  if (classes.some((each) => each.name === name)) {
    say(form, `There is a class ${name} already. Choose another name, or change its settings above.`, true);
  } else if ((await sendShift(form, [`workload.${JSON.stringify(name)}={\n${definition.value}\n}`])) === null) {
    title.value = "";
  }
});

onSubmit("typed-form", async (form, { lines }) => {
  const set = lines.value.split("\n").map((line) => line.trim()).filter(Boolean);
  if (set.length > 0 && (await sendShift(form, set)) === null) lines.value = "";
});

byId("add-form").elements.template.addEventListener("change", (event) => {
  byId("add-form").elements.definition.value = templates.get(event.target.value);
});
