// The report's map, on which points can be picked, lassoed and dragged.

/** A press further from a point than this moves the map, which must stay possible among thousands of points. */
const GRAB_PIXELS = 6;
const PICK_COLOUR = "#ffd84d";

/** While set, it gets the position of the next click on the map. */
let placing;

/** Fills a field with the position of a click on the map. */
function positionPicker(id) {
  function start() {
    placing = (position) => {
      byId(id).value = position.map((value) => value.toFixed(5)).join(", ");
      byId(id).dispatchEvent(new Event("input"));
      byId(id).focus();
      map.pointAt({ at: position });
      tell("");
    };
    byId("map").focus();
    tell("Click on the map where it is, or press Enter for the middle of the map.");
  }
  return map !== NO_MAP && linkButton(start, "Point on the map");
}

/** By the even-odd rule. */
function isInside({ x, y }, outline) {
  return outline.reduce((inside, to, index) => {
    const from = outline.at(index - 1);
    return inside !== (from.y > y !== to.y > y && x < from.x + ((y - from.y) / (to.y - from.y)) * (to.x - from.x));
  }, false);
}

class EditingMap extends PlanMap {
  #canvas = paneCanvas(this.leaflet, "picked");
  #lassoButton = button("lasso", "Lasso", () => this.#setLassoing(!this.#lassoing), { title: "Draw round points to pick them. Shift and drag does the same." });
  #lassoing = false;
  #outline = [];

  constructor() {
    super();
    const { leaflet } = this;
    const container = leaflet.getContainer();
    const listening = new AbortController();
    const { signal } = listening;
    leaflet.boxZoom.disable();
    leaflet.on("moveend resize", () => this.drawPicked()).on("unload", () => listening.abort());
    leaflet.addControl(Object.assign(L.control({ position: "topleft" }), { onAdd: () => this.#lassoButton }));
    container.setAttribute("aria-label", "Map. The arrow keys move it, and Enter picks the point nearest to its middle.");
    container.addEventListener("pointerdown", (event) => this.#press(event), { signal, capture: true });
    container.addEventListener("keydown", (event) => this.#pressKey(event), { signal });
    container.addEventListener("keyup", ({ key }) => /^(Tab|Arrow|Enter)/.test(key) && container.classList.add("by-keyboard"), { signal });
    taking(container, (points, event) => this.#offer(points, event));
    this.#setLassoing(false);
  }

  #setLassoing(on) {
    this.#lassoing = on;
    this.#lassoButton.setAttribute("aria-pressed", on);
    this.leaflet.getContainer().classList.toggle("lassoing", on);
  }

  #pixelOf = (event) => this.leaflet.mouseEventToContainerPoint(event);

  #pickableNear(pixel, reach) {
    const point = this.marks.placeNear(pixel, reach);
    return point && isPickable(point, currentSelection()) ? point : undefined;
  }

  #place(pixel) {
    const { lat, lng } = this.leaflet.containerPointToLatLng(pixel);
    const put = placing;
    placing = undefined;
    put([lat, lng]);
  }

  #press(event) {
    if (event.button || !event.isPrimary || event.target.closest(".leaflet-control, .leaflet-popup")) {
      return;
    }
    const pixel = this.#pixelOf(event);
    event.currentTarget.classList.remove("by-keyboard");
    if (placing) {
      trackPointer(event, { click: () => this.#place(pixel) });
    } else if (canPick() && !event.target.closest(".facility")) {
      this.#grab(event, pixel);
    }
  }

  #grab(event, pixel) {
    const near = this.#pickableNear(pixel);
    const adds = event.shiftKey || event.ctrlKey || event.metaKey || this.#lassoing;
    const click = () => (adds ? near && togglePicked(near) : pick(near ? [near] : []));
    // A finger moves the map, unless it is on a point that is picked already.
    const grabbed = near && picked.has(near.id) ? near : event.pointerType !== "touch" && this.#pickableNear(pixel, GRAB_PIXELS);
    const free = () => this.leaflet.dragging.enable();
    if (adds || grabbed) {
      this.leaflet.dragging.disable();
    }
    if (adds) {
      this.#lasso(event, click, free);
    } else if (grabbed) {
      dragPoint(event, grabbed, click, free);
    } else {
      trackPointer(event, { click });
    }
  }

  #lasso(start, click, afterwards) {
    const outline = (this.#outline = [this.#pixelOf(start)]);
    const selection = currentSelection();
    trackPointer(start, {
      click,
      move: (event) => {
        outline.push(this.#pixelOf(event));
        this.drawPicked();
      },
      tidy: () => {
        this.#outline = [];
        this.drawPicked();
        afterwards();
      },
      end: () => {
        this.#setLassoing(false);
        pickToo(this.marks.visible.filter(({ at, mark }) => isInside(at, outline) && isPickable(mark.place, selection)).map(({ mark }) => mark.place));
      },
    });
  }

  #pressKey(event) {
    if (event.target === event.currentTarget && (event.key === "Enter" || event.key === " ")) {
      event.preventDefault();
      const middle = this.leaflet.getSize().divideBy(2);
      const point = this.#pickableNear(middle, Infinity);
      if (placing) {
        this.#place(middle);
      } else if (point) {
        (canPick() ? togglePicked : (place) => this.reveal(place))(point);
      }
    }
  }

  #offer(points, event) {
    const { day } = currentSelection();
    const target = this.marks.placeNear(this.#pixelOf(event));
    const route = (target?.visits.find((visit) => visit.route.day === day) ?? target?.visits[0])?.route;
    if (!route || points.includes(target)) {
      return undefined;
    }
    this.pointAt(target);
    return moveNear(points, route, target);
  }

  draw(selection) {
    this.withCards = !canPick();
    this.#lassoButton.hidden = !canPick();
    super.draw(selection);
    this.drawPicked();
  }

  drawPicked() {
    const points = canPick() ? pickedPoints().filter(({ at }) => at) : [];
    this.#canvas.hidden = !points.length && !this.#outline.length;
    if (this.#canvas.hidden) {
      return;
    }
    const context = clearedContext(this.#canvas, this.leaflet);
    const pixelOf = (position) => this.leaflet.latLngToContainerPoint(position);
    for (const { at, line } of points) {
      const { x, y } = pixelOf(at);
      if (line) {
        drawStreet(context, line.map(pixelOf), 14, [PICK_COLOUR]);
      }
      disc(context, x, y, 9);
      paint(context, PICK_COLOUR, INK, 1.5);
    }
    context.setLineDash([5, 4]);
    polygon(context, this.#outline.map(({ x, y }) => [x, y]));
    paint(context, `${PICK_COLOUR}33`, INK, 1.5);
  }
}
