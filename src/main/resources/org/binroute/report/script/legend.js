// Explains the symbols that this plan uses, and offers the background map.

function symbolSample(symbol) {
  const canvas = html("canvas", { class: "sample", width: 36, height: 36 });
  const context = canvas.getContext("2d");
  context.scale(2, 2);
  SYMBOLS[symbol](context, 9, 9, 4.5, "#7d8b99");
  return canvas;
}

/** Nothing is fetched until the reader ticks this: tile requests tell a server which area is being looked at. */
function backgroundSwitch(map) {
  const tiles = L.tileLayer("https://tile.openstreetmap.org/{z}/{x}/{y}.png", {
    maxNativeZoom: 19,
    maxZoom: map.getMaxZoom(),
    className: "background",
    attribution: '© <a href="https://www.openstreetmap.org/copyright">OpenStreetMap</a> contributors',
  });
  const trouble = html("span", { class: "alarm" });
  tiles.on("loading remove", () => trouble.replaceChildren());
  tiles.on("tileerror", () => trouble.replaceChildren("could not be loaded"));
  const change = (event) => (event.target.checked ? tiles.addTo(map) : tiles.remove());
  return html("label", { class: "switch" },
    html("input", { id: "background", type: "checkbox", autocomplete: "off", change }),
    "Street map (online)",
    trouble);
}

function legend(map) {
  const entry = (sample, text) => html("span", {}, sample, text);
  const kinds = Object.keys(BADGE_LETTERS).filter((kind) => plan.facilities.some((place) => place.kind === kind));
  return [
    ...kinds.map((kind) => entry(badge(kind), KIND_NAMES[kind])),
    entry(symbolSample("point"), "Point"),
    compactionsIn(plan.stops) && entry(symbolSample("compaction"), "Compaction"),
    plan.unwashed.length && entry(symbolSample("unwashed"), "Not washed"),
    plan.unserved.length && entry(symbolSample("unserved"), "Not served"),
    entry(html("span", { class: "dashes" }), "Transfer drive"),
    plan.space === "globe" && backgroundSwitch(map),
  ].filter(Boolean);
}
