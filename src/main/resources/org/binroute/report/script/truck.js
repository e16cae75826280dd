// The panel of one truck.

function tripChoice({ route, trip: chosen }) {
  const chip = (trip, ...content) =>
    html("a", { class: "chip", href: linkTo(route, trip), "aria-current": trip === chosen }, content);
  const trips = Array.from({ length: route.trips }, (_, index) => index + 1);
  return html("nav", { class: "chips", "aria-label": "Trips" },
    chip(undefined, "All trips"),
    trips.map((trip) => chip(trip, swatch(tripColour(trip)), `Trip ${trip}`)));
}

function truckPanel(selection, map) {
  const { route, stops } = selection;
  return html("div", { id: "truck" },
    html("section", {},
      html("div", { class: "caption" }, html("h2", {}, route.name), html("a", { href: linkTo() }, "← All trucks")),
      note(`${routeOrigin(route)}. Costs ${money(route.cost)}.`),
      routeFigures(route),
      route.trips > 1 && tripChoice(selection)),
    section("day", "Timeline and loads", timelineKey(stops), dayChart(selection, map)),
    section("stops", "Stops", stopTable(route, stops, { onClick: (stop) => map.reveal(stop.place) })));
}
