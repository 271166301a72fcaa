// Builds elements from text only, so that a name in the scenario is never markup.

export const byId = (id) => document.getElementById(id);

export function element(tag, className = "", ...children) {
  const made = document.createElement(tag);
  made.className = className;
  made.append(...children);
  return made;
}

export function shape(tag, attributes, ...children) {
  const made = document.createElementNS("http://www.w3.org/2000/svg", tag);
  for (const [name, value] of Object.entries(attributes)) made.setAttribute(name, value);
  made.append(...children);
  return made;
}

/** Sets text only if it differs, or a screen reader would announce it at every poll. */
export function setText(target, text) {
  if (target.textContent !== text) target.textContent = text;
}

/** Fills a table. A column is its heading, the text for a row, and "number" to align it right. */
export function fillTable(table, columns, rows, whenEmpty = "") {
  if (rows.length === 0) {
    table.replaceChildren(element("tr", "", element("td", "empty", whenEmpty)));
    return;
  }
  const line = (tag, textOf) =>
    element("tr", "", ...columns.map((column) => element(tag, column[2] ?? "", textOf(column))));
  table.replaceChildren(
    element("thead", "", line("th", (column) => column[0])),
    element("tbody", "", ...rows.map((row) => line("td", (column) => column[1](row)))));
}
