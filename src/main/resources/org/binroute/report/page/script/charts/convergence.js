// The cost of the best plan over the time of the search.

function convergenceChart() {
  // Serving one more point may cost more, so only plans that serve as many as the last are comparable.
  const last = plan.convergence.at(-1);
  const steps = plan.convergence.filter((step) => step.unserved === last.unserved);
  const [first] = steps;
  if (steps.length < 2) {
    return note(`Found after ${number(last.seconds)} s, and not improved on.`);
  }
  const x = scale(0, last.seconds * 1.03);
  const y = scale(first.cost, last.cost);
  const line = steps.map((step) => `H${x(step.seconds)}V${y(step.cost)}`).join("");
  const gain = number((1 - last.cost / first.cost) * 100);
  return [
    note(`The cost fell by ${gain}%, from ${money(first.cost)} to ${money(last.cost)} after ${number(last.seconds)} s.`),
    html("div", { class: "convergence" },
      html("div", { class: "range" }, html("span", {}, number(first.cost)), html("span", {}, number(last.cost))),
      html("div", {},
        plot("cost", "Cost of the best plan over time",
          gridLines(x, ticks(x)),
          svg("path", { class: "line", d: `M${x(first.seconds)} 0${line}H100` })),
        axis(x, ticks(x), (seconds) => `${number(seconds)} s`))),
  ];
}
