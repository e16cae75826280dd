// What is chosen lives in the address, so that Back works and a link can open one day or one truck.

function linkTo(route, trip, day = route?.day) {
  const parts = Object.entries({ day: day?.name, truck: route?.number, trip }).filter(([, value]) => value);
  return `#${new URLSearchParams(parts).toString() || "all"}`;
}

const linkToDay = (day) => linkTo(undefined, undefined, day);

/** The chosen day, route and trip, each undefined for "all", and the routes and stops that they cover. */
function currentSelection() {
  const address = new URLSearchParams(location.hash.slice(1));
  const day = plan.weekly ? plan.days.find(({ name }) => name === address.get("day")) : plan.days[0];
  const route = day?.routes[address.get("truck") - 1];
  const trip = route?.stops.find((stop) => stop.trip === Number(address.get("trip")))?.trip;
  const routes = route ? [route] : (day ?? plan).routes;
  const stops = (route ?? day ?? plan).stops.filter((stop) => !trip || stop.trip === trip);
  return { day, route, trip, routes, stops, calendar: plan.weekly && address.has("calendar") };
}

const tripColour = (trip) => colourOf(trip - 1);

/** Colours tell trucks apart, or trips once a truck is chosen. */
const stopColour = (stop, selection) => (selection.route ? tripColour(stop.trip) : stop.route.colour);
