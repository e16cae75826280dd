// The panel of one truck.

function tripChoice({ route, trip: chosen }) {
  const chip = (trip, ...content) =>
    html("a", { class: "chip", href: linkTo(route, trip), "aria-current": trip === chosen }, content);
  const trips = Array.from({ length: route.trips }, (_, index) => index + 1);
  return html("nav", { class: "chips", "aria-label": "Trips" },
    chip(undefined, "All trips"),
    trips.map((trip) => chip(trip, swatch(tripColour(trip)), `Trip ${trip}`)));
}

/** Marks the row and moves only the map, so that the reader keeps their place in the list. */
function chooseStop(stop, row, map) {
  byId("stops").querySelector("[aria-current]")?.removeAttribute("aria-current");
  row.setAttribute("aria-current", true);
  // On a phone a card would cover the whole map, and the row says as much.
  if (isStacked() || !stop.place?.at) {
    map.goTo(stop.place);
  } else {
    map.reveal(stop.place);
  }
}

function stepThroughStops(event) {
  const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
  const names = [...event.currentTarget.querySelectorAll("button.name")];
  const next = step && names.includes(event.target) && names[names.indexOf(event.target) + step];
  if (next) {
    event.preventDefault();
    next.focus();
    next.click();
  }
}

function truckPanel(selection, map) {
  const { day, route, trip, stops } = selection;
  const listOf = (some) => stopList(route, some, (stop, row) => chooseStop(stop, row, map));
  const ahead = stopsAhead(selection);
  const done = stops.slice(0, stops.length - ahead.length);
  return html("div", { id: "truck" },
    html("section", {},
      html("div", { class: "caption" },
        html("h2", {}, route.title, trip && `, trip ${trip}`),
        html("a", { href: linkToDay(day) }, "← All trucks")),
      note(`${routeOrigin(route)}.`, !trip && ` Costs ${money(route.cost)}.`),
      routeFigures(selection),
      faultWarning(route),
      slipOf(route),
      route.trips > 1 && tripChoice(selection)),
    // On a phone the stops matter most, so the charts start folded.
    html("section", { id: "day" },
      html("details", isStacked() ? {} : { open: "" },
        html("summary", {}, "Timeline and loads"), timelineKey(stops), dayChart(selection, map))),
    html("section", { id: "stops", "aria-label": "Stops", keydown: stepThroughStops }, usualNote(route),
      done.length && html("details", { id: "done" }, html("summary", {}, `Done by ${clock(plan.asOf)}`), listOf(done)),
      listOf(ahead)));
}
