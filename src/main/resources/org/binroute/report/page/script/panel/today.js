// The plan beside the rounds that are driven today.

function change({ today, planned }, format) {
  const size = format(Math.abs(planned - today));
  if (size === format(0)) {
    return "none";
  }
  const share = today > 0 ? ` (${percent(Math.abs(planned / today - 1))})` : "";
  return `${planned < today ? "−" : "+"}${size}${share}`;
}

const earlierName = () => (plan.asOf === undefined ? "Today" : "Before");

const decimalsOf = (digits) =>
  new Intl.NumberFormat("en", { minimumFractionDigits: digits, maximumFractionDigits: digits }).format;

const todayTable = (title, compared) => table([
  { title, cell: (figure) => figure.name },
  { title: earlierName(), kind: "number", cell: (figure) => decimalsOf(figure.decimals)(figure.today) },
  { title: "This plan", kind: "number", cell: (figure) => decimalsOf(figure.decimals)(figure.planned) },
  !plan.today.whyNoSaving && { title: "Change", kind: "number change", cell: (figure) => change(figure, decimalsOf(figure.decimals)) },
], compared);

const moveTable = (map) => table([
  { title: "Point", kind: "place", cell: (move) => placeButton(move.place, map) },
  { title: "Change", cell: (move) => move.change },
  { title: earlierName(), cell: (move) => move.from },
  { title: "This plan", cell: (move) => move.to },
], plan.today.moves);

/** Without a map this is for paper, where no list is folded. */
function todayContent(map) {
  const { faults, moves, summary, whyNoSaving } = plan.today;
  const list = map ? folded : (count, build) => build();
  return [
    whyNoSaving && html("p", { class: "alarm" }, whyNoSaving),
    todayTable("", plan.today.figures),
    plan.today.yearly.length && todayTable("In a year", plan.today.yearly),
    faults.length && html("div", { id: "today-faults" },
      html("p", { class: "alarm" }, `${plan.asOf === undefined ? "Today's rounds break" : "The plan before breaks"} these rules: ${plan.today.brokenRules.join(", ")}.`),
      list(faults.length, () => html("ul", {}, faults.map((fault) => html("li", {}, fault))))),
    html("div", { id: "moves" }, html("p", {}, summary), moves.length && list(moves.length, () => moveTable(map))),
  ];
}

function todaySection(map) {
  const title = plan.asOf === undefined ? "Beside today's rounds" : "Beside the plan before";
  return printableSection("today", title, () => paperList(title, todayContent()), todayContent(map));
}
