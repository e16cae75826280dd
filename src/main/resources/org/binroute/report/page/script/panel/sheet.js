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

/** What there is to lift. A street's length says more than its amounts. */
const liftAt = ({ place, waste }) => place.bins?.replaceAll(" × ", "\u00a0×\u00a0") ?? (place.metres ? "" : byWasteType(waste));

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

const sideIfUnusual = ({ kind, side }, usual) => kind === "collect" && side !== usual.side && (side ? sideWords(side) : "side not known");

/** All that differs from the usual. `shared` is what the row has said already. */
function particulars(stop, usual, shared = usual) {
  const { kind, place } = stop;
  const collects = kind === "collect";
  const part = (style, text) => text && [place && " · ", html("span", { class: style }, text)];
  const remark = (style, text) => text && html("span", { class: style }, text);
  return [
    part("task", collects ? stop.unusual : `${stop.task}${kind === "break" ? ` until ${clock(stop.end)}` : ""}`),
    part("detail", collects && liftAt(stop) !== usual.lift && liftAt(stop)),
    part("detail", sideIfUnusual(stop, shared)),
    part("detail", stop.approach && `Approach ${stop.approach}`),
    part("detail", stop.open && (stop.open === "closed" ? "Closed on this day" : `Open ${stop.open}`)),
    remark("remark", isNoticeable(stop.start - stop.arrival) && `Wait ${duration(stop.start - stop.arrival)} first`),
    remark("remark", stop.walk),
    remark("remark", place?.note),
    stop.broken?.map((text) => remark("remark", text)),
    stop.faults?.map(faultLine),
  ].flat().filter(Boolean);
}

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
function stopItem(stop, onChoose, ...content) {
  const name = stop.place?.name ?? stop.place?.id;
  const click = onChoose && { click: (event) => onChoose(stop, event.currentTarget) };
  return html("span", { class: `stop stop-${stop.kind}`, ...click },
    !onChoose && stop.number && html("span", { class: "tick" }),
    name && html(onChoose ? "button" : "b", onChoose ? { class: "name", type: "button" } : {}, name),
    onChoose && stop.place?.name && [" ", html("span", { class: "id" }, stop.place.id)],
    content);
}

const timeOf = (stop) => [html("time", {}, clock(stop.start)), " "];

function singleRow(stop, usual, onChoose) {
  const street = !stop.place?.name?.includes(stop.street) && stop.street;
  const facts = [street, stop.place && stretchOf([stop.place])].filter(Boolean).join(", ");
  return [timeOf(stop), stopItem(stop, onChoose, facts && ` ${facts}`, particulars(stop, usual))];
}

/** Several stops along one street. On paper, a piece of a whole street is listed only if there is something to say. */
function streetRow(stops, usual, onChoose) {
  const [first] = stops;
  const shared = stops.every(({ side }) => side === first.side) ? first : usual;
  const facts = [stretchOf(stops.map(({ place }) => place)), shared === first && sideIfUnusual(first, usual)].filter(Boolean);
  const listed = stops.filter((stop) => onChoose || !stop.place.metres || particulars(stop, usual, shared).length);
  const further = (stop) => stop !== first && gapBefore(stop) && html("span", { class: "further" }, ` after ${gapBefore(stop)}`);
  return [
    timeOf(first),
    !onChoose && listed.length < stops.length && html("span", { class: "tick" }),
    html("span", { class: "street-name" }, first.street ?? (first.place.metres && "Unnamed street")),
    facts.length && ` ${facts.join(", ")}`,
    listed.map((stop) => [" ", stopItem(stop, onChoose, further(stop), particulars(stop, usual, shared))]),
  ];
}

function rowWithItsWay(stops, usual, onChoose) {
  const [first, last] = [stops[0], stops.at(-1)];
  const numbers = first.number && (first === last ? String(first.number) : `${first.number}–${last.number}`);
  const isThere = first.past && !first.done && first.arrival <= plan.asOf;
  const turns = (!isThere && first.turns) || [];
  return [
    onChoose && turns.length && sheetLine("way", legLength(first.distance), "", `to ${first.number ? `stop ${first.number}` : "the depot"}`),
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
