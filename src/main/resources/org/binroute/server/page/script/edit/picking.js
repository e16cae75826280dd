// The points that she has picked, and what she can do with them.

/** Ids, since each edit brings new objects. */
let picked = new Set();
/** The best places for the one picked point, as {step, point, list}. */
let suggested;

const canPick = () => Boolean(tab.pickedActions && shown.plan) && !work.job;

const pickedPoints = () => (picked.size ? plan.points.filter(({ id }) => picked.has(id)) : []);

const idsOf = (points) => points.map(({ id }) => id);

const pointsOf = (route) => stopsOfKind(route.stops, "collect").map(({ place }) => place);

const namesOf = (points) => (points.length === 1 ? points[0].name ?? points[0].id : counted(points.length, "point"));

function pick(points) {
  picked = new Set(idsOf(points));
  renderPicked();
}

const pickToo = (points) => pick([...pickedPoints(), ...points]);

const togglePicked = (point) => (picked.has(point.id) ? pick(pickedPoints().filter((each) => each !== point)) : pickToo([point]));

function pickFound(point) {
  map.goTo(point);
  map.pointAt(undefined);
  pickToo([point]);
}

/** With a day chosen, only that day's points can be picked, and those that have no day. */
const isPickable = (point, { day }) => !day || !point.visits.length || point.visits.some(({ route }) => route.day === day);

/** With a day chosen, an edit is of that day's visits. */
const editOf = (action, points, more) => ({ action, points: idsOf(points), on: currentSelection().day?.name, ...more });

const crewName = ({ vehicleType, truck }) =>
  plan.vehicleTypes.find(({ id }) => id === vehicleType).names?.[truck - 1] ?? `${vehicleType} ${truck}`;

const destinationName = ({ crew, day }) => [crew && crewName(crew), day].filter(Boolean).join(" on ");

let locksWhatMoves = true;

// A move is a {text, request}. Its destination has a `crew`, the name of a `day`, or both.

const moveOnto = (points, destination) => ({
  text: `${namesOf(points)} to ${destinationName(destination)}`,
  request: editOf("move", points, { ...destination.crew, day: destination.day, lock: locksWhatMoves }),
});

/** Within their route: after another of its points, or first. */
const moveAfter = (points, route, after) => ({
  text: `${namesOf(points)} ${after ? `after ${namesOf([after])}` : "to the start"}`,
  request: editOf("reorder", points, { on: route.day.name, after: after?.id, lock: locksWhatMoves }),
});

/** Points that are dropped at a stop come after it if they are on its route, and otherwise join that route. */
const moveNear = (points, route, after) =>
  points.every(({ visits }) => visits.some((visit) => visit.route === route))
    ? moveAfter(points, route, after)
    : moveOnto(points, { crew: crewOf(route), day: route.day.name });

function makeMove({ text, request }) {
  if (request.action === "move" && picked.size) {
    pick([]);
  }
  return edit(`Moved ${text}`, request);
}

function moveForm(points) {
  const crews = allCrews();
  const days = plan.days.filter((day) => plan.weekly && crews.some((crew) => worksOn(crew, day)));
  const crewList = choice({ id: "move-crew", "aria-label": "Crew" }, [[days.length ? "Same crew" : "Crew…", ""], ...crews.map((crew, index) => [crewName(crew), index])]);
  const dayList = choice({ id: "move-day", "aria-label": "Day" }, [["Same day", ""], ...days.map(({ name }) => [name, name])]);
  const move = () => (crewList.value || dayList.value
    ? makeMove(moveOnto(points, { crew: crews[crewList.value], day: dayList.value || undefined }))
    : complain("Choose where they go."));
  return form({ class: "controls" }, move, "Move to", crewList, days.length && dayList, html("button", { id: "move", class: "main" }, "Move"));
}

function suggestPlaces(point) {
  return act(async () => {
    const { step } = work;
    const { suggestions } = await ask("POST", `${problemPath(step.problem)}/suggest`, { plan: step.plan, changes: step.changes, point: point.id, count: 3 });
    suggested = { step, point: point.id, list: suggestions.map((each) => ({ ...each, plan: decisionsOf(each.plan) })) };
    renderPicked();
    byId("suggestion-0")?.focus();
  });
}

function suggestionList(point) {
  function option({ positions, addedCost, addedFaults, plan: file }, index) {
    const where = positions.map(({ route, after }) => {
      const { vehicleType, truck, day } = file.routes[route - 1];
      const neighbour = plan.points.find(({ id }) => id === after);
      return `${destinationName({ crew: { vehicleType, truck }, day })}, ${neighbour ? `after ${namesOf([neighbour])}` : "first"}`;
    }).join("; ");
    const take = () => act(() =>
      takeEdit(`Gave ${namesOf([point])} to ${where}`, { action: locksWhatMoves ? "lock" : "price", points: [point.id] }, { ...work.step, plan: file }));
    return button(`suggestion-${index}`, [where, html("small", {}, `Cost ${signed(addedCost, money)}`,
      addedFaults > 0 && html("span", { class: "alarm" }, `, breaks ${counted(addedFaults, "rule")}`))], take, { class: "suggestion" });
  }
  return suggested?.step === shown && suggested.point === point.id && (suggested.list.length ? suggested.list.map(option) : note("No truck can take it."));
}

function editingActions(points) {
  const [first] = points;
  const isServed = points.some(({ visits }) => visits.length);
  const lockButton = (action, text, label, title) =>
    button(action, text, () => edit(`${label} ${namesOf(points)}`, editOf(action, points)), { title });
  return [
    moveForm(points),
    row(
      isServed && lockButton("lock", "Lock", "Locked", "The solver keeps them with this crew, on this day"),
      isServed && points.length > 1 && lockButton("lock-order", "Lock their order", "Locked the order of", "The solver also keeps them in this order"),
      points.some((point) => point.locks?.length) && lockButton("unlock", "Unlock", "Unlocked"),
      points.length === 1 && button("suggest", "Best places", () => suggestPlaces(first))),
    points.length === 1 && suggestionList(first),
  ];
}

/** Lists without a street column have the street in each name, beside a house number. */
const streetOf = (point) => point.street ?? wordsOf(point.name ?? "").filter((word) => !/\d/.test(word)).join(" ");

function pickedSummary(points, selection) {
  const [first] = points;
  const street = points.length === 1 && streetOf(first);
  const neighbours = street ? plan.points.filter((point) => streetOf(point) === street && isPickable(point, selection)) : [];
  const rounds = new Set(points.flatMap(({ visits }) => visits.map(({ route }) => route)).filter(({ day }) => day === (selection.day ?? day)));
  return html("p", { class: "note" },
    points.length === 1 ? visitSummary(first) : [...rounds].map(({ title }) => title).join(", "),
    points.length === 1 && [" · ", linkButton(() => openCardDialog(first), "Details")],
    neighbours.length > 1 && [" · ", linkButton(() => pick(neighbours), `Pick all ${number(neighbours.length)} in its street`)]);
}

function renderPicked() {
  const points = canPick() ? pickedPoints() : [];
  rebuild(byId("picked"), points.length && [
    html("div", { class: "caption" },
      html("h2", {}, points.length === 1 ? placeName(points[0]) : `${number(points.length)} points picked`),
      linkButton(() => pick([]), "Clear")),
    pickedSummary(points, currentSelection()),
    tab.pickedActions(points),
  ]);
  byId("picked").hidden = !points.length;
  document.querySelectorAll("[data-point]").forEach((line) => line.setAttribute("aria-selected", picked.has(line.dataset.point)));
  map.drawPicked?.();
}
