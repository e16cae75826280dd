// Wires the page together.

/** Fills a list with [text, link] pairs, and marks the one at an index. */
function offer(list, choices, chosen) {
  list.replaceChildren(...choices.map(([text, link]) => html("option", { value: link }, text)));
  list.selectedIndex = chosen;
}

function showChoices(selection) {
  const { day, route, calendar } = selection;
  byId("day-choice").hidden = !plan.weekly;
  byId("print-scope").textContent = ` ${printScope(selection)}`;
  const days = [["Week", linkTo()], ...plan.days.map((each) => [each.name, linkToDay(each)]), ["Calendar", "#calendar"]];
  offer(byId("day-choice"), days, calendar ? days.length - 1 : plan.days.indexOf(day) + 1);
  const { routes } = day ?? plan;
  const name = (each) => (day ? each.name : each.title);
  const trucks = [["All trucks", linkToDay(day)], ...routes.map((each) => [name(each), linkTo(each)])];
  offer(byId("truck-choice"), trucks, routes.indexOf(route) + 1);
}

function wireChoices() {
  for (const list of ["day-choice", "truck-choice"]) {
    byId(list).addEventListener("change", ({ target }) => (location.hash = target.value));
  }
}

function panelFor(selection, map) {
  if (selection.calendar) {
    return calendarPanel(map);
  }
  return selection.route ? truckPanel(selection, map) : overviewPanel(selection, map);
}

function showSelection(map) {
  const selection = currentSelection();
  showChoices(selection);
  document.body.classList.toggle("one-truck", Boolean(selection.route));
  byId("card").close();
  byId("totals").replaceChildren(...totals(selection.day));
  byId("panel").replaceChildren(panelFor(selection, map));
  byId("panel").scrollTop = 0;
  map.show(selection);
  restorePlace();
}

function start() {
  document.title = `${plan.name} · collection plan`;
  document.body.classList.toggle("no-map", plan.space === "none");
  byId("title").textContent = plan.name;
  const map = plan.space === "none" ? NO_MAP : new PlanMap();
  if (plan.asOfDay && !location.hash) {
    history.replaceState(null, "", linkToDay(plan.days.find(({ name }) => name === plan.asOfDay)));
  }
  wireChoices();
  wireFinder(map);
  wirePrinting();
  wirePlace();
  addEventListener("hashchange", () => showSelection(map));
  showSelection(map);
}
