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

/** Sets a parent's children only if they differ, because moving an element takes its focus away. */
export function setChildren(parent, children) {
  const kept = new Set(children);
  for (const child of [...parent.children]) if (!kept.has(child)) child.remove();
  children.forEach((child, i) => {
    if (parent.children[i] !== child) parent.insertBefore(child, parent.children[i] ?? null);
  });
}

export function swatch(background) {
  const made = element("span", "swatch");
  made.style.background = background;
  return made;
}

/**
 * Fills a table in place, so that focus and clicks survive a poll. A column is its heading, the cell
 * for a row, and a class such as "number". A cell is text, or `{ text }` with any of the `colour` of
 * a swatch before it, a `node` that it links to, and a `tip`.
 */
export function fillTable(table, columns, rows, whenEmpty = "") {
  if (rows.length === 0) {
    table.replaceChildren(element("tr", "", element("td", "empty", whenEmpty)));
    return;
  }
  const line = (tag) => element("tr", "", ...columns.map(([heading, , style]) => element(tag, style ?? "", heading)));
  if (!table.tHead) table.replaceChildren(element("thead", "", line("th")), element("tbody"));
  const body = table.tBodies[0];
  while (body.rows.length > rows.length) body.deleteRow(-1);
  rows.forEach((row, i) => {
    const cells = (body.rows[i] ?? body.appendChild(line("td"))).cells;
    columns.forEach(([, cellOf], column) => fillCell(cells[column], cellOf(row)));
  });
}

function fillCell(cell, content) {
  const { text, colour, node, tip } = typeof content === "string" ? { text: content } : content;
  const form = `${Boolean(colour)} ${node != null}`;
  if (cell.dataset.form !== form) {
    cell.dataset.form = form;
    cell.replaceChildren(...(colour ? [swatch(colour)] : []), node != null ? element("a") : element("span"));
    if (node != null) cell.lastChild.href = "#node";
  }
  if (colour) cell.firstChild.style.background = colour;
  if (node != null) cell.lastChild.dataset.node = node;
  if (tip) cell.title = tip;
  setText(cell.lastChild, text);
}
