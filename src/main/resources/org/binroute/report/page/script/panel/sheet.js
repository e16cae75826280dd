// A driver's list of stops, the same on screen and on paper.

const TURN_SIGNS = { LEFT: "←", RIGHT: "→", BEAR_LEFT: "↖", BEAR_RIGHT: "↗", STRAIGHT: "↑", ROUNDABOUT: "○" };

const faultLine = (text) => html("span", { class: "fault" }, text);

const isNoticeable = (time) => time * (plan.secondsPerUnit ?? 60) >= 30;

/** The value that more than half of the items have, if any. */
function usualOf(items, valueOf) {
  const counts = new Map();
  items.map(valueOf).forEach((value) => counts.set(value, (counts.get(value) ?? 0) + 1));
  return [...counts].find(([, count]) => count > Math.max(1, items.length / 2))?.[0];
}

/** The bins, or else the kinds of waste. Amounts are estimates, which a crew has no use for. */
const liftAt = ({ place, waste }) =>
  place.bins?.replaceAll(" × ", "\u00a0×\u00a0") ?? (waste.length > 1 ? plan.wasteTypes.filter((type, index) => waste[index]).join(", ") : "");

function usualWork(route) {
  const points = stopsOfKind(route.stops, "collect");
  return { lift: usualOf(points, liftAt), side: usualOf(points, (stop) => stop.side) };
}

/** Said once, so that a stop need only say what differs. */
function usualNote(route) {
  const { lift, side } = usualWork(route);
  const washing = plan.washing && (route.washes ? "wash" : "do not wash");
  const parts = [lift && `lift ${lift}`, side && sideWords(side), washing].filter(Boolean);
  return parts.length && html("p", { class: "usual" }, html("b", {}, "Unless a stop says otherwise: "), `${parts.join("; ")}.`);
}

/** All that differs from the usual, as [style, text]. */
function particulars(stop, usual) {
  const { kind, place, side } = stop;
  const collects = kind === "collect";
  const wait = stop.start - stop.arrival;
  return [
    ["task", collects ? stop.unusual : `${stop.task}${kind === "break" ? ` until ${clock(stop.end)}` : ""}`],
    ["detail", collects && liftAt(stop) !== usual.lift && liftAt(stop)],
    ["detail", collects && side !== usual.side && (side ? sideWords(side) : "side not known")],
    ["detail", stop.approach && `Approach ${stop.approach}`],
    ["detail", stop.open && (stop.open === "closed" ? "Closed on this day" : `Open ${stop.open}`)],
    ...[isNoticeable(wait) && `Wait ${duration(wait)} first`, stop.walk, place?.note, ...(stop.broken ?? [])].map((text) => ["remark", text]),
    ...(stop.faults ?? []).map((text) => ["fault", text]),
  ].filter(([, text]) => text);
}

/** Remarks and faults take a line each, and the rest runs on. */
const said = (items, separator = " · ") =>
  items.map(([style, text]) => [["task", "detail"].includes(style) && separator, html("span", { class: style }, text)]);

/** The length and the houses of some streets that are collected whole. */
function stretchOf(places) {
  const [metres, houses] = ["metres", "houses"].map((field) => sumOf(places, (place) => place[field] ?? 0));
  return metres > 0 && `${number(Math.round(metres))}\u00a0m${houses ? `, ${counted(houses, "house")}` : ""}`;
}

const legLength = (length) => (plan.distanceUnit === "km" && length < 1 ? `${Math.round(length * 100) * 10} m` : distance(length));

/** From the line above: the last turn, or else the stop before. */
const gapBefore = (stop) => (stop.path ? stop.gap : stop.distance > 0 && legLength(stop.distance));

const sheetLine = (style, gap, sign, ...content) =>
  html("div", { class: `line ${style}` }, html("span", { class: "gap" }, gap), html("span", { class: "sign" }, sign), html("div", {}, content));

/** A stop within its row. The name is a button where it can be chosen, so that the keyboard reaches it. */
function stopItem(stop, name, onChoose, ...content) {
  const click = onChoose && { click: (event) => onChoose(stop, event.currentTarget) };
  return html("span", { class: `stop stop-${stop.kind}`, ...click },
    !onChoose && stop.number && html("span", { class: "tick" }),
    name && html(onChoose ? "button" : "b", onChoose ? { class: "name", type: "button" } : {}, name),
    onChoose && stop.place?.name && !stop.place.metres && [" ", html("span", { class: "id" }, stop.place.id)],
    content);
}

