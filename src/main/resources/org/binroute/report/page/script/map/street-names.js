// Decides which streets are in view and where their names go, for the map and for paper alike.

const STREET_FONT = { size: 10, letterWidth: 5.4 };
/** A name may overhang its street by this share of its own length. */
const NAME_OVERHANG = 0.5;
/** A stretch counts as straight when its ends are this share of its length apart. */
const STRAIGHTNESS = 0.94;
const PIXELS_BETWEEN_REPEATS = 260;

/** Streets of {name, main, line}, with their lines in pixels. `project` turns a position into a Leaflet point. */
function streetsWithin(bounds, project) {
  return plan.streets
    .filter((street) => bounds.intersects((street.bounds ??= L.latLngBounds(street.line))))
    .map(({ name, main, line }) => ({ name, main, line: line.map((position) => project(position)) }));
}

/** The nearly straight stretches of a line that lie in a frame, as {from, to, length}. */
function straightStretches(line, frame) {
  const stretches = [];
  let [from, to, along] = [undefined, undefined, 0];
  const finish = () => from && stretches.push({ from, to, length: from.distanceTo(to) });
  for (let index = 1; index < line.length; index++) {
    const piece = L.LineUtil.clipSegment(line[index - 1], line[index], frame);
    if (piece) {
      const [start, end] = piece;
      const step = start.distanceTo(end);
      if (!to?.equals(start) || from.distanceTo(end) < STRAIGHTNESS * (along + step)) {
        finish();
        [from, along] = [start, 0];
      }
      [to, along] = [end, along + step];
    }
  }
  finish();
  return stretches;
}

/** Labels of {name, x, y, angle} that stay in a frame of some size and do not cover one another. */
function streetNames(streets, size) {
  const frame = L.bounds([0, 0], size);
  const widthOf = (name) => name.length * STREET_FONT.letterWidth;
  const cell = 1.4 * STREET_FONT.size;
  const margins = [-STREET_FONT.size / 3, STREET_FONT.size / 3];
  const taken = new Set();
  const labels = [];
  const candidates = streets
    .filter(({ name }) => name)
    .flatMap(({ name, line }) => straightStretches(line, frame).map((stretch) => ({ name, ...stretch })))
    .filter(({ name, length }) => length >= (1 - NAME_OVERHANG) * widthOf(name))
    .sort((a, b) => b.length - a.length);
  for (const { name, from, to } of candidates) {
    const middle = from.add(to).divideBy(2);
    const angle = Math.atan((to.y - from.y) / (to.x - from.x));
    const spots = [];
    for (let offset = -widthOf(name) / 2 - 4; offset < widthOf(name) / 2 + 8; offset += 4) {
      spots.push(middle.add([offset * Math.cos(angle), offset * Math.sin(angle)]));
    }
    const cells = spots.flatMap(({ x, y }) =>
      margins.flatMap((dx) => margins.map((dy) => `${Math.floor((x + dx) / cell)} ${Math.floor((y + dy) / cell)}`)));
    const repeats = labels.some((other) => other.name === name && middle.distanceTo(other) < PIXELS_BETWEEN_REPEATS);
    if (!repeats && spots.every((spot) => frame.contains(spot)) && !cells.some((key) => taken.has(key))) {
      cells.forEach((key) => taken.add(key));
      labels.push({ name, x: middle.x, y: middle.y, angle });
    }
  }
  return labels;
}
