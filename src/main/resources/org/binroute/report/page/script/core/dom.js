// Builds elements. Strings only ever become text nodes, which keeps markup in ids and names inert.

/** An attribute that is undefined or false is left out. */
function fill(node, attributes, children) {
  for (const [name, value] of Object.entries(attributes)) {
    if (typeof value === "function") {
      node.addEventListener(name, value);
    } else if (value !== undefined && value !== false) {
      node.setAttribute(name, value);
    }
  }
  // Falsy children are left out, so that callers can write `condition && child`.
  children.flat(Infinity).filter(Boolean).forEach((child) => node.append(child));
  return node;
}

const html = (tag, attributes = {}, ...children) => fill(document.createElement(tag), attributes, children);

const svg = (tag, attributes = {}, ...children) =>
  fill(document.createElementNS("http://www.w3.org/2000/svg", tag), attributes, children);

const byId = (id) => document.getElementById(id);

const section = (id, title, ...children) => html("section", { id }, html("h2", {}, title), children);

const note = (...children) => html("p", { class: "note" }, children);

const swatch = (colour) => html("span", { class: "swatch", style: `background:${colour}` });

/** The items of a description list, from [label, value] pairs. */
const figures = (pairs) =>
  pairs.filter(Boolean).map(([label, value]) => html("div", {}, html("dt", {}, label), html("dd", {}, value)));

const linkButton = (click, ...children) => html("button", { class: "link", type: "button", click }, children);

/** A table from columns of {title, cell(row), kind}, where the kind is the cells' class. */
function table(columns, rows, { attributes = () => ({}) } = {}) {
  const shown = columns.filter(Boolean);
  const line = (tag, content) => shown.map((column) => html(tag, { class: column.kind ?? "text" }, content(column)));
  return html("div", { class: "table" },
    html("table", {},
      html("thead", {}, html("tr", {}, line("th", (column) => column.title))),
      html("tbody", {}, rows.map((row) => html("tr", attributes(row), line("td", (column) => column.cell(row)))))));
}

const LONGEST_OPEN_LIST = 8;

/** A long list is built only when it is opened, since it may have thousands of rows. */
function folded(count, build) {
  if (count <= LONGEST_OPEN_LIST) {
    return build();
  }
  const toggle = ({ target }) => target.children.length === 1 && fill(target, {}, [build()]);
  return html("details", { toggle }, html("summary", {}, "Show the list"));
}

/** The same width as in layout.css. */
const isStacked = () => !matchMedia("(min-width: 900px)").matches;
