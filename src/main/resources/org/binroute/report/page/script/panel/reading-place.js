// Keeps the reader's place in a list of stops with the browser's history, since phones reload pages unasked.

/** Browsers refuse to have the history rewritten at every step of a scroll. */
const REST_MILLISECONDS = 150;

const stopRows = () => [...document.querySelectorAll("#stops .stop")];

/** How far the list has moved up the panel, whatever is folded or open above it. */
const scrolledPast = () => byId("panel").getBoundingClientRect().top - byId("stops").getBoundingClientRect().top;

let resting;

function keepPlace() {
  clearTimeout(resting);
  if (byId("stops")) {
    const chosen = stopRows().findIndex((row) => row.hasAttribute("aria-current"));
    history.replaceState({ chosen, scrolled: scrolledPast() }, "");
  }
}

function restorePlace() {
  clearTimeout(resting);
  const place = history.state;
  if (place && byId("stops")) {
    stopRows()[place.chosen]?.click();
    byId("panel").scrollTop += place.scrolled - scrolledPast();
  }
}

function wirePlace() {
  for (const event of ["scroll", "click"]) {
    byId("panel").addEventListener(event, () => {
      clearTimeout(resting);
      resting = setTimeout(keepPlace, REST_MILLISECONDS);
    });
  }
  addEventListener("beforeunload", keepPlace);
}
