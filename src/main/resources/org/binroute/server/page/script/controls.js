// Buttons, fields, questions and the status line. An id keeps a control's focus when the panel is built anew.

const button = (id, text, click, attributes = {}) => html("button", { id, type: "button", click, ...attributes }, text);

const mainButton = (id, text, click) => button(id, text, click, { class: "main" });

const row = (...children) => html("div", { class: "controls" }, children);

const labelled = (text, control, hint) => html("label", { class: "field" }, html("span", {}, text), control, hint && html("small", {}, hint));

/** From [text, value] pairs. */
const choice = (attributes, options, chosen) =>
  html("select", attributes, options.map(([text, value]) => html("option", { value, selected: value === chosen }, text)));

const tickBox = (id, text, checked, change) =>
  html("label", { class: "checkbox" }, html("input", { id, type: "checkbox", checked, change: ({ target }) => change(target.checked) }), text);

/** Sections that she has opened stay open. */
const opened = new Set();

const drawer = (id, title, ...content) =>
  html("details", { open: opened.has(id), toggle: ({ target }) => opened[target.open ? "add" : "delete"](id) },
    html("summary", { id }, title), content);

function form(attributes, submit, ...content) {
  function onSubmit(event) {
    event.preventDefault();
    submit(event);
  }
  return html("form", { ...attributes, submit: onSubmit }, content);
}

/** Builds an element's content anew, and keeps the focus and what is scrolled where they were. */
function rebuild(element, ...content) {
  const focused = element !== document.activeElement && element.contains(document.activeElement) && document.activeElement;
  const scrolled = [element, ...element.querySelectorAll(".scrolls")].map(({ id, scrollTop }) => ({ id, scrollTop }));
  element.replaceChildren();
  fill(element, {}, content);
  scrolled.filter(({ id, scrollTop }) => scrollTop && byId(id)).forEach(({ id, scrollTop }) => (byId(id).scrollTop = scrollTop));
  if (focused) {
    (byId(focused.id) ?? byId("panel")).focus({ preventScroll: true });
  }
}

/** Asks a question, and gives the value of the [text, value] pair that she chose. Escape chooses the first. */
function choose(title, content, answers) {
  const dialog = byId("question");
  dialog.replaceChildren(html("form", { method: "dialog" }, html("h2", {}, title), content,
    row(answers.map(([text], index) => html("button", { value: index }, text)))));
  dialog.returnValue = "0";
  dialog.showModal();
  return new Promise((resolve) => (dialog.onclose = () => resolve(answers[Number(dialog.returnValue)][1])));
}

function tell(...content) {
  byId("status").className = "";
  rebuild(byId("status"), content);
}

function complain(text) {
  tell(text);
  byId("status").className = "alarm";
}

function download(blob, name) {
  const href = URL.createObjectURL(blob);
  html("a", { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

function fileButton(id, text, attributes) {
  const input = html("input", { id: `${id}-input`, type: "file", multiple: true, hidden: true, change: ({ target }) => receiveFiles([...target.files]) });
  return [button(id, text, () => input.click(), attributes), input];
}
