// Draws all points on one canvas. Thousands of Leaflet markers would stall a phone.

const TOUCH_REACH = 14;
const SHORTEST_ARROWED_LEG = 26;

const gapToLine = (pixel, line) =>
  line.slice(1).reduce((least, end, index) => Math.min(least, L.LineUtil.pointToSegmentDistance(pixel, line[index], end)), Infinity);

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

  /** The marks in view, as {mark, at, line} in pixels of the map's container. Only a street has a line. */
  get visible() {
    return this.#visible;
  }

  /** The place drawn nearest to a pixel, if a finger could have meant it. */
  placeNear(pixel, reach = TOUCH_REACH) {
    let nearest;
    for (const { mark, at, line } of this.#visible) {
      const gap = line ? gapToLine(pixel, line) : at.distanceTo(pixel);
      if (gap <= reach) {
        reach = gap;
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
      .map((mark) => ({ mark, at: this.#pixelOf(mark.place.at), line: mark.place.line?.map(this.#pixelOf) }))
      .filter(({ at, line }) => (line ? view.intersects(L.bounds(line)) : view.contains(at)));
    const crowd = new Set(this.#visible.filter(({ mark }) => mark.symbol !== "other").map(({ mark }) => mark.place)).size;
    const radius = Math.max(1.5, Math.min(5, Math.sqrt((size.x * size.y) / crowd) / 9));
    const drawMarks = (items) => {
      items.forEach((item) => this.#drawMark(context, item, radius));
      context.globalAlpha = 1;
    };
    drawMarks(this.#visible.filter(({ line }) => line));
    this.#arrows.forEach((arrow) => this.#drawArrow(context, arrow));
    drawMarks(this.#visible.filter(({ line }) => !line));
    this.#drawLabels(context);
  }

  #pixelOf = (position) => this.#map.latLngToContainerPoint(position);

  #drawMark(context, { mark, at, line }, radius) {
    const streetColours = line && STREET_COLOURS[mark.symbol]?.(mark.colour);
    context.globalAlpha = mark.past ? PAST_OPACITY : 1;
    if (mark.stand) {
      drawWalk(context, [this.#pixelOf(mark.stand), at], mark.colour);
    }
    if (streetColours) {
      drawStreet(context, line, Math.max(2.5, radius * 1.1), streetColours);
    }
    if (!streetColours || SHOWN_ON_STREETS.has(mark.symbol)) {
      SYMBOLS[mark.symbol](context, at.x, at.y, radius, mark.colour);
    }
  }

  #drawArrow(context, { from, to, colour }) {
    const [a, b] = [from, to].map(this.#pixelOf);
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
