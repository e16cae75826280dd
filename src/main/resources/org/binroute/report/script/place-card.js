// What the map says about one place.

const MOST_VISITS_LISTED = 8;

const visitLine = (stop) =>
  html("li", {},
    html("a", { href: linkTo(stop.route) }, stop.route.name),
    stop.number && `, stop ${stop.number}`,
    ` at ${clock(stop.start)}: ${stop.task}`);

function placeCard(place) {
  const unlisted = place.visits.length - MOST_VISITS_LISTED;
  return html("div", { class: "place-card" },
    html("h3", {}, placeName(place)),
    note(KIND_NAMES[place.kind], place.mustWash && ", must be washed"),
    html("dl", { class: "facts" }, figures([
      place.waste && ["Waste", byWasteType(place.waste) || "none"],
      place.open && ["Open", place.open],
      place.accepts && ["Accepts", place.accepts.join(", ")],
      place.allowed && ["Only for", place.allowed.join(", ")],
    ])),
    place.unserved && html("p", { class: "alarm" }, `Not served. ${place.unserved}.`),
    html("ul", {}, place.visits.slice(0, MOST_VISITS_LISTED).map(visitLine)),
    unlisted > 0 && note(`and ${number(unlisted)} more`));
}
