// The whole plan: its totals, and the panel that shows while no truck is chosen.

const partsOf = (costs) => Object.entries(costs).map(([name, cost]) => ({ name, cost })).filter((part) => part.cost > 0);

/** Prices that steer the plan, and that `import` may have chosen itself. */
const costsApart = () => partsOf(plan.costsApart);

/** Of a day, or of the whole plan. A point that is left out belongs to no day, and shows on each. */
function totals(chosen) {
  const day = chosen?.name && chosen;
  const { cost, routes, stops } = day || plan;
  const unloadings = stopsOfKind(stops, "unload").length;
  const compactions = compactionsIn(stops);
  const leftOut = plan.unserved.length + plan.skipped.length;
  const alarming = (text) => html("span", plan.unserved.length ? { class: "alarm" } : {}, text);
  const served = against(plan.points.length - leftOut, leftOut ? plan.points.length : undefined);
  return figures([
    [day ? `Cost on ${day.name}` : costsApart().length ? "Running cost" : "Cost", money(cost)],
    plan.faults.length && ["Faults", html("span", { class: "alarm" }, number(plan.faults.length))],
    ["Distance", distance(sumOf(routes, (route) => route.distance))],
    ["Trucks", number(day ? routes.length : plan.trucks)],
    plan.weekly && !day && ["Routes", number(routes.length)],
    ["Points served", day ? number(stopsOfKind(stops, "collect").length) : alarming(served)],
    day && plan.unserved.length && ["Not served on any day", alarming(number(plan.unserved.length))],
    !day && plan.crewKept !== undefined && ["Keep their crew", percent(plan.crewKept)],
    unloadings && ["Unloadings", number(unloadings)],
    compactions && ["Compactions", number(compactions)],
    plan.washing && ["Refills", number(stopsOfKind(stops, "refill").length)],
    plan.washing && ["Not washed", number(stops.filter((stop) => stop.unwashed).length)],
  ]);
}

function truckList(routes) {
  if (!routes.length) {
    return note("No truck goes out.");
  }
  const x = dayScale(routes);
  const facts = (route) => [
    counted(stopsOfKind(route.stops, "collect").length, "point"),
    counted(route.trips, "trip"),
    plan.distanceUnit ? distance(route.distance) : `distance ${number(route.distance)}`,
    routeState(route),
    route.overtime > 0 && `overtime ${duration(route.overtime)}`,
  ].filter(Boolean).join(" · ");
  const row = (route) => html("a", { class: "truck", href: linkTo(route) },
    html("div", { class: "caption" },
      html("span", {}, swatch(route.colour), html("b", {}, route.name),
        faultsOf(route).length && html("span", { class: "alarm" }, ` ${counted(faultsOf(route).length, "fault")}`)),
      html("span", { class: "reading" }, facts(route))),
    timeline(route.stops, x));
  return [
    note("Choose a truck to see its trips, loads and stops."),
    html("div", { class: "trucks" }, routes.map(row), timeAxis(x)),
    timelineKey(routes.flatMap((route) => route.stops)),
  ];
}

/** For a day, or for the whole plan. */
function evennessSection({ evenness }) {
  return evenness && section("evenness", "Even days and separate areas",
    html("dl", { class: "figures" }, figures([
      ["Shortest route", duration(evenness.shortest)],
      ["Longest route", duration(evenness.longest)],
      ["Spread", duration(evenness.spread)],
      evenness.overlap !== undefined && ["Overlap", percent(evenness.overlap)],
    ])),
    note("The spread is the widest gap between two routes of one day.",
      evenness.overlap !== undefined && " The overlap is the share of points inside the outline of another route of the same day."));
}

function costTable() {
  const share = (part) => (100 * part.cost) / plan.cost;
  return table([
    { title: "Part", cell: (part) => part.name },
    { title: "", kind: "share", cell: (part) => html("div", { style: `width:${share(part)}%` }) },
    { title: "Share", kind: "number", cell: (part) => `${share(part).toFixed(1)}%` },
    { title: "Cost", kind: "number", cell: (part) => money(part.cost) },
  ], partsOf(plan.costParts));
}

const costsApartNote = () => costsApart().length && note("Apart from this running cost, the search also weighs ",
  costsApart().map(({ name, cost }) => `${name.toLowerCase()} at ${money(cost)}`).join(" and "), ". No saving is counted in them.");

function overviewPanel(selection, map) {
  const { day } = selection;
  const whole = !plan.weekly || !day;
  const stopovers = plan.facilities.filter((place) => place.kind !== "depot");
  return html("div", {},
    plan.notices.map((text) => html("p", { class: "notice" }, text)),
    html("section", { id: "summary" }, html("dl", { class: "figures" }, totals(day))),
    faultLists().map((list) => faultSection(list, map)),
    (whole || day.name === plan.asOfDay) && slipsSection(),
    leftOutLists().map((list) => leftOutSection(list, map)),
    whole && plan.today && todaySection(map),
    day ? section("trucks", day.name ? `Trucks on ${day.name}` : "Trucks", truckList(day.routes)) : weekSection(),
    remarkSections(selection, map),
    evennessSection(day ?? plan),
    whole && [
      plan.cost > 0 && section("cost", "Cost by part", costTable(), costsApartNote()),
      plan.convergence.length && section("convergence", "Progress of the search", convergenceChart()),
      section("fleet", "Fleet", plan.vehicleTypes.map(vehicleTypeCard)),
      plan.locks.length && section("locks", counted(plan.locks.length, "lock"), folded(plan.locks.length, () => lockTable(map))),
      stopovers.length && section("facilities", "Sites and stations", facilityTable(stopovers, map)),
    ],
    unwashedSection(selection, map));
}
