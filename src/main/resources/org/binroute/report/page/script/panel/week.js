// The days of a week side by side.

const hoursOut = (routes) => sumOf(routes, (route) => route.arrival - route.departure);

function weekTable() {
  const whenWorking = (cell) => (day) => (day.routes.length ? cell(day) : "–");
  const column = (title, cell) => ({ title, kind: "number", cell: whenWorking(cell) });
  return table([
    { title: "Day", kind: "day-name", cell: (day) => [swatch(day.colour), html("a", { href: linkToDay(day) }, day.name)] },
    column("Trucks", (day) => number(day.routes.length)),
    column("Points", (day) => number(stopsOfKind(day.stops, "collect").length)),
    column("Distance", (day) => distance(sumOf(day.routes, (route) => route.distance))),
    column("Time out", (day) => duration(hoursOut(day.routes))),
    column("Cost", (day) => money(day.cost)),
  ], plan.days);
}

/** Every truck of every day as a bar, on one axis. */
function weekTimelines() {
  const x = dayScale(plan.routes);
  const bar = (route) =>
    html("a", { href: linkTo(route), title: route.title, "aria-label": route.title }, timeline(route.stops, x));
  const row = (day) => [html("a", { href: linkToDay(day) }, day.name), html("div", {}, day.routes.map(bar))];
  return html("div", { class: "week" }, plan.days.filter((day) => day.routes.length).map(row), html("span"), timeAxis(x));
}

const weekSection = () => section("week", "The week",
  note("The map colours each point by its days. Choose a day to see its routes."),
  weekTable(),
  plan.routes.length && [weekTimelines(), timelineKey(plan.stops)],
  html("p", {}, html("a", { href: "#calendar" }, "Collection days for each address")));
