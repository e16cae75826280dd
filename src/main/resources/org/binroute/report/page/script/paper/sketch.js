// A map of some stops for paper, as SVG so that it prints sharply.

const WIDE_SKETCH = { width: 720, height: 260 };
const COLUMN_SKETCH = { width: 350, height: 190 };
const SKETCH_MARGIN = 16;

/** About 300 m: a sketch of a few neighbouring bins still shows the streets round them. */
const LEAST_SKETCH_DEGREES = 0.0027;

/** A north-up, undistorted view that holds some positions: its size, its `bounds`, and `project` from a position to a point. */
function sketchView(positions, { width, height }) {
  if (!positions.length) {
    return undefined;
  }
  const held = L.latLngBounds(positions);
  const { lat, lng } = held.getCenter();
  const squeeze = plan.space === "globe" ? Math.cos((lat * Math.PI) / 180) : 1;
  const unitsPerPixel = Math.max(
    ((held.getEast() - held.getWest()) * squeeze) / (width - 2 * SKETCH_MARGIN),
    (held.getNorth() - held.getSouth()) / (height - 2 * SKETCH_MARGIN),
    plan.streets.length ? LEAST_SKETCH_DEGREES / height : 0) || 1;
  const [up, across] = [(unitsPerPixel * height) / 2, (unitsPerPixel * width) / 2 / squeeze];
  return {
    width,
    height,
    unitsPerPixel,
    bounds: L.latLngBounds([lat - up, lng - across], [lat + up, lng + across]),
    project: ([north, east]) =>
      L.point(width / 2 + ((east - lng) * squeeze) / unitsPerPixel, height / 2 - (north - lat) / unitsPerPixel),
  };
}

const pathThrough = (points) => `M${points.map(({ x, y }) => `${x.toFixed(1)} ${y.toFixed(1)}`).join("L")}`;

const turned = ({ x, y }, angle) => `translate(${x} ${y}) rotate(${(angle * 180) / Math.PI})`;

function sketchArrows(stops, route, project) {
  return arrowsFor({ route, stops })
    .map(({ from, to, colour }) => ({ a: project(from), b: project(to), colour }))
    .filter(({ a, b }) => a.distanceTo(b) >= SHORTEST_ARROWED_LEG / 2)
    .map(({ a, b, colour }) =>
      svg("path", { class: "arrow", d: "M5 0L-4 4.5V-4.5Z", fill: colour, transform: turned(a.add(b).divideBy(2), Math.atan2(b.y - a.y, b.x - a.x)) }));
}

function sketch(stops, { width, height, bounds, project }) {
  const drawn = stops.filter((stop) => stop.leg);
  const collected = stopsOfKind(drawn, "collect");
  const streets = streetsWithin(bounds, project);
  const line = (stop) => svg("path", {
    class: stop.collecting ? "collecting" : "transfer", stroke: tripColour(stop.trip), d: pathThrough(stop.leg.map(project)),
  });
  const spot = (stop) => ({ stop, at: project(stop.place.at) });
  const points = collected.map(spot);
  const facilities = stops.filter((stop) => stop.place?.at && stop.kind !== "collect").map(spot);
  const name = (label) => svg("text", { class: "street-name", y: -4, transform: turned(label, label.angle) }, label.name);
  const dot = ({ stop, at }) => (stop.place.line
    ? svg("path", { class: "stretch", stroke: tripColour(stop.trip), d: pathThrough(stop.place.line.map(project)) })
    : svg("circle", { cx: at.x, cy: at.y, r: 2.5, fill: tripColour(stop.trip) }));
  const walk = (stop) => svg("path", { class: "walk", d: pathThrough([stop.stand, stop.place.at].map(project)) });
  const label = ({ stop, at }) => svg("text", { class: "stop-number", x: at.x + 4, y: at.y - 4 }, String(stop.number));
  const letter = ({ stop, at: { x, y } }) => svg("g", { class: "letter" },
    svg("rect", { x: x - 7, y: y - 7, width: 14, height: 14, rx: 3 }),
    svg("text", { x, y: y + 3.5 }, BADGE_LETTERS[stop.place.kind]));
  return svg("svg", { class: "sketch", viewBox: `0 0 ${width} ${height}` },
    streets.map((street) => svg("path", { class: street.main ? "street main" : "street", d: pathThrough(street.line) })),
    drawn.map(line),
    collected.filter((stop) => stop.stand).map(walk),
    points.map(dot),
    sketchArrows(drawn, stops[0].route, project),
    streetNames(streets, L.point(width, height)).map(name),
    withRoomForLabels(points, ({ at }) => at).map(label),
    facilities.map(letter),
    plan.roadCredit && svg("text", { class: "credit", x: width - 4, y: height - 4 }, plan.roadCredit));
}
