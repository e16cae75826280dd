// What the plan had to work with, and how much of it it uses: vehicle types, sites and stations.

const placeButton = (place, map) =>
  place.at ? html("button", { class: "link", type: "button", click: () => map.reveal(place) }, placeName(place)) : placeName(place);

function fleetTable() {
  const used = (type) => plan.routes.filter((route) => route.type === type).length;
  const line = (text) => text && html("div", {}, text);
  const carries = (type) => [
    byWasteType(type.capacity),
    plan.washing && type.tank > 0 && `tank ${number(type.tank)}`,
    type.payload !== undefined && `payload ${number(type.payload)}`,
  ];
  const hours = (type) => [
    type.shift && `Shift ${type.shift}`,
    type.maxDuration !== undefined && `At most ${duration(type.maxDuration)}`,
    ...type.breaks.map((rest) => `Break of ${duration(rest.duration)}, starting ${rest.start}`),
  ].filter(Boolean);
  return table([
    { title: "Type", cell: (type) => [html("b", {}, type.id), html("small", {}, placeName(type.depot))] },
    { title: "Carries", cell: (type) => carries(type).filter(Boolean).join(", ") },
    plan.vehicleTypes.some((type) => hours(type).length) && { title: "Hours", cell: (type) => hours(type).map(line) },
    { title: "Used", kind: "number", cell: (type) => against(used(type), type.count) },
  ], plan.vehicleTypes);
}

function facilityTable(places, map) {
  const accepts = (place) => place.kind === "site" && (place.accepts?.join(", ") ?? "everything");
  return table([
    { title: "Place", cell: (place) => [badge(place.kind), " ", placeButton(place, map)] },
    places.some((place) => place.accepts) && { title: "Accepts", cell: accepts },
    places.some((place) => place.open) && { title: "Open", cell: (place) => place.open ?? "always" },
    { title: "Visits", kind: "number", cell: (place) => number(place.visits.length) },
  ], places);
}
