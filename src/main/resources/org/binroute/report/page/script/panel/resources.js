// What the plan had to work with, and how much of it it uses: vehicle types, locks, sites and stations.

function vehicleTypeCard(type) {
  const used = mostOf(plan.days, (day) => day.routes.filter((route) => route.type === type).length);
  const carries = [
    byWasteType(type.capacity),
    plan.washing && type.tank > 0 && `tank ${water(type.tank)}`,
    type.payload !== undefined && `payload ${weight(type.payload)}`,
  ].filter(Boolean);
  return html("div", {},
    html("div", { class: "caption" },
      html("b", {}, type.id),
      html("span", { class: "reading" }, `${against(used, type.count)} used`, plan.weekly && " on its busiest day")),
    html("dl", { class: "facts" }, figures([
      type.names && ["Trucks", type.names.join(", ")],
      ["Depot", placeName(type.depot)],
      type.ends && ["Ends at", type.ends],
      type.days && ["Days", type.days.join(", ")],
      type.profile && ["Roads", `those of the profile ${type.profile}`],
      ["Carries", carries.join(", ")],
      type.shift && ["Shift", type.shift],
      type.maxDuration !== undefined && ["Out for", `at most ${duration(type.maxDuration)}`],
      type.maxDistance !== undefined && ["Range", distance(type.maxDistance)],
      type.overtimeAfter !== undefined && ["Overtime", `after ${duration(type.overtimeAfter)}`],
      ...type.breaks.map((rest) => ["Break", `${duration(rest.duration)}, starting ${rest.start}`]),
    ])));
}

const lockTable = (map) => table([
  { title: "Lock", cell: (lock) => lock.text },
  { title: "Points", kind: "place", cell: ({ points }) => folded(points.length, () => points.map((point, index) => [index && ", ", placeButton(point, map)])) },
], plan.locks);

function facilityTable(places, map) {
  const accepts = (place) => place.kind === "site" && (place.accepts?.join(", ") ?? "everything");
  return table([
    { title: "Place", cell: (place) => [badge(place.kind), " ", placeButton(place, map)] },
    places.some((place) => place.accepts) && { title: "Accepts", cell: accepts },
    places.some((place) => place.open) && { title: "Open", cell: (place) => place.open ?? "always" },
    { title: "Visits", kind: "number", cell: (place) => number(place.visits.length) },
  ], places);
}
