// Draws all points on one canvas. Thousands of Leaflet markers would stall a phone.

const TOUCH_REACH = 14;
const SHORTEST_ARROWED_LEG = 26;

class MarkLayer {
  #map;
  #canvas;
  #marks = [];
  #arrows = [];
  #visible = [];

  constructor(map) {
    this.#map = map;
    this.#canvas = paneCanvas(map, "marks");
    map.on("moveend resize", () => this.#draw());
  }

  show(marks, arrows) {
    this.#marks = marks;
    this.#arrows = arrows;
    this.#draw();
  }

  /** The place drawn nearest to a pixel of the map's container, if a finger could have meant it. */
  placeNear(pixel) {
    let nearest;
    let reach = TOUCH_REACH;
    for (const { mark, at } of this.#visible) {
      if (at.distanceTo(pixel) <= reach) {
        reach = at.distanceTo(pixel);
        nearest = mark.place;
      }
    }
    return nearest;
  }

  #draw() {
    const size = this.#map.getSize();
    const context = clearedContext(this.#canvas, this.#map);
    const view = L.bounds([0, 0], size);
    this.#visible = this.#marks
      .map((mark) => ({ mark, at: this.#map.latLngToContainerPoint(mark.place.at) }))
      .filter(({ at }) => view.contains(at));
    const crowd = this.#visible.filter(({ mark }) => mark.symbol !== "other").length;
    const radius = Math.max(1.5, Math.min(5, Math.sqrt((size.x * size.y) / crowd) / 9));
    this.#arrows.forEach((arrow) => this.#drawArrow(context, arrow));
    this.#visible.forEach(({ mark, at }) => SYMBOLS[mark.symbol](context, at.x, at.y, radius, mark.colour));
    this.#drawLabels(context);
  }

  #drawArrow(context, { from, to, colour }) {
    const [a, b] = [from, to].map((end) => this.#map.latLngToContainerPoint(end));
    if (a.distanceTo(b) >= SHORTEST_ARROWED_LEG) {
      drawArrow(context, (a.x + b.x) / 2, (a.y + b.y) / 2, Math.atan2(b.y - a.y, b.x - a.x), colour);
    }
  }

  #drawLabels(context) {
    Object.assign(context, { font: "600 11px sans-serif", fillStyle: INK, strokeStyle: "#fff", lineWidth: 3 });
    context.lineJoin = "round";
    const labelled = this.#visible.filter(({ mark }) => mark.label).sort((a, b) => a.mark.label - b.mark.label);
    for (const { mark, at } of withRoomForLabels(labelled, (item) => item.at)) {
      context.strokeText(mark.label, at.x + 6, at.y - 6);
      context.fillText(mark.label, at.x + 6, at.y - 6);
    }
  }
}
