import { post } from "./api.js";
import { byId, element } from "./dom.js";
import { instant } from "./figures.js";

/** Lets a long key wrap after its dots. */
const breakable = (text) => text.split(/(?<=[a-z]\.)/).flatMap((part) => [part, element("wbr")]);

/** The form that changes the workload and the policies, and the list of shifts so far. */
export class ShiftForm {
  #fields = new Map();
  #listed = "";

  constructor() {
    byId("shift-form").addEventListener("submit", (event) => {
      event.preventDefault();
      this.#submit();
    });
  }

  /** Shows the present values, except in the fields that the user has changed. */
  showSettings({ settings, policies }) {
    for (const [key, value] of Object.entries(settings)) {
      if (!this.#fields.has(key)) this.#add(key, policies);
      const field = this.#fields.get(key);
      field.present = `${value}`;
      if (!field.label.classList.contains("edited")) field.input.value = field.present;
    }
  }

  showShifts(shifts) {
    const lines = shifts.map((shift) => `${instant(shift.at_s)}: ${shift.changes.join("; ")}`);
    if (lines.join("\n") !== this.#listed) {
      this.#listed = lines.join("\n");
      byId("shifts").replaceChildren(...lines.map((line) => element("li", "", ...breakable(line))));
    }
  }

  #add(key, policies) {
    const names = policies[key.match(/^control\.(\w+)-policy$/)?.[1]];
    const input = names ? element("select", "", ...names.map((name) => new Option(name))) : element("input");
    const field = { input, label: element("label", "field", key, input), present: "" };
    input.name = key;
    input.addEventListener("input", () => field.label.classList.toggle("edited", input.value !== field.present));
    this.#fields.set(key, field);
    byId("settings").append(field.label);
  }

  async #submit() {
    const edited = [...this.#fields].filter(([, field]) => field.label.classList.contains("edited"));
    const set = edited.map(([key, { input }]) =>
      `${key}=${input.tagName === "SELECT" ? JSON.stringify(input.value) : input.value}`);
    set.push(...byId("other").value.split("\n").map((line) => line.trim()).filter(Boolean));
    if (set.length === 0) {
      this.#say("Change a value first.", true);
      return;
    }
    try {
      const shift = await post("shift", { set });
      for (const [, field] of edited) field.label.classList.remove("edited");
      byId("other").value = "";
      this.#say(`Takes effect at ${instant(shift.at_s)}.`, false);
    } catch (refusal) {
      this.#say(refusal.message, true);
    }
  }

  #say(text, refused) {
    byId("shift-result").textContent = text;
    byId("shift-result").classList.toggle("refused", refused);
  }
}
