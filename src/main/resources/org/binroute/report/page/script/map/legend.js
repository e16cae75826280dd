// Explains the symbols and colours that the map shows.

function symbolSample(symbol) {
  const canvas = html("canvas", { class: "sample", width: 36, height: 36 });
  const context = canvas.getContext("2d");
  const centre = symbol === "locked" ? 16 : 9;
  context.scale(2, 2);
  SYMBOLS[symbol](context, centre, centre, symbol === "locked" ? 6 : 4.5, GREY);
  return canvas;
}

const SYMBOL_NAMES = {
  point: "Point",
  compaction: "Compaction",
  unwashed: "Not washed",
  locked: "Locked",
  fault: "Breaks a rule",
  unserved: "Not served",
  skipped: "Skipped",
};

/** The {colour, name} of each day with work, or of each crew. */
const weekColours = (byCrew) =>
  byCrew ? [...new Map(plan.routes.map((route) => [route.colour, route])).values()] : plan.days.filter(({ routes }) => routes.length);

function legend({ day, byCrew, stops }, marks) {
  const entry = (sample, text) => html("span", {}, sample, text);
  const kinds = Object.keys(BADGE_LETTERS).filter((kind) => plan.facilities.some((place) => place.kind === kind));
  const isShown = (symbol) => marks.some((mark) => mark.symbol === symbol && !(symbol === "point" && mark.place.line));
  return [
    ...(day ? [] : weekColours(byCrew).map(({ colour, name }) => entry(swatch(colour), name))),
    ...kinds.map((kind) => entry(badge(kind), KIND_NAMES[kind])),
    marks.some(({ place }) => place.line) && entry(html("span", { class: "street" }), "Street"),
    ...Object.keys(SYMBOL_NAMES).filter(isShown).map((symbol) => entry(symbolSample(symbol), SYMBOL_NAMES[symbol])),
    marks.some(({ stand }) => stand) && entry(html("span", { class: "dots" }), "Walk"),
    marks.some(({ past }) => past) && entry(html("span", { class: "past" }, symbolSample("point")), "Done"),
    day && stops.length > 0 && entry(html("span", { class: "dashes" }), "Transfer drive"),
  ].filter(Boolean);
}

const crewSwitch = (change) =>
  html("label", { class: "switch" }, html("input", { id: "by-crew", type: "checkbox", autocomplete: "off", change }), "Colour by crew");
