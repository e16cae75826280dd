// What the planner should look at before the sheets go out.

const stopLink = (stop) =>
  [html("a", { href: linkTo(stop.route) }, stop.route.title), stop.number && html("small", {}, `stop ${stop.number}`)];

const faultsOf = (route) => plan.faults.filter((fault) => fault.route === route);

const faultTable = (faults, map) => table([
  { title: "Truck", kind: "crew", cell: ({ route, truck }) => (route ? html("a", { href: linkTo(route) }, truck) : truck) },
  { title: "Rule", cell: ({ text, rule }) => [text, html("small", {}, rule)] },
  map && { title: "Place", cell: ({ place }) => place && placeButton(place, map) },
], faults);

/** Lists of {id, title, faults}: what the plan breaks, and what has already happened. */
const faultLists = () => [
  { id: "faults", title: "This plan breaks rules", faults: plan.faults },
  { id: "broken", title: "What the day has broken so far", faults: plan.broken },
].filter(({ faults }) => faults.length);

const faultPage = ({ title, faults }) => paperList(title, faultTable(faults));

const faultSection = (list, map) =>
  printableSection(list.id, list.title, () => faultPage(list), folded(list.faults.length, () => faultTable(list.faults, map)));

/** So that no sheet goes out looking sound. */
function faultWarning(route) {
  const count = faultsOf(route).length;
  return count && html("p", { class: "alarm" }, `This route has ${counted(count, "fault")}, marked among its stops.`);
}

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
