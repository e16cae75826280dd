// Explains the symbols and colours that the map shows.

function symbolSample(symbol) {
  const canvas = html("canvas", { class: "sample", width: 36, height: 36 });
  const context = canvas.getContext("2d");
  context.scale(2, 2);
  SYMBOLS[symbol](context, 9, 9, 4.5, "#7d8b99");
  return canvas;
}

const SYMBOL_NAMES = { point: "Point", compaction: "Compaction", unwashed: "Not washed", unserved: "Not served", skipped: "Skipped" };

function legend({ day }, marks) {
  const entry = (sample, text) => html("span", {}, sample, text);
  const kinds = Object.keys(BADGE_LETTERS).filter((kind) => plan.facilities.some((place) => place.kind === kind));
  const symbols = Object.keys(SYMBOL_NAMES).filter((symbol) => marks.some((mark) => mark.symbol === symbol));
  return [
    ...(day ? [] : plan.days.filter(({ routes }) => routes.length).map(({ colour, name }) => entry(swatch(colour), name))),
    ...kinds.map((kind) => entry(badge(kind), KIND_NAMES[kind])),
    ...symbols.map((symbol) => entry(symbolSample(symbol), SYMBOL_NAMES[symbol])),
    day && entry(html("span", { class: "dashes" }), "Transfer drive"),
  ].filter(Boolean);
}
