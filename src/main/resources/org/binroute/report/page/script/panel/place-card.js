// What the page says about one place.

const MOST_VISITS_LISTED = 8;

const visitLine = (stop) =>
  html("li", {},
    html("a", { href: linkTo(stop.route) }, stop.route.title),
    stop.number && `, stop ${stop.number}`,
    ` at ${clock(stop.start)}: ${stop.task}`,
    stop.walk && html("span", { class: "remark" }, stop.walk),
    stop.faults?.map(faultLine));

function placeCard(place) {
  const unlisted = place.visits.length - MOST_VISITS_LISTED;
  return html("div", { class: "place-card" },
    html("h3", {}, placeName(place)),
    note(place.metres ? "Street" : KIND_NAMES[place.kind], place.mustWash && ", must be washed"),
    html("dl", { class: "facts" }, figures([
      place.street && ["Street", place.street],
      place.metres && ["Along", stretchOf([place])],
      place.bins && ["Bins", place.bins],
      place.waste && ["Waste", `${byWasteType(place.waste) || "none"}${place.wasteIsDaily ? " a day" : ""}`],
      place.note && ["Note", place.note],
      place.priority && ["Priority", String(place.priority)],
      ...(place.locks ?? []).map((lock) => ["Locked", lock]),
      place.move && ["Today", place.move.from],
      place.open && ["Open", place.open],
      place.accepts && ["Accepts", place.accepts.join(", ")],
      place.allowed && ["Only for", place.allowed.join(", ")],
    ])),
    place.unserved && html("p", place.skipped ? {} : { class: "alarm" }, `Not served. ${place.unserved}.`),
    html("ul", {}, place.visits.slice(0, MOST_VISITS_LISTED).map(visitLine)),
    unlisted > 0 && note(`and ${number(unlisted)} more`));
}

/** For a place that the map cannot show. */
function openCardDialog(place) {
  if (place) {
    const dialog = byId("card");
    dialog.replaceChildren(placeCard(place), html("form", { method: "dialog" }, html("button", { class: "link" }, "Close")));
    dialog.showModal();
  }
}

/** Without a map, as on paper, the name is plain text. */
const placeButton = (place, map) => (map ? linkButton(() => map.reveal(place), placeName(place)) : placeName(place));
