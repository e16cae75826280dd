// The field that finds a place, and its list of matches.

const MOST_MATCHES_LISTED = 12;

function visitSummary(place) {
  if (place.kind !== "point") {
    return KIND_NAMES[place.kind];
  }
  return place.visits.map((stop) => `${stop.route.title} at ${clock(stop.start)}`).join("; ") || "Not served";
}

function wireFinder(map) {
  const form = byId("finder");
  const field = form.querySelector("input");
  const list = byId("matches");
  const close = () => list.replaceChildren();

  function open(place) {
    field.focus();
    close();
    map.reveal(place);
  }

  function listMatches() {
    close();
    const { places } = search(field.value);
    const unlisted = places.length - MOST_MATCHES_LISTED;
    const match = (place) =>
      html("button", { type: "button", click: () => open(place) },
        placeName(place),
        place.street && !place.name?.includes(place.street) && `, ${place.street}`,
        html("small", {}, visitSummary(place)));
    fill(list, {}, [
      places.slice(0, MOST_MATCHES_LISTED).map(match),
      unlisted > 0 && note(`${number(unlisted)} more match. Type more of the name.`),
      !places.length && field.value.trim() && note("No place has this name, street or id."),
    ]);
  }

  function submit(event) {
    event.preventDefault();
    const { meant } = search(field.value);
    if (meant) {
      open(meant);
    } else {
      listMatches();
      list.querySelector("button")?.focus();
    }
  }

  function keydown(event) {
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    const controls = [...form.querySelectorAll("input, button")];
    if (step) {
      event.preventDefault();
      controls[controls.indexOf(event.target) + step]?.focus();
    } else if (event.key === "Escape") {
      field.focus();
      close();
    }
  }

  fill(form, { input: listMatches, submit, keydown }, []);
  for (const elsewhere of ["pointerdown", "focusin"]) {
    addEventListener(elsewhere, ({ target }) => form.contains(target) || close());
  }
}
