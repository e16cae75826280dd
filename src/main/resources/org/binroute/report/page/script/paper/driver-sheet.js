// One driver's sheet on paper.

/** A trip of so many points gets a map of its own, if that shows its streets so much larger than the route's does. */
const LEAST_POINTS_FOR_A_MAP = 10;
const LEAST_ENLARGEMENT = 1.5;

/** The standard's blank margin round a QR code, in modules. */
const QUIET_ZONE = 4;

/** `code` holds the modules row by row, a bit each, in Base64. */
function qrCode({ size, code, label }) {
  const bytes = atob(code);
  const isDark = (index) => (bytes.charCodeAt(index >> 3) >> (index & 7)) & 1;
  const modules = Array.from({ length: size * size }, (_, index) =>
    (isDark(index) ? `M${index % size} ${Math.floor(index / size)}h1v1h-1z` : ""));
  const side = size + 2 * QUIET_ZONE;
  return html("figure", { class: "code" },
    svg("svg", { viewBox: `${-QUIET_ZONE} ${-QUIET_ZONE} ${side} ${side}` }, svg("path", { d: modules.join("") })),
    html("figcaption", {}, label));
}

function driverSheet(selection) {
  const { route, trip } = selection;
  const stops = stopsAhead(selection);
  const whole = sketchView(stops.flatMap((stop) => stop.leg ?? []), WIDE_SKETCH);
  function closeUp(some) {
    const points = stopsOfKind(some, "collect").map(({ place }) => place).filter(({ at }) => at);
    const view = points.length >= LEAST_POINTS_FOR_A_MAP && sketchView(points.flatMap(({ line, at }) => line ?? [at]), COLUMN_SKETCH);
    return plan.streets.length && view && whole.unitsPerPixel >= LEAST_ENLARGEMENT * view.unitsPerPixel && sketch(some, view);
  }
  const trips = cutBefore(stops, (stop, before) => stop.trip !== before.trip);
  const heading = [route.title, trip && `, trip ${trip}`, ` · ${plan.name}`];
  // The head of a table repeats on every page, so loose pages still say whose they are.
  const list = html("table", { class: "owned" },
    html("thead", {}, html("tr", {}, html("th", {}, html("div", { class: "caption" }, html("span", {}, heading), usualNote(route))))),
    html("tbody", {}, html("tr", {}, html("td", {},
      html("div", { class: "columns" }, trips.map((some) => [closeUp(some), stopList(route, some)]))))));
  return html("article", { class: "paper driver-sheet" },
    html("div", { class: "caption" }, html("h2", {}, heading), html("span", { class: "blank" }, "Driver")),
    note(routeOrigin(route)),
    routeFigures(selection),
    faultWarning(route),
    slipOf(route),
    whole && sketch(stops, whole),
    list);
}
