// The points that the plan does not serve, or does not wash.

const leftOutTable = (points, map) => table([
  { title: "Point", kind: "place", cell: (point) => placeButton(point, map) },
  points.some((point) => point.street) && { title: "Street", cell: (point) => point.street },
  { title: "Why", cell: (point) => point.unserved },
], points);

/** Lists of {id, title, points}: those that could not be served, and the optional ones that were not worth it. */
const leftOutLists = () => [
  { id: "unserved", title: `${counted(plan.unserved.length, "point")} not served`, points: plan.unserved },
  { id: "skipped", title: `${counted(plan.skipped.length, "optional point")} skipped`, points: plan.skipped },
].filter(({ points }) => points.length);

const leftOutPage = ({ title, points }) => paperList(title, leftOutTable(points));

const leftOutSection = (list, map) =>
  printableSection(list.id, list.title, () => leftOutPage(list),
    folded(list.points.length, () => leftOutTable(list.points, map)));

function unwashedSection({ day, stops }, map) {
  const unwashed = stops.filter((stop) => stop.unwashed);
  const list = () => table([
    { title: "Point", kind: "place", cell: (stop) => placeButton(stop.place, map) },
    { title: "Truck", cell: (stop) => html("a", { href: linkTo(stop.route) }, stop.route.title) },
    { title: "Stop", kind: "number", cell: (stop) => String(stop.number) },
  ], unwashed);
  return unwashed.length && section("unwashed", `${counted(unwashed.length, day ? "point" : "visit")} not washed`,
    plan.maxUnwashed !== undefined && note(`The rules allow ${number(plan.maxUnwashed)}${plan.weekly ? " a day" : ""}.`),
    folded(unwashed.length, list));
}
