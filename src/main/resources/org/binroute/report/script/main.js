// Wires the page together.

function findPlace(words) {
  const wanted = words.trim().toLowerCase();
  const drawn = plan.places.filter((place) => place.at);
  return drawn.find((place) => place.id.toLowerCase() === wanted) ??
    drawn.find((place) => placeName(place).toLowerCase().includes(wanted));
}

function wireFinder(map) {
  const field = byId("finder").querySelector("input");
  field.addEventListener("input", () => field.setCustomValidity(""));
  byId("finder").addEventListener("submit", (event) => {
    event.preventDefault();
    const place = findPlace(field.value);
    field.setCustomValidity(place ? "" : "No place on the map has this id or name.");
    field.reportValidity();
    map.reveal(place);
  });
}

function wireTruckChoice() {
  const name = (route) => (plan.mixedFleet ? `${route.name} (${route.type.id})` : route.name);
  const choice = byId("truck-choice");
  fill(choice, { change: () => select(plan.routes[choice.selectedIndex - 1]) },
    [html("option", {}, "All trucks"), plan.routes.map((route) => html("option", {}, name(route)))]);
}

function wirePrinting() {
  byId("print").addEventListener("click", () => print());
  addEventListener("beforeprint", () => byId("printout").replaceChildren(printout(currentSelection())));
  addEventListener("afterprint", () => byId("printout").replaceChildren());
}

function showSelection(map) {
  const selection = currentSelection();
  byId("truck-choice").selectedIndex = selection.route?.number ?? 0;
  byId("print-scope").textContent = selection.route ? " this sheet" : " driver sheets";
  byId("panel").replaceChildren(selection.route ? truckPanel(selection, map) : overviewPanel(map));
  byId("panel").scrollTop = 0;
  if (byId("toolbar").getBoundingClientRect().top < 0) {
    byId("toolbar").scrollIntoView();
  }
  map.show(selection);
}

function start() {
  document.title = `${plan.name} · collection plan`;
  document.body.classList.toggle("no-map", plan.space === "none");
  byId("title").textContent = plan.name;
  byId("totals").append(...totals());
  const map = plan.space === "none" ? NO_MAP : new PlanMap();
  wireTruckChoice();
  wireFinder(map);
  wirePrinting();
  addEventListener("hashchange", () => showSelection(map));
  showSelection(map);
}

start();