const timeOf = (stop) => [html("time", {}, clock(stop.start)), " "];

function singleRow(stop, usual, onChoose) {
  const { place, street } = stop;
  const facts = [!place?.name?.includes(street) && street, place && stretchOf([place])].filter(Boolean).join(", ");
  return [timeOf(stop), stopItem(stop, place?.name ?? place?.id, onChoose, facts && ` ${facts}`, said(particulars(stop, usual), place ? " · " : ""))];
}

/**
 * Several stops along one street, with what holds for all of them said once. The blocks of a whole street share its
 * name, so they go by their ids, and paper lists only those with something of their own.
 */
function streetRow(stops, usual, onChoose) {
  const [first] = stops;
  const all = new Map(stops.map((stop) => [stop, particulars(stop, usual)]));
  const isShared = ([, text]) => [...all.values()].every((items) => items.some(([, other]) => other === text));
  const shared = all.get(first).filter(isShared);
  const own = (stop) => all.get(stop).filter(([, text]) => !shared.some(([, other]) => other === text));
  const listed = stops.filter((stop) => onChoose || !stop.place.metres || own(stop).length);
  const further = (stop) => stop !== first && gapBefore(stop) && html("span", { class: "further" }, ` after ${gapBefore(stop)}`);
  const nameOf = ({ place }) => (place.metres ? place.id : place.name ?? place.id);
  const length = stretchOf(stops.map(({ place }) => place));
  return [
    timeOf(first),
    listed.length < stops.length && html("span", { class: "tick" }),
    html("span", { class: "street-name" }, first.street ?? "Unnamed road"),
    length && ` ${length}`,
    said(shared, length ? " · " : " · each: "),
    listed.map((stop) => [" ", stopItem(stop, nameOf(stop), onChoose, further(stop), said(own(stop)))]),
  ];
}

function rowWithItsWay(stops, usual, onChoose) {
  const [first, last] = [stops[0], stops.at(-1)];
  const numbers = first.number && (first === last ? String(first.number) : `${first.number}–${last.number}`);
  const isThere = first.past && !first.done && first.arrival <= plan.asOf;
  const turns = (!isThere && first.turns) || [];
  return [
    onChoose && turns.length && !first.place.metres && sheetLine("way", legLength(first.distance), "", `to ${first.number ? `stop ${first.number}` : "the depot"}`),
    first.detour && sheetLine("detour", "", "!", first.detour),
    turns.map(({ gap, kind, words }) => sheetLine("turn", gap, TURN_SIGNS[kind] ?? "↩", words)),
    sheetLine(`row row-${first.kind}${first === last ? "" : " several"}`, gapBefore(first), numbers,
      first === last ? singleRow(first, usual, onChoose) : streetRow(stops, usual, onChoose)),
  ];
}

/** Cuts a list before each item for which `starts(item, itemBefore)` holds. */
function cutBefore(items, starts) {
  const parts = [];
  items.forEach((item, index) => (index && !starts(item, items[index - 1]) ? parts.at(-1).push(item) : parts.push([item])));
  return parts;
}

const navigationLink = ({ link, label }) =>
  html("a", { class: "navigate", href: link, target: "_blank", rel: "noreferrer" }, `Navigate to ${label}`);

/** A crew's sheet starts at its present stop. */
const stopsAhead = ({ stops }) => stops.filter((stop) => !stop.done);

/** A line for each turn and a row for each street. On screen a stop can be chosen; paper has no `onChoose`. */
function stopList(route, stops, onChoose) {
  const usual = usualWork(route);
  const stage = (some) => html("div", { class: "stage" },
    some[0].navigation && (onChoose ? navigationLink : qrCode)(some[0].navigation),
    cutBefore(some, (stop) => !stop.continues).map((row) => rowWithItsWay(row, usual, onChoose)));
  return cutBefore(stops, (stop) => stop.navigation).map(stage);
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

const routeState = ({ retired, stranded }) => (stranded && "out of service") || (retired && "collects no more");

const routeOrigin = (route) =>
  [`Type ${route.type.id}`, `from ${placeName(route.type.depot)}${route.type.ends ? ` to ${route.type.ends}` : ""}`, routeState(route)]
    .filter(Boolean).join(", ");
