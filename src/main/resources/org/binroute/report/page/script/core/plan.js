// The plan that PageData.java wrote, with indices turned into references. Positions are [north, east].
// A problem without days has one day, which has no name.

const PALETTE = ["#1f6fc4", "#e07b00", "#2a9147", "#8a4fc7", "#00969e", "#c9408f",
  "#8a5a2b", "#7f8c00", "#28387e", "#c19a00", "#0b5d46", "#7a1f5c"];

// Steps of the golden angle keep neighbouring numbers apart once the palette runs out.
const colourOf = (index) => PALETTE[index] ?? `hsl(${Math.round(index * 137.5) % 360} 62% ${34 + (index % 3) * 7}%)`;

const sumOf = (items, value) => items.reduce((sum, item) => sum + value(item), 0);

const leastOf = (items, value) => items.reduce((least, item) => Math.min(least, value(item)), Infinity);

const mostOf = (items, value) => items.reduce((most, item) => Math.max(most, value(item)), -Infinity);

function linkRoute(data, route) {
  route.day = data.days[route.day ?? 0];
  route.day.routes.push(route);
  route.colour = colourOf(route.crew);
  route.type = data.vehicleTypes[route.type];
  route.departure = route.stops[0].end;
  route.arrival = route.stops.at(-1).end;
  route.trips = route.stops.at(-1).trip;
  let previous = null;
  for (const [position, stop] of route.stops.entries()) {
    stop.route = route;
    stop.past = position < route.past;
    stop.done = position < route.done;
    stop.setOff = route.stops[position - 1]?.end ?? stop.arrival;
    stop.place = data.places[stop.place];
    stop.place?.visits.push(stop);
    if (stop.place?.at) {
      stop.leg = previous && (stop.path ?? [previous.place.at, stop.place.at]);
      stop.collecting = previous?.kind === "collect" && stop.kind === "collect";
      previous = stop;
    }
  }
}

/** The plan that is shown. The planner's page loads another after each edit. */
let plan;

function loadPlan(data) {
  data.places.forEach((place) => (place.visits = []));
  data.vehicleTypes.forEach((type) => (type.depot = data.places[type.depot]));
  for (const lock of data.locks) {
    lock.points = lock.points.map((index) => data.places[index]);
    lock.points.forEach((place) => (place.locks ??= []).push(lock.text));
  }
  data.days.forEach((day, index) => Object.assign(day, { routes: [], colour: colourOf(index) }));
  data.routes.forEach((route) => linkRoute(data, route));
  data.days.forEach((day) => (day.stops = day.routes.flatMap((route) => route.stops)));
  data.today?.moves.forEach((move) => ((move.place = data.places[move.place]).move = move));
  for (const fault of [...data.faults, ...data.broken]) {
    fault.place = data.places[fault.place];
    fault.route = data.routes.find(({ index }) => index === fault.route);
  }
  data.stops = data.routes.flatMap((route) => route.stops);
  data.points = data.places.filter((place) => place.kind === "point");
  data.facilities = data.places.filter((place) => place.kind !== "point");
  data.unserved = data.points.filter((point) => point.unserved && !point.skipped);
  data.skipped = data.points.filter((point) => point.skipped);
  data.mixedFleet = data.vehicleTypes.length > 1;
  plan = data;
}

const stopsOfKind = (stops, kind) => stops.filter((stop) => stop.kind === kind);

const compactionsIn = (stops) => sumOf(stops, (stop) => stop.compact?.length ?? 0);
