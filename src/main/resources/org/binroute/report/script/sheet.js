// A driver's list of stops, the same on screen and on paper.

const isNoticeable = (time) => time * (plan.secondsPerUnit ?? 60) >= 30;

const taskCell = (stop) => [
  stop.compact || stop.unwashed ? html("b", {}, stop.task) : stop.task,
  stop.kind === "break" && ` until ${clock(stop.end)}`,
  isNoticeable(stop.start - stop.arrival) && html("small", {}, `Wait ${duration(stop.start - stop.arrival)} first`),
];

const placeCell = ({ place }) => place && [
  html("b", {}, place.name ?? place.id),
  place.name && [" ", html("span", { class: "id" }, place.id)],
  place.open && html("small", {}, `Open ${place.open}`),
];

function legColumn(route) {
  const decimals = route.distance / route.stops.length < 10 ? 2 : 0;
  const cell = (stop) => stop.distance > 0 && stop.distance.toFixed(decimals);
  return { title: plan.distanceUnit ?? "Distance", kind: "number", cell };
}

const levelColumn = (gauge) => ({ title: gauge.name, kind: "number level", cell: (stop) => number(gauge.left(stop)) });

/** Paper adds the levels on leaving each stop, and a box to tick. */
function stopTable(route, stops, { onPaper = false, onClick } = {}) {
  const columns = [
    { title: "Stop", kind: "number", cell: (stop) => stop.number && String(stop.number) },
    { title: "Time", kind: "number", cell: (stop) => clock(stop.start) },
    { title: "Place", kind: "place", cell: placeCell },
    { title: "Task", cell: taskCell },
    legColumn(route),
    ...(onPaper ? gaugesOf(route.type).map(levelColumn) : []),
    onPaper && { title: "Done", kind: "tick", cell: (stop) => stop.number && html("span") },
  ];
  return table(columns, stops, (stop) => ({ class: `stop-${stop.kind}`, ...(onClick && { click: () => onClick(stop) }) }));
}

function routeFigures(route) {
  const { type, stops } = route;
  const collected = sumOf(stopsOfKind(stops, "collect"), ({ place }) => sumOf(place.waste, Number));
  return html("dl", { class: "figures" }, figures([
    ["Out", period(route.departure, route.arrival)],
    type.shift && ["Shift", type.shift],
    ["Duration", against(route.arrival - route.departure, type.maxDuration, duration)],
    ["Distance", distance(route.distance)],
    ["Points", against(route.points, type.maxPoints)],
    ["Collected", against(collected, type.maxDailyLoad)],
  ]));
}

const routeOrigin = ({ type }) => `Type ${type.id}, from ${placeName(type.depot)}`;
