import { byId, element, setChildren, setText } from "./dom.js";
import { say, sendShift } from "./shifts.js";

const MOST_MATCHES = 60;
const LONGEST_SHORT_VALUE = 14;
const SECTION_ORDER = ["Class", "Control", "Machine", "Node group"];

const rank = (section) => (SECTION_ORDER.findIndex((start) => section.startsWith(start)) + 1) || SECTION_ORDER.length + 1;

/** One key's control, with its meaning and any refusal beneath it. */
class SettingField {
  #present = "";
  #label = element("label");
  #help = element("p", "small");
  #refusal = element("p", "refusal");
  #choices = null;
  #input = null;

  element = element("div", "setting", this.#label, this.#refusal, this.#help);

  constructor(key) {
    this.key = key;
    this.#refusal.id = `refusal:${encodeURIComponent(key)}`;
  }

  get edited() {
    return this.element.classList.contains("edited");
  }

  /** Returns the change as KEY=VALUE. An emptied field takes its key out, so that the default applies. */
  get change() {
    const text = this.#input.value.trim();
    return `${this.key}=${text === "" ? "null" : this.#input.tagName === "SELECT" ? JSON.stringify(text) : text}`;
  }

  /** Shows the present value, unless the user has changed it. */
  show({ label, meaning, value, choices }, explained) {
    const offered = choices.length > 0 && !choices.includes(value) ? [value, ...choices] : choices;
    const long = /^[[{]/.test(value) && value.length > LONGEST_SHORT_VALUE;
    if (`${long} ${offered}` !== this.#choices && !this.edited) this.#build(label, offered, long);
    this.#present = value;
    if (!this.edited && this.#input.value !== value) this.#input.value = value;
    const merges = value.startsWith("{") ? " A key that you delete here keeps its value; set it to null instead." : "";
    this.#label.title = `${meaning.replaceAll("`", "")}\n${this.key}`;
    setText(this.#help, meaning.replaceAll("`", "") + merges);
    this.#help.hidden = !explained;
  }

  refuse(reason) {
    setText(this.#refusal, reason);
    this.#input.setAttribute("aria-invalid", reason !== "");
    if (reason !== "") this.element.scrollIntoView({ block: "nearest" });
  }

  /** Ends the edit. The value stays if it was accepted, until the run reports it. */
  settle(accepted) {
    this.element.classList.remove("edited");
    this.refuse("");
    if (!accepted) this.#input.value = this.#present;
  }

  #build(label, choices, long) {
    this.#choices = `${long} ${choices}`;
    this.#input = choices.length > 0
      ? element("select", "", ...choices.map((choice) => new Option(choice || "not set", choice)))
      : Object.assign(element(long ? "textarea" : "input"), { placeholder: "not set", spellcheck: false, rows: 4 });
    this.#input.name = this.key;
    this.#input.setAttribute("aria-describedby", `${this.#refusal.id} help`);
    this.#input.addEventListener("focus", () => setText(byId("help"), this.#help.hidden ? this.#help.textContent : this.key));
    this.#input.addEventListener("input", () => {
      this.element.classList.toggle("edited", this.#input.value !== this.#present);
      this.refuse("");
    });
    this.element.classList.toggle("long", long);
    this.#label.replaceChildren(element("span", "", label), this.#input);
  }
}

/**
 * The form with every key that can shift. It shows the common keys, and the others of a section
 * when they are asked for or match the search.
 */
export class SettingsForm {
  #form = byId("shift-form");
  #settings = { keys: [], classes: [] };
  #fields = new Map();
  #headings = new Map();
  #opened = new Set();
  #note = element("p", "small");

  constructor() {
    byId("search").addEventListener("input", () => {
      this.#draw();
      byId("settings").scrollTop = 0;
    });
    this.#form.addEventListener("submit", (event) => {
      event.preventDefault();
      this.#submit();
    });
    this.#form.addEventListener("reset", (event) => {
      event.preventDefault();
      this.#edited().forEach((field) => field.settle(false));
      this.#form.elements.over.value = "";
      say(this.#form, "", false);
    });
  }

  show(settings) {
    this.#settings = settings;
    const keys = new Set(settings.keys.map((each) => each.key));
    for (const key of this.#fields.keys()) if (!keys.has(key)) this.#fields.delete(key);
    byId("search").placeholder = `Find among ${keys.size} settings`;
    this.#draw();
  }

  #edited() {
    return [...this.#fields.values()].filter((field) => field.edited);
  }

  #draw() {
    const { keys } = this.#settings;
    const matches = matching(keys, byId("search").value);
    const found = matches && new Set(matches.slice(0, MOST_MATCHES));
    const wanted = (each) => (found ? found.has(each) : each.common || this.#opened.has(each.section));
    const sections = [...new Set(keys.map((each) => each.section))].sort((a, b) => rank(a) - rank(b));
    const parts = sections.flatMap((section) => {
      const own = keys.filter((each) => each.section === section);
      const shown = own.filter((each) => wanted(each) || this.#fields.get(each.key)?.edited);
      if (found && shown.length === 0) return [];
      const explained = found !== null || this.#opened.has(section);
      return [this.#heading(section, own.length, found !== null), ...shown.map((each) => this.#field(each, explained))];
    });
    if (found && (found.size === 0 || matches.length > found.size)) {
      setText(this.#note, found.size === 0
        ? "No setting that can shift matches. Under \"Type keys\", a key that cannot shift says why."
        : `${matches.length - found.size} more match. Add a word.`);
      parts.push(this.#note);
    }
    setChildren(byId("settings"), parts);
  }

  #field(setting, explained) {
    if (!this.#fields.has(setting.key)) this.#fields.set(setting.key, new SettingField(setting.key));
    const field = this.#fields.get(setting.key);
    field.show(setting, explained);
    return field.element;
  }

  #heading(section, keys, searching) {
    if (!this.#headings.has(section)) this.#headings.set(section, this.#newHeading(section));
    const heading = this.#headings.get(section);
    const more = heading.lastChild;
    more.hidden = searching;
    more.setAttribute("aria-expanded", this.#opened.has(section));
    setText(more, this.#opened.has(section) ? "Fewer" : `All ${keys}`);
    return heading;
  }

  #newHeading(section) {
    const button = (text, action) => Object.assign(element("button", "link", text), { type: "button", onclick: action });
    const heading = element("h3", "", element("span", "", section));
    const workloadClass = this.#settings.classes.find((each) => section === `Class ${each.name}`);
    if (workloadClass) {
      const retire = button("Retire", () => sendShift(this.#form, [`${workloadClass.key}=null`], ""));
      retire.setAttribute("aria-label", `Retire ${workloadClass.name}`);
      heading.append(retire);
    }
    heading.append(button("", () => {
      if (!this.#opened.delete(section)) this.#opened.add(section);
      this.#draw();
    }));
    return heading;
  }

  async #submit() {
    const edited = this.#edited();
    if (edited.length === 0) {
      say(this.#form, "Change a value first.", true);
      return;
    }
    const set = edited.map((field) => field.change);
    const mistakes = await sendShift(this.#form, set);
    if (mistakes === null) {
      edited.forEach((field) => field.settle(true));
      return;
    }
    edited.forEach((field, i) => {
      const own = mistakes.filter((each) => each.change === set[i]);
      field.refuse(own.map((each) => each.text.replace(`${field.key}: `, "")).join("\n"));
    });
    const others = mistakes.filter((each) => each.change === undefined).map((each) => each.text);
    say(this.#form, ["Refused, so nothing has changed.", ...others].join("\n"), true);
  }
}

/** Returns the keys that have all of a search's words, those with them in their name first; null without a search. */
function matching(keys, search) {
  const words = search.toLowerCase().split(/\s+/).filter(Boolean);
  if (words.length === 0) return null;
  const has = (text) => words.every((word) => text.toLowerCase().includes(word));
  const name = (each) => `${each.section} ${each.label} ${each.key}`;
  const named = keys.filter((each) => has(name(each)));
  return [...named, ...keys.filter((each) => !has(name(each)) && has(`${name(each)} ${each.meaning} ${each.choices}`))];
}
