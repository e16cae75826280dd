// The drivers' sheets on paper. They are built only for printing, since they can run to thousands of rows.

const SKETCH = { width: 700, height: 380, margin: 16 };

/** Turns positions into [x, y] on the sketch, north up and undistorted. */
function sketchProjection(positions) {
  const bounds = L.latLngBounds(positions);
  const centre = bounds.getCenter();
  const squeeze = plan.space === "globe" ? Math.cos((centre.lat * Math.PI) / 180) : 1;
  const unitsPerPixel = Math.max(
    ((bounds.getEast() - bounds.getWest()) * squeeze) / (SKETCH.width - 2 * SKETCH.margin),
    (bounds.getNorth() - bounds.getSouth()) / (SKETCH.height - 2 * SKETCH.margin)) || 1;
  return ([north, east]) => [
    SKETCH.width / 2 + ((east - centre.lng) * squeeze) / unitsPerPixel,
    SKETCH.height / 2 - (north - centre.lat) / unitsPerPixel,
  ];
}

function sketch(route) {
  const drawn = route.stops.filter((stop) => stop.leg);
  if (!drawn.length) {
    return undefined;
  }
  const project = sketchProjection(drawn.flatMap((stop) => stop.leg));
  const line = (stop) => svg("polyline", {
    class: stop.collecting ? "collecting" : "transfer", stroke: tripColour(stop.trip), points: stop.leg.map(project).join(" "),
  });
  const spot = (stop) => ({ stop, at: project(stop.place.at) });
  const points = stopsOfKind(drawn, "collect").map(spot);
  const facilities = drawn.filter((stop) => stop.kind !== "collect").map(spot);
  const dot = ({ stop, at: [cx, cy] }) => svg("circle", { cx, cy, r: 2.5, fill: tripColour(stop.trip) });
  const label = ({ stop, at: [x, y] }) => svg("text", { x: x + 4, y: y - 4 }, String(stop.number));
  const letter = ({ stop, at: [x, y] }) => svg("g", { class: "letter" },
    svg("rect", { x: x - 7, y: y - 7, width: 14, height: 14, rx: 3 }),
    svg("text", { x, y: y + 3.5 }, BADGE_LETTERS[stop.place.kind]));
  return svg("svg", { class: "sketch", viewBox: `0 0 ${SKETCH.width} ${SKETCH.height}` },
    drawn.map(line), points.map(dot), withRoomForLabels(points, ({ at }) => L.point(at)).map(label), facilities.map(letter));
}

function driverSheet(route) {
  const stops = stopTable(route, route.stops, { onPaper: true });
  // The head of a table repeats on every page, so loose pages still say whose they are.
  const columns = stops.querySelectorAll("th").length;
  stops.querySelector("thead").prepend(html("tr", { class: "owner" },
    html("th", { colspan: columns }, `${route.name} · ${plan.name} · levels are on leaving the stop`)));
  return html("article", { class: "driver-sheet" },
    html("div", { class: "caption" }, html("h2", {}, `${route.name} · ${plan.name}`), html("span", { class: "blank" }, "Driver")),
    note(routeOrigin(route)),
    routeFigures(route),
    sketch(route),
    plan.roadCredit && note(plan.roadCredit),
    stops);
}

function printout({ route }) {
  const sheets = (route ? [route] : plan.routes).map(driverSheet);
  return html("div", {}, sheets.length ? sheets : note("No truck goes out."));
}
