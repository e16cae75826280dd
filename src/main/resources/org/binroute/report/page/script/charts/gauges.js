// What is aboard along a route: each compartment, the weight and the water, over the timeline's axis.

/** Gauges of {name, kind, limit, unit, served(stop), left(stop)}: the level after service, and on leaving. */
function gaugesOf(type) {
  const compartments = plan.wasteTypes.map((name, index) => ({
    name, kind: "load", limit: type.capacity[index], unit: plan.amountUnit,
    served: (stop) => (stop.loaded ?? stop.load)[index],
    left: (stop) => stop.load[index],
  }));
  const simple = (name, kind, limit, unit) =>
    ({ name, kind, limit, unit, served: (stop) => stop[kind], left: (stop) => stop[kind] });
  return [
    ...compartments,
    plan.weighing && simple("Weight", "weight", type.payload, plan.weightUnit),
    plan.washing && simple("Water", "water", type.tank, plan.waterUnit),
  ].filter((gauge) => gauge && gauge.limit !== 0);
}

function gaugeChart(gauge, { route, stops }, x) {
  const peak = mostOf(stops, gauge.served);
  const height = scale(0, gauge.limit ?? peak);
  const y = (level) => 100 - height(level);
  const steps = route.stops.map((stop) => `H${x(stop.start)}V${y(gauge.served(stop))}H${x(stop.end)}V${y(gauge.left(stop))}`);
  const line = `M${x(route.departure)} ${y(gauge.left(route.stops[0]))}${steps.join("")}`;
  const compactions = stops.filter((stop) => gauge.kind === "load" && stop.compact?.includes(gauge.name));
  const reading = html("span", { class: "reading" });
  const level = (value) => [against(value, gauge.limit), gauge.unit].filter(Boolean).join(" ");
  const summary = gauge.kind === "water" ? `lowest ${level(leastOf(stops, gauge.left))}` : `peak ${level(peak)}`;
  const node = html("div", { class: "gauge" },
    html("div", { class: "caption" }, html("b", {}, gauge.name), reading),
    plot(gauge.kind, `${gauge.name}: ${summary}`,
      gridLines(x, timeTicks(x)),
      svg("path", { class: "area", d: `${line}V100H${x(route.departure)}Z` }),
      gauge.limit !== undefined && svg("path", { class: "limit", d: "M0 0H100" }),
      svg("path", { class: "line", d: line }),
      svg("path", { class: "dots", d: compactions.map((stop) => `M${x(stop.end)} ${y(gauge.served(stop))}h0`).join("") })));
  const read = (stop) => reading.replaceChildren(stop ? level(gauge.served(stop)) : summary);
  return { node, read };
}

/** The timeline over the gauges, with a cursor that reads them all at one stop and rings it on the map. */
function dayChart(selection, map) {
  const { route, stops } = selection;
  const x = scale(stops[0].setOff, stops.at(-1).end);
  const charts = gaugesOf(route.type).map((gauge) => gaugeChart(gauge, selection, x));
  const cursor = html("div", { class: "cursor" });
  const readout = html("p", { class: "note readout" });

  function read(stop) {
    cursor.hidden = !stop;
    cursor.style.left = `${stop ? x(stop.start) : 0}%`;
    readout.textContent = stop
      ? [clock(stop.start), stop.place && placeName(stop.place), stop.task].filter(Boolean).join(" · ")
      : `Dashes mark the limit${compactionsIn(stops) ? ", dots a compaction" : ""}. Point at a chart to read a stop.`;
    charts.forEach((chart) => chart.read(stop));
    map.pointAt(stop?.place);
  }

  function follow({ clientX, currentTarget }) {
    const { left, width } = currentTarget.getBoundingClientRect();
    const time = x.from + ((clientX - left) / width) * (x.to - x.from);
    const gap = (stop) => Math.max(stop.start - time, time - stop.end);
    read(stops.reduce((nearest, stop) => (gap(stop) < gap(nearest) ? stop : nearest)));
  }

  read(undefined);
  const pointerleave = ({ pointerType }) => pointerType === "mouse" && read(undefined);
  return [
    html("div", { class: "day", pointermove: follow, pointerdown: follow, pointerleave },
      timeline(stops, x), timeAxis(x), charts.map(({ node }) => node), cursor),
    readout,
  ];
}
