// The chosen truck and trip live in the address, so that Back works and a link can open one truck.

const linkTo = (route, trip) => (route ? `#truck=${route.number}${trip ? `&trip=${trip}` : ""}` : "#all");

function select(route) {
  location.hash = linkTo(route);
}

/** The chosen route and trip, each undefined for "all", and the stops that they cover. */
function currentSelection() {
  const address = new URLSearchParams(location.hash.slice(1));
  const route = plan.routes[address.get("truck") - 1];
  const trip = route?.stops.find((stop) => stop.trip === Number(address.get("trip")))?.trip;
  const stops = (route ?? plan).stops.filter((stop) => !trip || stop.trip === trip);
  return { route, trip, stops };
}

const tripColour = (trip) => colourOf(trip - 1);

/** Colours tell trucks apart, or trips once a truck is chosen. */
const stopColour = (stop, selection) => (selection.route ? tripColour(stop.trip) : stop.route.colour);
