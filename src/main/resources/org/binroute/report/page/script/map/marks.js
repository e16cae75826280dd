// Decides which symbols, stop numbers and arrows a selection puts on the map.

function weekMark(place, byCrew) {
  const colours = place.visits.map(({ route }) => (byCrew ? route : route.day).colour);
  return { place, symbol: "wedges", colour: [...new Set(colours)] };
}

function stopMarks(stop, selection) {
  const label = selection.route && String(stop.number);
  const colour = stopColour(stop, selection);
  return [stop.compact ? "compaction" : "point", stop.unwashed && "unwashed"]
    .filter(Boolean)
    .map((symbol) => ({ place: stop.place, symbol, colour, label, past: stop.past, stand: stop.stand }));
}

function marksOf(place, selection, chosen) {
  const stops = place.visits.filter((visit) => chosen.has(visit));
  if (!place.visits.length) {
    return [{ place, symbol: selection.unplanned ? "point" : place.skipped ? "skipped" : "unserved", colour: GREY }];
  }
  if (!stops.length) {
    return [{ place, symbol: "other" }];
  }
  return [
    ...(selection.day ? stopMarks(stops[0], selection) : [weekMark(place, selection.byCrew)]),
    ...(place.locks?.length ? [{ place, symbol: "locked" }] : []),
    ...(stops.some((stop) => stop.faults?.length) ? [{ place, symbol: "fault" }] : []),
  ];
}

/** Marks of {place, symbol, colour, label, past, stand}, in drawing order, so that the rare ones lie on top. */
function marksFor(selection) {
  const chosen = new Set(selection.stops);
  const order = Object.keys(SYMBOLS);
  return plan.points
    .filter((point) => point.at)
    .flatMap((place) => marksOf(place, selection, chosen))
    .sort((a, b) => order.indexOf(a.symbol) - order.indexOf(b.symbol));
}

/** One arrow of {from, to, colour} for each leg of a chosen truck, on the leg's longest straight piece. */
function arrowsFor(selection) {
  const length = ({ from, to }) => Math.hypot(to[0] - from[0], to[1] - from[1]);
  return (selection.route ? selection.stops : [])
    .filter((stop) => stop.leg)
    .map((stop) => stop.leg
      .slice(1)
      .map((to, index) => ({ from: stop.leg[index], to, colour: stopColour(stop, selection) }))
      .reduce((longest, piece) => (length(piece) > length(longest) ? piece : longest)));
}

/** Leaves out each item whose label would cover an earlier one's. */
function withRoomForLabels(items, pixelOf) {
  const taken = [];
  return items.filter((item) => {
    const pixel = pixelOf(item);
    const free = !taken.some((other) => Math.abs(other.x - pixel.x) < 22 && Math.abs(other.y - pixel.y) < 14);
    return free && taken.push(pixel);
  });
}
