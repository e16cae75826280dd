// A driver's list of stops, the same on screen and on paper.

const isNoticeable = (time) => time * (plan.secondsPerUnit ?? 60) >= 30;

const taskCell = (stop) => [
  stop.compact || stop.unwashed ? html("b", {}, stop.task) : stop.task,
  stop.kind === "break" && ` until ${clock(stop.end)}`,
  stop.waste && html("span", { class: "lift" }, stop.place.bins?.replaceAll(" × ", "\u00a0×\u00a0") ?? byWasteType(stop.waste)),
  isNoticeable(stop.start - stop.arrival) && html("small", {}, `Wait ${duration(stop.start - stop.arrival)} first`),
];

/** The name is a button where the row can be chosen, so that the keyboard reaches it. */
function placeCell({ place, street, side, approach }, choosable) {
  return place && [
    html(choosable ? "button" : "b", choosable ? { class: "name", type: "button" } : {}, place.name ?? place.id),
    place.name && [" ", html("span", { class: "id" }, place.id)],
    (street || side) && html("span", { class: "kerbside" }, kerbside(street, side)),
    approach && html("small", {}, `Approach ${approach}`),
    place.open && html("small", {}, `Open ${place.open}`),
    place.note && html("span", { class: "remark" }, place.note),
  ];
}

function legColumn(route) {
  const decimals = route.distance / route.stops.length < 10 ? 2 : 0;
  const cell = (stop) => stop.distance > 0 && stop.distance.toFixed(decimals);
  return { title: plan.distanceUnit ?? "Distance", kind: "number leg", cell };
}

const levelColumn = (gauge) => ({
  title: gauge.unit ? `${gauge.name} (${gauge.unit})` : gauge.name,
  kind: "number level",
  cell: (stop) => number(gauge.left(stop)),
});

const turnList = ({ turns }) => turns && html("span", { class: "turns" }, turns.join(" › "));

const navigationLink = ({ navigation }) =>
  navigation && html("a", { class: "navigate", href: navigation.link, target: "_blank", rel: "noreferrer" },
    `Navigate to ${navigation.label}`);

/** On screen a row can be chosen. Paper has no `onChoose`, and adds the levels on leaving and a box to tick. */
function stopTable(route, stops, onChoose) {
  const onPaper = !onChoose;
  const columns = [
    { title: "Stop", kind: "number", cell: (stop) => stop.number && String(stop.number) },
    { title: "Time", kind: "number", cell: (stop) => clock(stop.start) },
    { title: "Place", kind: "place", cell: (stop) => placeCell(stop, !onPaper) },
    { title: "Task", kind: "task", cell: taskCell },
    legColumn(route),
    ...(onPaper ? gaugesOf(route.type).map(levelColumn) : []),
    onPaper && { title: "Done", kind: "tick", cell: (stop) => stop.number && html("span") },
  ];
  const attributes = (stop) =>
    ({ class: `stop stop-${stop.kind}`, ...(onChoose && { click: (event) => onChoose(stop, event.currentTarget) }) });
  function above(stop) {
    const way = [!onPaper && navigationLink(stop), turnList(stop)].filter(Boolean);
    return way.length > 0 && way;
  }
  return table(columns, stops, { attributes, above });
}

/** The figures of a route, or of one of its trips. Limits hold for the whole route, so a trip shows none. */
function routeFigures({ route, trip, stops }) {
  const limits = trip ? {} : route.type;
  const points = stopsOfKind(stops, "collect");
  const [from, to] = [stops[0].setOff, stops.at(-1).end];
  return html("dl", { class: "figures" }, figures([
    [trip ? `Trip ${trip}` : "Out", period(from, to)],
    limits.shift && ["Shift", limits.shift],
    ["Duration", against(to - from, limits.maxDuration, duration)],
    !trip && route.overtime > 0 && ["Overtime", duration(route.overtime)],
    ["Distance", against(trip ? sumOf(stops, (stop) => stop.distance) : route.distance, limits.maxDistance, distance)],
    ["Points", against(points.length, limits.maxPoints)],
    ["Collected", against(sumOf(points, (stop) => sumOf(stop.waste, Number)), limits.maxDailyLoad, amount)],
  ]));
}

const routeOrigin = ({ type }) =>
  `Type ${type.id}, from ${placeName(type.depot)}${type.ends ? ` to ${type.ends}` : ""}`;
