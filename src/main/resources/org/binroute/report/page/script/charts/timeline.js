// A truck's day as a bar of what it is doing.

const ACTIVITIES = {
  drive: "Driving", collect: "Collecting", unload: "Unloading", refill: "Refilling", wait: "Waiting", break: "Break",
};

/** Spans of {activity, from, to} that cover some stops and the way to each. */
const spansOf = (stops) =>
  stops
    .flatMap((stop) => [
      { activity: "drive", from: stop.setOff, to: stop.arrival },
      { activity: "wait", from: stop.arrival, to: stop.start },
      { activity: stop.kind, from: stop.start, to: stop.end },
    ])
    .filter(({ from, to }) => to > from);

const timeSpent = (spans, activity) => sumOf(spans, (span) => (span.activity === activity ? span.to - span.from : 0));

function timeline(stops, x) {
  const spans = spansOf(stops);
  const bars = (activity) => spans
    .filter((span) => span.activity === activity)
    .map(({ from, to }) => `M${x(from)} 0H${x(to)}V100H${x(from)}Z`)
    .join("");
  return plot("timeline", `Timeline, ${period(stops[0].setOff, stops.at(-1).end)}`,
    Object.keys(ACTIVITIES).map((activity) => svg("path", { class: `activity-${activity}`, d: bars(activity) })));
}

/** The colours of the activities that occur, each with the time that it takes in all. */
function timelineKey(stops) {
  const spans = spansOf(stops);
  return html("p", { class: "key" }, Object.entries(ACTIVITIES).map(([activity, name]) => {
    const spent = timeSpent(spans, activity);
    return spent > 0 && html("span", {}, html("span", { class: `swatch activity-${activity}` }), `${name} ${duration(spent)}`);
  }));
}

/** From the first departure of some routes to the last return. */
const dayScale = (routes) => scale(leastOf(routes, (route) => route.departure), mostOf(routes, (route) => route.arrival));
