// One driver's sheet on paper.

/** With their turns, about this many stops and their map fill a page. */
const NAVIGATION_LINKS_IN_A_PART = 2;

/** The standard's blank margin round a QR code, in modules. */
const QUIET_ZONE = 4;

/** `code` holds the modules row by row, a bit each, in Base64. */
function qrCode({ size, code, label }) {
  const bytes = atob(code);
  const isDark = (index) => (bytes.charCodeAt(index >> 3) >> (index & 7)) & 1;
  const modules = Array.from({ length: size * size }, (_, index) =>
    (isDark(index) ? `M${index % size} ${Math.floor(index / size)}h1v1h-1z` : ""));
  const side = size + 2 * QUIET_ZONE;
  return html("figure", {},
    svg("svg", { viewBox: `${-QUIET_ZONE} ${-QUIET_ZONE} ${side} ${side}` }, svg("path", { d: modules.join("") })),
    html("figcaption", {}, `Navigate to ${label}`));
}

/** Cuts a route into parts that are short enough for a map of each to name its streets. */
function partsOf(stops) {
  const parts = [[]];
  for (const stop of stops) {
    const part = parts.at(-1);
    const full = part.filter(({ navigation }) => navigation).length === NAVIGATION_LINKS_IN_A_PART;
    if (stop.navigation && part.length && (full || part.at(-1).trip !== stop.trip)) {
      parts.push([]);
    }
    parts.at(-1).push(stop);
  }
  return parts;
}

function sheetPart(route, stops, map) {
  const list = stopTable(route, stops);
  const codes = stops.filter((stop) => stop.navigation).map((stop) => qrCode(stop.navigation));
  // The head of a table repeats on every page, so loose pages still say whose they are.
  list.querySelector("thead").prepend(html("tr", { class: "owner" },
    html("th", { colspan: list.querySelectorAll("th").length }, `${route.title} · ${plan.name} · levels are on leaving the stop`)));
  return [html("div", { class: map ? "guide beside" : "guide" }, map, codes.length && html("div", { class: "codes" }, codes)), list];
}

function driverSheet(selection) {
  const { route, trip, stops } = selection;
  const parts = plan.streets.length ? partsOf(stops) : [stops];
  return html("article", { class: "paper driver-sheet" },
    html("div", { class: "caption" },
      html("h2", {}, route.title, trip && `, trip ${trip}`, ` · ${plan.name}`),
      html("span", { class: "blank" }, "Driver")),
    note(routeOrigin(route)),
    routeFigures(selection),
    sketch(stops),
    parts.map((part) => sheetPart(route, part, plan.streets.length && sketch(part, { closeUp: true }))));
}
