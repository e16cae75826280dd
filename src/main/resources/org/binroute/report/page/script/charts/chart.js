// What all charts share. A plot is a 100 × 100 SVG that CSS stretches, with its labels in HTML so that they do not.

/** Maps [from, to] onto [0, 100]. */
function scale(from, to) {
  const width = to - from || 1;
  return Object.assign((value) => +(((value - from) / width) * 100).toFixed(3), { from, to });
}

const plot = (kind, description, ...shapes) =>
  svg("svg", { class: `plot ${kind}`, viewBox: "0 0 100 100", preserveAspectRatio: "none", role: "img",
    "aria-label": description }, shapes);

/** The least of 1, 2, 5, 10, 20 and so on that reaches a value. */
function roundStep(least) {
  const power = 10 ** Math.floor(Math.log10(least));
  return power * [1, 2, 5, 10].find((factor) => power * factor >= least * (1 - 1e-9));
}

/** At most six round values along a scale. */
function ticks(along, stepFor = roundStep) {
  if (!(along.to > along.from)) {
    return [along.from];
  }
  const step = stepFor((along.to - along.from) / 6);
  const first = Math.ceil(along.from / step);
  return Array.from({ length: Math.floor(along.to / step) - first + 1 }, (_, index) => (first + index) * step || 0);
}

function clockStep(least) {
  const minute = 60 / plan.secondsPerUnit;
  const minutes = [1, 2, 5, 10, 15, 30, 60, 120, 180, 360].find((step) => step * minute >= least);
  return minute * (minutes ?? 60 * roundStep(least / minute / 60));
}

const timeTicks = (x) => ticks(x, plan.secondsPerUnit ? clockStep : roundStep);

const gridLines = (x, values) => svg("path", { class: "grid", d: values.map((value) => `M${x(value)} 0V100`).join("") });

function axis(x, values, format) {
  // A label is centred on its value, unless it would then stick out of the plot.
  const style = (at) => `left:${at}%;transform:translateX(-${at < 3 || at > 97 ? at : 50}%)`;
  return html("div", { class: "axis" }, values.map((value) => html("span", { style: style(x(value)) }, format(value))));
}

const timeAxis = (x) => axis(x, timeTicks(x), clock);
