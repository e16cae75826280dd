// Drags points from the map or the list of stops, to whatever takes them.

/** A press that moves less than this is a click. */
const DRAG_PIXELS = 5;
/** The same width as in planner.css. */
const GHOST_PIXELS = 280;
const SCROLL_EDGE_PIXELS = 28;
/** A pointer that rests this long over a target is told what the drop would do. */
const REST_BEFORE_PRICING = 120;

/** For an element that takes points: (points, event) => a move, perhaps with the `side` at which they go in. */
const takers = new WeakMap();

function taking(element, taker) {
  takers.set(element, taker);
  return element;
}

const takingTo = (element, destination) => taking(element, (points) => moveOnto(points, destination));

/** Calls `move` once the pointer has really moved, and at last `end`, `click`, or neither after Escape; then `tidy`. */
function trackPointer(start, { move, end, click, tidy }) {
  const listening = new AbortController();
  const listen = (type, listener) => addEventListener(type, listener, { signal: listening.signal, capture: true });
  let moved = false;
  function stop() {
    listening.abort();
    tidy?.();
  }
  listen("pointermove", (event) => {
    moved ||= Math.hypot(event.clientX - start.clientX, event.clientY - start.clientY) > DRAG_PIXELS;
    if (moved) {
      move?.(event);
    }
  });
  listen("pointerup", (event) => {
    stop();
    (moved ? end : click)?.(event);
  });
  listen("pointercancel", stop);
  listen("selectstart", (event) => event.preventDefault());
  listen("keydown", (event) => {
    if (event.key === "Escape") {
      event.stopPropagation();
      stop();
    }
  });
}

function dropAt(event, points) {
  for (let element = document.elementFromPoint(event.clientX, event.clientY); element; element = element.parentElement) {
    if (takers.has(element)) {
      const offer = takers.get(element)(points, event);
      return offer && { ...offer, element };
    }
  }
  return undefined;
}

function scrollAtEdges({ target, clientY }) {
  const list = target.closest?.(".scrolls");
  const box = list?.getBoundingClientRect();
  list?.scrollBy(0, 12 * ((clientY > box.bottom - SCROLL_EDGE_PIXELS) - (clientY < box.top + SCROLL_EDGE_PIXELS)));
}

/** A picked point takes the others that are picked along. */
function dragPoint(start, point, click, afterwards) {
  const points = picked.has(point.id) ? pickedPoints() : [point];
  const ghost = html("div", { id: "ghost" });
  let target;
  let resting;
  async function price({ text, request }) {
    const effect = await previewEdit(request).then(({ view }) => effectOf(view, measures), (error) => error.message);
    if (target?.text === text) {
      rebuild(ghost, text, html("small", {}, effect));
    }
  }
  function aim(next) {
    if (next?.text !== target?.text || !ghost.hasChildNodes()) {
      clearTimeout(resting);
      resting = next && setTimeout(price, REST_BEFORE_PRICING, next);
      rebuild(ghost, next?.text ?? `${namesOf(points)} …`);
    }
    target?.element.removeAttribute("data-drop");
    target = next;
    target?.element.setAttribute("data-drop", target.side ?? "on");
  }
  function move(event) {
    scrollAtEdges(event);
    map.pointAt(undefined);
    aim(dropAt(event, points));
    byId("board")?.classList.add("inviting");
    document.body.append(ghost);
    ghost.style.translate = `${Math.min(event.clientX + 14, innerWidth - GHOST_PIXELS)}px ${event.clientY + 14}px`;
  }
  function tidy() {
    aim(undefined);
    ghost.remove();
    byId("board")?.classList.remove("inviting");
    afterwards?.();
  }
  function end(event) {
    const chosen = dropAt(event, points);
    map.pointAt(undefined);
    if (chosen) {
      makeMove(chosen);
    }
  }
  trackPointer(start, { move, end, click, tidy });
}
