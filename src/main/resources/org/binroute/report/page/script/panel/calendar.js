// The collection days of each address.

const MOST_ADDRESSES_SHOWN = 200;

const byStreet = (a, b) => NATURAL_ORDER.compare(a.street ?? "", b.street ?? "") || byName(a, b);

function calendarTable(points, map) {
  const visit = (stop) =>
    stop && [html("a", { href: linkTo(stop.route) }, clock(stop.start)), html("small", {}, stop.route.name)];
  const dayColumn = (day) =>
    ({ title: day.name, kind: "visit", cell: (point) => visit(point.visits.find((stop) => stop.route.day === day)) });
  const address = (point) => [
    placeButton(point, map),
    point.street && html("small", {}, point.street),
    point.unserved && html("small", { class: "alarm" }, "Not served"),
  ];
  return table([
    { title: "Address", kind: "place", cell: address },
    ...plan.days.filter((day) => day.routes.length).map(dayColumn),
  ], points);
}

/** The addresses that the calendar on screen is narrowed to. Paper follows the screen. */
function calendarPoints() {
  const text = byId("calendar-filter")?.value.trim();
  return text ? search(text, plan.points).places : [...plan.points].sort(byStreet);
}

const calendarPage = () => paperList("Collection days", calendarTable(calendarPoints()));

function calendarPanel(map) {
  const list = html("div");
  function show() {
    const points = calendarPoints();
    const unlisted = points.length - MOST_ADDRESSES_SHOWN;
    list.replaceChildren();
    fill(list, {}, [
      points.length ? calendarTable(points.slice(0, MOST_ADDRESSES_SHOWN), map) : note("No address matches."),
      unlisted > 0 && note(`${number(unlisted)} more are left off. Narrow the list, or print it whole.`),
    ]);
  }
  show();
  const label = "Narrow to a street or address";
  return printableSection("calendar", "Collection days", calendarPage,
    html("p", {}, html("a", { href: linkTo() }, "← The week")),
    html("input", { id: "calendar-filter", type: "search", placeholder: label, "aria-label": label, input: show }),
    list);
}
