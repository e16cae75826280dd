// The Leaflet map: a globe for latitudes and longitudes, and a plain plane for x and y.

const BADGE_SIZE = 20;

/** At this zoom most streets are long enough for their names. */
const STREET_ZOOM = 16;

function spaceOptions(bounds) {
  if (plan.space === "globe") {
    return { maxZoom: 20 };
  }
  // At zoom z a unit of the plane is 2^z pixels, and a problem may span one unit or millions.
  const extent = Math.max(bounds.getNorth() - bounds.getSouth(), bounds.getEast() - bounds.getWest()) || 1;
  const fitting = Math.round(Math.log2(600 / extent));
  return { crs: L.CRS.Simple, minZoom: fitting - 3, maxZoom: fitting + 9 };
}

/** One line for each colour and dash pattern: Leaflet draws a few long lines far faster than many short ones. */
function routeLines(selection) {
  const lines = new Map();
  const width = selection.route || plan.points.length <= 1000 ? 2.5 : 1.5;
  const transfer = { weight: width * 0.6, opacity: selection.route ? 0.8 : Math.min(0.5, 4 / selection.routes.length + 0.08) };
  for (const stop of selection.stops.filter(({ leg }) => leg)) {
    const color = stopColour(stop, selection);
    const key = `${color} ${stop.collecting} ${stop.past}`;
    if (!lines.has(key)) {
      const style = stop.collecting ? { color, weight: width, opacity: 1 } : { color, dashArray: "5 5", ...transfer };
      lines.set(key, { legs: [], style: { ...style, opacity: style.opacity * (stop.past ? PAST_OPACITY : 1) } });
    }
    lines.get(key).legs.push(stop.leg);
  }
  return [...lines.values()].map(({ legs, style }) => L.polyline(legs, { ...style, interactive: false }));
}

class PlanMap {
  #map;
  #bounds = L.latLngBounds(plan.places.filter((place) => place.at).map((place) => place.at));
  #lines = L.layerGroup();
  #key = html("div", { class: "symbols" });
  #crewSwitch = crewSwitch(() => this.draw(this.#selection));
  #selection;
  #marks;
  #streets;
  #drawStreets;
  #pointer = L.marker([0, 0], { icon: L.divIcon({ className: "pointer", iconSize: [24, 24] }), interactive: false });

  /** Whether a click on a point opens its card. */
  withCards = true;

  constructor() {
    const map = L.map("map", { preferCanvas: true, zoomSnap: 0.1, ...spaceOptions(this.#bounds) });
    this.#map = map;
    fill(byId("legend"), {}, [this.#key, this.#crewSwitch, plan.tiles && tileSwitch(map)]);
    // Names would lie hidden under the thick lines of streets that are collected.
    map.getContainer().classList.toggle("by-streets", plan.points.some(({ line }) => line));
    this.#fit(this.#bounds);
    this.#lines.addTo(map);
    this.#marks = new MarkLayer(map);
    this.#addFacilities();
    this.#addCredits();
    map.on("click", ({ containerPoint }) => this.withCards && this.#openCard(this.#marks.placeNear(containerPoint)));
    map.on("mousemove", ({ containerPoint }) =>
      map.getContainer().classList.toggle("over-point", Boolean(this.#marks.placeNear(containerPoint))));
  }

  get leaflet() {
    return this.#map;
  }

  get marks() {
    return this.#marks;
  }

  /** Draws a selection, and brings all of it into view. */
  show(selection) {
    const corners = selection.stops.flatMap((stop) => stop.leg ?? []);
    this.pointAt(undefined);
    this.draw(selection);
    this.#fit(selection.route && corners.length ? L.latLngBounds(corners) : this.#bounds.extend(corners));
  }

  /** Draws a selection, and leaves the view where it is. */
  draw(chosen) {
    const selection = { ...chosen, byCrew: byId("by-crew").checked };
    const marks = marksFor(selection);
    this.#selection = chosen;
    this.#crewSwitch.hidden = Boolean(selection.day) || !plan.routes.length;
    this.#key.replaceChildren(...legend(selection, marks));
    this.#map.closePopup().invalidateSize({ pan: false });
    this.#lines.clearLayers();
    // The routes of a whole week would hide one another.
    (selection.day ? routeLines(selection) : []).forEach((line) => this.#lines.addLayer(line));
    this.#marks.show(marks, arrowsFor(selection));
    if (plan.streets.length && plan.streets !== this.#streets) {
      this.#streets = plan.streets;
      (this.#drawStreets ??= addStreetLayer(this.#map))();
    }
  }

  remove() {
    this.#map.remove();
    byId("legend").replaceChildren();
  }

  /** Rings a place, or nothing. */
  pointAt(place) {
    if (place?.at) {
      this.#pointer.setLatLng(place.at).addTo(this.#map);
    } else {
      this.#pointer.remove();
    }
  }

  /** Brings a place to the middle, close enough to tell it from its neighbours, and rings it. */
  goTo(place) {
    if (place?.at) {
      const closer = this.#map.getBoundsZoom(this.#bounds) + Math.max(0, Math.log2(plan.points.length / 100) / 2);
      const zoom = Math.max(this.#map.getZoom(), closer, plan.streets.length ? STREET_ZOOM : -Infinity);
      this.#map.closePopup().setView(place.at, zoom, { animate: false });
    }
    this.pointAt(place);
  }

  reveal(place) {
    this.goTo(place);
    if (place?.at) {
      this.#openCard(place);
    } else {
      openCardDialog(place);
    }
  }

  #fit(bounds) {
    const clearOfButtons = { paddingTopLeft: [58, 28], paddingBottomRight: [28, 36] };
    this.#map.invalidateSize();
    this.#map.fitBounds(bounds, { ...clearOfButtons, maxZoom: this.#map.getMaxZoom() - 2, animate: false });
  }

  #openCard(place) {
    if (place) {
      this.#map.openPopup(placeCard(place), place.at, { maxHeight: Math.min(260, this.#map.getSize().y - 70) });
    }
  }

  /** Facilities on one spot, such as a tap at the depot, stand side by side. */
  #addFacilities() {
    const occupants = new Map();
    for (const place of plan.facilities.filter(({ at }) => at)) {
      const before = occupants.get(String(place.at)) ?? 0;
      occupants.set(String(place.at), before + 1);
      const icon = L.divIcon({
        html: badge(place.kind),
        className: "facility",
        iconSize: [BADGE_SIZE, BADGE_SIZE],
        iconAnchor: [BADGE_SIZE * (0.5 - before), BADGE_SIZE / 2],
      });
      L.marker(place.at, { icon, title: placeName(place), zIndexOffset: place.kind === "depot" ? 100 : 0 })
        .on("click", () => this.#openCard(plan.facilities.find(({ id }) => id === place.id)))
        .addTo(this.#map);
    }
  }

  #addCredits() {
    this.#map.attributionControl.setPrefix('<a href="https://leafletjs.com">Leaflet</a>');
    if (plan.space === "globe") {
      L.control.scale({ imperial: false }).addTo(this.#map);
    }
    if (plan.roadCredit) {
      this.#map.attributionControl.addAttribution(creditMarkup("© OpenStreetMap contributors"));
    }
  }
}

/** Stands in for the map when the problem has no coordinates. */
const NO_MAP = { show() {}, draw() {}, remove() {}, pointAt() {}, goTo() {}, reveal: openCardDialog };
