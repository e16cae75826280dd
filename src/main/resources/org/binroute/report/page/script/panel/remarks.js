// What the planner should look at before the sheets go out.

const stopLink = (stop) =>
  [html("a", { href: linkTo(stop.route) }, stop.route.title), stop.number && html("small", {}, `stop ${stop.number}`)];

/** The stops that have a remark in `field`. */
function remarkSection({ id, field, noun, advice }, stops, map) {
  const remarked = stops.filter((stop) => stop[field]);
  return remarked.length && section(id, counted(remarked.length, noun), note(advice),
    folded(remarked.length, () => table([
      { title: "To", kind: "place", cell: (stop) => placeButton(stop.place, map) },
      { title: "Truck", kind: "crew", cell: stopLink },
      { title: "", cell: (stop) => stop[field] },
    ], remarked)));
}

const REMARKS = [
  {
    id: "detours", field: "detour", noun: "long detour",
    advice: "If the crew knows a better way, add turningPlaces or reversing under travel in the fleet file, or mend the map.",
  },
  { id: "walks", field: "walk", noun: "walk", advice: "No road that the truck may use comes nearer to these bins." },
];

const remarkSections = ({ stops }, map) => REMARKS.map((kind) => remarkSection(kind, stops, map));
