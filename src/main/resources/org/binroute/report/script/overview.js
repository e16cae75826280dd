// The whole plan: its totals, and the panel that shows while no truck is chosen.

const LONGEST_OPEN_LIST = 8;

function totals() {
  const unloadings = stopsOfKind(plan.stops, "unload").length;
  const compactions = compactionsIn(plan.stops);
  const served = against(plan.points.length - plan.unserved.length, plan.unserved.length ? plan.points.length : undefined);
  return figures([
    ["Cost", money(plan.cost)],
    ["Distance", distance(sumOf(plan.routes, (route) => route.distance))],
    ["Trucks", number(plan.routes.length)],
    ["Points served", html("span", plan.unserved.length ? { class: "alarm" } : {}, served)],
    unloadings && ["Unloadings", number(unloadings)],
    compactions && ["Compactions", number(compactions)],
    plan.washing && ["Refills", number(stopsOfKind(plan.stops, "refill").length)],
    plan.washing && ["Not washed", number(plan.unwashed.length)],
  ]);
}

function truckList() {
  if (!plan.routes.length) {
    return note("No truck goes out.");
  }
  const x = scale(leastOf(plan.routes, (route) => route.departure), mostOf(plan.routes, (route) => route.arrival));
  const facts = (route) => [
    counted(route.points, "point"),
    counted(route.trips, "trip"),
    plan.distanceUnit ? distance(route.distance) : `distance ${number(route.distance)}`,
  ].join(" · ");
  const row = (route) => html("a", { class: "truck", href: linkTo(route) },
    html("div", { class: "caption" },
      html("span", {}, swatch(route.colour), html("b", {}, route.name), plan.mixedFleet && ` ${route.type.id}`),
      html("span", { class: "reading" }, facts(route))),
    timeline(route.stops, x));
  return [
    note("Choose a truck to see its trips, loads and stops."),
    html("div", { class: "trucks" }, plan.routes.map(row), timeAxis(x)),
    timelineKey(plan.stops),
  ];
}

function costTable() {
  const share = (part) => (100 * part.cost) / plan.cost;
  return table([
    { title: "Part", cell: (part) => part.name },
    { title: "", kind: "share", cell: (part) => html("div", { style: `width:${share(part)}%` }) },
    { title: "Share", kind: "number", cell: (part) => `${share(part).toFixed(1)}%` },
    { title: "Cost", kind: "number", cell: (part) => money(part.cost) },
  ], Object.entries(plan.costParts).map(([name, cost]) => ({ name, cost })).filter((part) => part.cost > 0));
}

const folded = (count, content) =>
  count <= LONGEST_OPEN_LIST ? content : html("details", {}, html("summary", {}, "Show the list"), content);

const unservedTable = (map) => table([
  { title: "Point", cell: (point) => placeButton(point, map) },
  { title: "Why", cell: (point) => point.unserved },
], plan.unserved);

const unwashedTable = (map) => table([
  { title: "Point", cell: (stop) => placeButton(stop.place, map) },
  { title: "Truck", cell: (stop) => html("a", { href: linkTo(stop.route) }, stop.route.name) },
  { title: "Stop", kind: "number", cell: (stop) => String(stop.number) },
], plan.unwashed);

function overviewPanel(map) {
  const { unserved, unwashed } = plan;
  const stopovers = plan.facilities.filter((place) => place.kind !== "depot");
  return html("div", {},
    plan.notices.map((text) => html("p", { class: "notice" }, text)),
    unserved.length &&
      section("unserved", `${counted(unserved.length, "point")} not served`, folded(unserved.length, unservedTable(map))),
    section("trucks", "Trucks", truckList()),
    plan.cost > 0 && section("cost", "Cost by part", costTable()),
    plan.convergence.length && section("convergence", "Progress of the search", convergenceChart()),
    section("fleet", "Fleet", plan.vehicleTypes.map(vehicleTypeCard)),
    stopovers.length && section("facilities", "Sites and stations", facilityTable(stopovers, map)),
    unwashed.length && section("unwashed", `${counted(unwashed.length, "point")} not washed`,
      plan.maxUnwashed !== undefined && note(`The rules allow ${number(plan.maxUnwashed)}.`),
      folded(unwashed.length, unwashedTable(map))));
}
