// Drags points from the map or the list of stops, to whatever takes them.

/** A press that moves less than this is a click. */
const DRAG_PIXELS = 5;
const SCROLL_EDGE_PIXELS = 28;

/** For an element that takes points: (points, event) => {text, drop, side}, or nothing where it does not take these. */
const takers = new WeakMap();

function taking(element, taker) {
  takers.set(element, taker);
  return element;
}

const takingTo = (element, destination) =>
  taking(element, (points) => ({ text: `to ${destinationName(destination)}`, drop: () => movePoints(points, destination) }));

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
  function aim(next) {
    target?.element.removeAttribute("data-drop");
    target = next;
    target?.element.setAttribute("data-drop", target.side ?? "on");
  }
  function move(event) {
    scrollAtEdges(event);
    map.pointAt(undefined);
    aim(dropAt(event, points));
    ghost.textContent = `${namesOf(points)} ${target?.text ?? "…"}`;
    document.body.classList.add("dragging");
    document.body.append(ghost);
    ghost.style.translate = `${Math.min(event.clientX + 14, innerWidth - ghost.offsetWidth)}px ${event.clientY + 14}px`;
  }
  function tidy() {
    aim(undefined);
    ghost.remove();
    document.body.classList.remove("dragging");
    afterwards?.();
  }
  function end(event) {
    dropAt(event, points)?.drop();
    map.pointAt(undefined);
  }
  trackPointer(start, { move, end, click, tidy });
}
