// Explains the symbols that this plan uses.

function symbolSample(symbol) {
  const canvas = html("canvas", { class: "sample", width: 36, height: 36 });
  const context = canvas.getContext("2d");
  context.scale(2, 2);
  SYMBOLS[symbol](context, 9, 9, 4.5, "#7d8b99");
  return canvas;
}

function legend() {
  const entry = (sample, text) => html("span", {}, sample, text);
  const kinds = Object.keys(BADGE_LETTERS).filter((kind) => plan.facilities.some((place) => place.kind === kind));
  return [
    ...kinds.map((kind) => entry(badge(kind), KIND_NAMES[kind])),
    entry(symbolSample("point"), "Point"),
    compactionsIn(plan.stops) && entry(symbolSample("compaction"), "Compaction"),
    plan.unwashed.length && entry(symbolSample("unwashed"), "Not washed"),
    plan.unserved.length && entry(symbolSample("unserved"), "Not served"),
    plan.skipped.length && entry(symbolSample("skipped"), "Skipped"),
    entry(html("span", { class: "dashes" }), "Transfer drive"),
  ].filter(Boolean);
}
