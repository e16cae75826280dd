// What the plan had to work with, and how much of it it uses: vehicle types, sites and stations.

const placeButton = (place, map) =>
  place.at ? html("button", { class: "link", type: "button", click: () => map.reveal(place) }, placeName(place)) : placeName(place);

function vehicleTypeCard(type) {
  const used = plan.routes.filter((route) => route.type === type).length;
  const carries = [
    byWasteType(type.capacity),
    plan.washing && type.tank > 0 && `tank ${number(type.tank)}`,
    type.payload !== undefined && `payload ${number(type.payload)}`,
  ].filter(Boolean);
  return html("div", {},
    html("div", { class: "caption" }, html("b", {}, type.id), html("span", { class: "reading" }, `${against(used, type.count)} used`)),
    html("dl", { class: "facts" }, figures([
      ["Depot", placeName(type.depot)],
      ["Carries", carries.join(", ")],
      type.shift && ["Shift", type.shift],
      type.maxDuration !== undefined && ["Out for", `at most ${duration(type.maxDuration)}`],
      ...type.breaks.map((rest) => ["Break", `${duration(rest.duration)}, starting ${rest.start}`]),
    ])));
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
