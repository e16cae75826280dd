// One round's stops, which she can pick and put in another order.

const stopId = (point) => `stop:${point.id}`;

/** The last point before an index that is not itself on the move. */
const anchorBefore = (order, index, moving) => order.slice(0, index).findLast((point) => !moving.includes(point));

/** The picked stops go together, if this is one of them. */
async function nudge(route, point, step) {
  const order = pointsOf(route);
  const moving = picked.has(point.id) ? order.filter(({ id }) => picked.has(id)) : [point];
  const passed = order.indexOf(moving.at(step < 0 ? 0 : -1)) + step;
  if (order[passed]) {
    const { text, request } = moveAfter(moving, route, anchorBefore(order, step < 0 ? passed : passed + 1, moving));
    await takeEdit(`Moved ${text}`, request);
  }
}

function onStopKey(event, route, point) {
  const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
  const order = pointsOf(route);
  const next = step && order[order.indexOf(point) + step];
  if (step || event.key === " " || event.key === "Enter") {
    event.preventDefault();
    if (!step) {
      togglePicked(point);
    } else if (event.altKey) {
      // Keys that are pressed before the last move is drawn count from where that move ends.
      act(() => nudge(currentSelection().route, plan.points.find(({ id }) => id === point.id), step));
    } else if (next) {
      byId(stopId(next)).focus();
      pickToo(event.shiftKey ? [point, next] : []);
    }
  }
}

function clickStop(event, route, point) {
  const order = pointsOf(route);
  const ends = [order.findIndex(({ id }) => picked.has(id)), order.indexOf(point)];
  if (event.shiftKey && ends[0] >= 0) {
    pickToo(order.slice(Math.min(...ends), Math.max(...ends) + 1));
  } else {
    togglePicked(point);
  }
}

function stopTaker(route, point) {
  return (points, { clientY }) => {
    const order = pointsOf(route);
    const box = byId(stopId(point)).getBoundingClientRect();
    const isBelow = clientY > box.top + box.height / 2;
    const after = anchorBefore(order, order.indexOf(point) + isBelow, points);
    const move = moveNear(points, route, after);
    return { ...move, side: move.request.action === "move" ? "on" : isBelow ? "below" : "above" };
  };
}

function stopLine(stop, isFirst) {
  const { route, place } = stop;
  const content = [
    html("span", { class: "grip", "aria-hidden": true }, stop.number && !stop.past && "⠿"),
    html("span", { class: "position" }, stop.number && String(stop.number)),
    html("span", { class: "time" }, clock(stop.start)),
    html("span", { class: "what" }, stop.number ? place.name ?? place.id : [stop.task, place && ` · ${place.name ?? place.id}`],
      stop.faults?.map((text) => html("small", { class: "alarm" }, text))),
    stop.number && place.locks?.length && html("span", { role: "img", "aria-label": "locked", title: place.locks.join("\n") }, symbolSample("locked")),
  ];
  if (stop.kind !== "collect") {
    return html("li", { class: `stop-${stop.kind}`, role: "option", "aria-disabled": true }, content);
  }
  return taking(html("li", {
    id: stopId(place),
    class: stop.past && "past",
    role: "option",
    tabindex: isFirst ? 0 : -1,
    "data-point": place.id,
    focus: () => map.pointAt(place),
    blur: () => map.pointAt(undefined),
    keydown: (event) => canPick() && onStopKey(event, route, place),
    pointerdown: (event) => canPick() && !event.button && dragPoint(event, place, () => clickStop(event, route, place)),
  }, content), stopTaker(route, place));
}

function roundSection({ route }) {
  const points = pointsOf(route);
  const roundButton = (action, text, label) => button(`${action}-round`, text, () => edit(`${label} ${route.title}`, editOf(action, points)));
  return html("section", { id: "round" },
    html("div", { class: "caption" }, html("h2", {}, route.title), html("a", { href: linkToDay(route.day) }, "← All crews")),
    row(roundButton("keep", "Keep as it is", "Kept the round of"),
      points.some((point) => point.locks?.length) && roundButton("unlock", "Unlock all", "Unlocked the round of"),
      html("span", { class: "note" }, "Drag a stop, or press Alt with ↑ or ↓.")),
    html("ul", { id: "stop-list", class: "scrolls", role: "listbox", "aria-multiselectable": true, "aria-label": `Stops of ${route.title}` },
      route.stops.map((stop) => stopLine(stop, stop.place === points[0]))));
}
