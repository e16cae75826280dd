// What is on the desk: her work, the tab that is open, and the drawing of the present step.

/** Undefined on the home page. */
let work;
let tab;
let map = NO_MAP;
/** The step that `plan` is the drawing of. While a solve runs, that is its best plan so far. */
let shown = {};
/** The locks that hold in that step: hers, or else those of the problem. */
let locks = [];
/** The {cost, hours, unserved} of her present step, if it has rounds. */
let measures;

let queue = Promise.resolve();

/** Tasks run one after another, so that each starts from the step that the last one made. */
function inTurn(task) {
  const done = queue.then(task);
  queue = done.catch(() => {});
  return done;
}

let waiting = 0;

/** Runs a task in its turn, and shows that the page is busy and what went wrong. */
async function act(task) {
  waiting++;
  document.body.ariaBusy = "true";
  await inTurn(task).catch((error) => complain(error.message));
  document.body.ariaBusy = --waiting ? "true" : null;
}

const pickFields = (object, names) => Object.fromEntries(names.filter((name) => name in object).map((name) => [name, object[name]]));

/** A plan file without the figures that follow from it, and with each route's truck stated. */
function decisionsOf(file) {
  const routes = [];
  for (const route of file.routes) {
    const previous = routes.findLast(({ vehicleType, day }) => vehicleType === route.vehicleType && day === route.day);
    routes.push({
      ...pickFields(route, ["vehicleType", "day", "departure", "retired", "stranded"]),
      truck: route.truck ?? (previous?.truck ?? 0) + 1,
      stops: route.stops.map((stop) => pickFields(stop, ["id", "break", "wash", "compact", "approach", "delay"])),
    });
  }
  return { ...pickFields(file, ["format", "problem", "cost", "asOf", "asOfDay", "unserved"]), routes };
}

/** An answer may leave out the streets, the places, and the stops of each route that is the `same` as an earlier one. */
function fillIn(view, earlier) {
  const indices = new Map(earlier.places.map((place, index) => [place, index]));
  view.streets = earlier.streets;
  view.places ??= earlier.placesAsSent;
  for (const route of view.routes.filter(({ stops }) => !stops)) {
    route.stops = earlier.routes[route.same].stops.map((stop) => ({ ...stop, place: indices.get(stop.place) }));
  }
}

/** An edit's answer names each route that stayed by its index. */
const afterEdit = (rounds, edited) => ({ ...edited, routes: edited.routes.map((route) => (route.stops ? route : rounds.routes[route])) });

/**
 * The report's data for a step as `view`, and its `plan` and `locks`, all after the `edit` if there is one. A `sketch`
 * comes sooner, since it builds on the present drawing and lacks what only the report and paper need.
 */
async function fetchView(step, { edit, sketch = tab === ROUNDS_TAB } = {}) {
  const earlier = sketch && step.problem === shown.problem && plan.routes.length ? plan : undefined;
  const { problem, changes, plan: rounds } = step;
  const request = { plan: rounds, today: tab.beside?.(step), changes, edit, since: earlier?.drawing };
  const answer = await ask("POST", `page-api/problems/${problem}/view`, request);
  if (!answer.view.streets) {
    fillIn(answer.view, earlier);
  }
  // Drawing adds to the places.
  const { places } = answer.view;
  Object.assign(answer.view, { drawing: answer.drawing, placesAsSent: places, places: places.map((place) => ({ ...place })) });
  return { ...answer, plan: answer.plan && afterEdit(rounds, answer.plan) };
}

const crewOf = (route) => ({ vehicleType: route.type.id, truck: route.truck });

const isCrewOf = (route, { vehicleType, truck }) => route.type.id === vehicleType && route.truck === truck;

/** An address names a truck by its place in its day, which an edit may change. */
function keepChosen({ day, route }) {
  const sameDay = plan.days.find(({ name }) => name === day?.name);
  if (route) {
    const sameRoute = sameDay?.routes.find((each) => isCrewOf(each, crewOf(route)));
    history.replaceState(history.state, "", sameRoute ? linkTo(sameRoute) : linkToDay(sameDay));
  }
}

/** Draws a step. The map keeps its view, unless the step has another problem. */
async function showStep(step = work.step, answer) {
  answer ??= step.problem && (await fetchView(step));
  const [before, isNew] = [chosen(), step.problem !== shown.problem];
  shown = step;
  if (answer) {
    loadPlan(answer.view);
    locks = answer.locks;
    keepChosen(before ?? {});
  }
  if (step === work.step) {
    measures = step.plan && measuresOf(plan);
  }
  document.body.classList.toggle("no-map", !answer || plan.space === "none");
  if (isNew) {
    map.remove();
    map = document.body.classList.contains("no-map") ? NO_MAP : new EditingMap();
  }
  render(isNew);
}

const hoursOf = (routes) => sumOf(routes, ({ stops }) => stops.at(-1).end - stops[0].end);

const measuresOf = ({ cost, routes, places }) =>
  ({ cost, hours: hoursOf(routes), unserved: places.filter(({ unserved, skipped }) => unserved && !skipped).length });

const hoursLabel = () => (plan.secondsPerUnit ? "Hours" : "Time");

const signed = (change, format) => (format(Math.abs(change)) === format(0) ? "unchanged" : `${change < 0 ? "−" : "+"}${format(Math.abs(change))}`);

