// The crews and their days, each a place to drop points on.

/** The trucks that go out on any day, and for each type the first that does not. */
function allCrews() {
  return plan.vehicleTypes.flatMap((type) => {
    const numbers = new Set(plan.routes.filter((route) => route.type === type).map(({ truck }) => truck));
    const spare = Array.from({ length: numbers.size + 1 }, (_, index) => index + 1).find((truck) => !numbers.has(truck));
    return [...numbers, ...(spare > type.count ? [] : [spare])].sort((a, b) => a - b).map((truck) => ({ vehicleType: type.id, truck }));
  });
}

const worksOn = ({ vehicleType }, day) => plan.vehicleTypes.find(({ id }) => id === vehicleType).days?.includes(day.name) ?? true;

const routeOf = (crew, day) => day.routes.find((route) => isCrewOf(route, crew));

const isFaulty = (route) => plan.faults.some((fault) => fault.route === route);

function crewHeading(crew, route) {
  const colour = plan.routes.find((each) => isCrewOf(each, crew))?.colour;
  return [swatch(colour ?? PALE_GREY), route ? html("a", { id: `round-${route.index}`, href: linkTo(route) }, crewName(crew)) : crewName(crew)];
}

function weekBoard(selection) {
  const crews = allCrews();
  const days = plan.days.filter((day) => crews.some((crew) => worksOn(crew, day)));
  function cell(crew, day) {
    const route = routeOf(crew, day);
    const content = route
      ? html("a", { id: `round-${route.index}`, href: linkTo(route), "aria-label": `${route.title}: ${counted(pointsOf(route).length, "point")}` },
        number(pointsOf(route).length), html("small", {}, duration(hoursOf([route]))))
      : worksOn(crew, day) && "–";
    const element = html("td", { class: route && isFaulty(route) && "faulty", "aria-current": Boolean(route) && route === selection.route }, content);
    return worksOn(crew, day) ? takingTo(element, { crew, day: day.name }) : element;
  }
  const dayHeading = (day) =>
    takingTo(html("th", { scope: "col", "aria-current": day === selection.day }, html("a", { id: `board-day-${plan.days.indexOf(day)}`, href: linkToDay(day) }, day.name)), { day: day.name });
  return html("table", { id: "board", class: "by-day" },
    html("thead", {}, html("tr", {}, html("th", { "aria-current": !selection.day }, html("a", { href: linkTo() }, "Week")), days.map(dayHeading))),
    html("tbody", {}, crews.map((crew) =>
      html("tr", {}, takingTo(html("th", { scope: "row" }, crewHeading(crew)), { crew }), days.map((day) => cell(crew, day))))));
}

function dayBoard(selection) {
  const columns = [
    ["Points", (route) => number(pointsOf(route).length)],
    [hoursLabel(), (route) => duration(hoursOf([route]))],
    ["Distance", (route) => distance(route.distance)],
    ["Cost", (route) => money(route.cost)],
  ];
  function line(crew) {
    const route = routeOf(crew, selection.day);
    return takingTo(html("tr", { class: route && isFaulty(route) && "faulty", "aria-current": Boolean(route) && route === selection.route },
      html("th", { scope: "row" }, crewHeading(crew, route)),
      route ? columns.map(([, cell]) => html("td", { class: "number" }, cell(route))) : html("td", { class: "number note", colspan: columns.length }, "stays at home")), { crew });
  }
  return html("table", { id: "board" },
    html("thead", {}, html("tr", {}, html("th", {}, "Crew"),
      columns.map(([title]) => html("th", { class: "number" }, title)))),
    html("tbody", {}, allCrews().map(line)));
}

const board = (selection) => html("div", { id: "board-frame", class: "scrolls" }, (plan.weekly ? weekBoard : dayBoard)(selection));