/** How a view differs from a step's measures, and whether it breaks rules. */
function effectOf(view, before) {
  const { cost, hours, unserved } = measuresOf(view);
  const change = () => (cost === before.cost && hours === before.hours
    ? "The cost stays the same."
    : `Cost ${signed(cost - before.cost, money)}, ${hoursLabel().toLowerCase()} ${signed(hours - before.hours, duration)}.`);
  return [
    // What leaves more points out is no saving.
    before && unserved <= before.unserved && change(),
    unserved > (before?.unserved ?? 0) && html("b", { class: "alarm" }, `${counted(unserved, "point")} not served.`),
    view.faults.length && html("span", { class: "alarm" }, html("b", {}, ` ${counted(view.faults.length, "fault")}. `),
      view.faults[0].truck && `${view.faults[0].truck}: `, view.faults[0].text, view.faults.length > 1 && " …"),
  ];
}

/** Draws a step, and says what it did to the cost, the hours and the rules. */
async function showChange(text, step, answer) {
  const before = measures;
  await showStep(step, answer);
  tell(`${text}. `, step.plan && effectOf(plan, before));
}

/** Waits for the next frame. A hidden tab paints none. */
const painted = () => new Promise((resume) => (document.hidden ? resume() : requestAnimationFrame(() => setTimeout(resume))));

/** A step that cannot be drawn is not taken. */
async function takeStep(step, answer) {
  answer ??= step.problem && (await fetchView(step));
  work.add(step);
  unsaved = true;
  await showChange(step.label, step, answer);
  await painted();
  await save();
}

async function walk(steps) {
  const step = work.stepAfter(steps);
  if (step && !work.job) {
    const text = steps < 0 ? `Undone: ${work.step.label}` : `Redone: ${step.label}`;
    const answer = step.problem && (await fetchView(step));
    work.walk(steps);
    await showChange(text, step, answer);
    await save();
  }
}

function requireIdle() {
  if (work?.job) {
    throw new Error("Stop the planning first.");
  }
}

/** The last edit that was asked for, with its `answer`. A drop then finds the answer that its drag has fetched. */
let previewed;

function previewEdit(request, step = work.step) {
  const key = JSON.stringify(request);
  if (previewed?.drawing !== plan || previewed.step !== step || previewed.key !== key) {
    previewed = { drawing: plan, step, key, answer: fetchView(step, { edit: request }) };
    previewed.answer.catch(() => (previewed = undefined));
  }
  return previewed.answer;
}

/** Takes the step that an edit of `Edit.java` makes of another. */
async function takeEdit(label, request, step = work.step) {
  requireIdle();
  const answer = await previewEdit(request, step);
  await takeStep({ ...step, label, plan: answer.plan, changes: { ...step.changes, locks: answer.locks } }, answer);
}

const edit = (label, request) => act(() => takeEdit(label, request));

/** A tab has a `panel(selection)`, and may name the plan of a step that it shows `beside` hers, and what to do as she `leave`s. */
const tabs = () => [BINS_TAB, FLEET_TAB, ROUNDS_TAB, REPORT_TAB, DAY_TAB];

async function openTab(next) {
  const last = tab;
  await last.leave?.();
  tab = next;
  history.replaceState(history.state, "", `?${new URLSearchParams({ work: work.name, tab: tab.id })}${location.hash}`);
  byId("panel").scrollTop = 0;
  await (last.beside || next.beside ? showStep() : render());
}

function plannersTotals({ day }) {
  const { routes } = day ?? plan;
  const [cost, ...others] = totals(day);
  return [cost, figures([
    [hoursLabel(), duration(hoursOf(routes))],
    !plan.faults.length && ["Faults", "none"],
  ]), others];
}

function renderFrame() {
  const tabButton = (each) => button(`tab-${each.id}`, [each.title, html("span", { class: "if-room" }, each.moreTitle)], () => act(() => openTab(each)),
    { "aria-current": each === tab && "step", disabled: !each.isReady(shown) });
  document.title = `${work.title} · binroute`;
  document.body.dataset.tab = tab.id;
  document.body.classList.toggle("unplanned", !shown.plan);
  byId("title").textContent = work.title;
  rebuild(byId("tabs"), tabs().map(tabButton));
  Object.assign(byId("undo"), { disabled: Boolean(work.job) || !work.stepAfter(-1), title: work.step.label ?? "" });
  Object.assign(byId("redo"), { disabled: Boolean(work.job) || !work.stepAfter(1), title: work.stepAfter(1)?.label ?? "" });
}

const chosen = () => shown.problem && { ...currentSelection(), unplanned: !shown.plan };

/** Builds everything from `shown` and `plan`. With `refit`, the map brings what is chosen into view. */
function render(refit) {
  if (!tab.isReady(shown)) {
    tab = tabs().find((each) => each.isReady(shown));
  }
  const hadToolbar = byId("toolbar").checkVisibility();
  renderFrame();
  renderSolving();
  const selection = chosen();
  if (selection) {
    showChoices(selection);
    rebuild(byId("totals"), plannersTotals(selection));
  }
  rebuild(byId("panel"), html("fieldset", { disabled: Boolean(work.job) }, tab.panel(selection)));
  renderPicked();
  if (refit || hadToolbar !== byId("toolbar").checkVisibility()) {
    map.show(selection);
  } else {
    // Thousands of points take longer to draw than the figures, which should not wait for them.
    painted().then(() => map.draw(chosen()));
  }
}
