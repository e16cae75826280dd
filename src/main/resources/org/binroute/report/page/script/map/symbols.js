// The map's symbols. They differ in shape as well as in colour, and the legend draws them with the same code.

const INK = "#1c2530";
const ALARM = "#d1242f";
const GREY = "#7d8b99";
const PALE_GREY = "#c3cad2";

/** How much shows of what has already happened. */
const PAST_OPACITY = 0.35;

function paint(context, inside, outline, lineWidth) {
  Object.assign(context, { fillStyle: inside, strokeStyle: outline, lineWidth });
  context.fill();
  context.stroke();
}

function disc(context, x, y, radius) {
  context.beginPath();
  context.arc(x, y, radius, 0, 2 * Math.PI);
}

function polygon(context, corners) {
  context.beginPath();
  corners.forEach(([x, y]) => context.lineTo(x, y));
  context.closePath();
}

function cross(context, x, y, reach, colour) {
  context.beginPath();
  for (const side of [-reach, reach]) {
    context.moveTo(x - reach, y - side);
    context.lineTo(x + reach, y + side);
  }
  paint(context, "#fff", "#fff", 5);
  paint(context, colour, colour, 2.5);
}

/** Each takes a canvas context, a centre in pixels, a radius and the colour of the truck or trip. */
const SYMBOLS = {
  other(context, x, y, radius) {
    disc(context, x, y, Math.min(radius, 2.5));
    paint(context, PALE_GREY, PALE_GREY, 0.1);
  },
  point(context, x, y, radius, colour) {
    disc(context, x, y, radius);
    paint(context, colour, "#fff", radius / 4);
  },
  /** A wedge for each colour. */
  wedges(context, x, y, radius, colours) {
    const angle = (index) => 2 * Math.PI * (index / colours.length - 0.25);
    colours.forEach((colour, index) => {
      context.beginPath();
      context.moveTo(x, y);
      context.arc(x, y, radius * 1.2, angle(index), angle(index + 1));
      context.fillStyle = colour;
      context.fill();
    });
  },
  compaction(context, x, y, radius, colour) {
    const reach = radius * 1.6;
    polygon(context, [[x, y - reach], [x + reach, y], [x, y + reach], [x - reach, y]]);
    paint(context, colour, INK, radius / 3.5);
  },
  /** A hole, which leaves the colour to be seen. */
  unwashed(context, x, y, radius, colour) {
    const reach = Math.max(radius * 0.75, 1.6);
    disc(context, x, y, reach);
    paint(context, "#fff", colour, reach * 0.9);
  },
  /** A padlock at the point's upper left, clear of its number. */
  locked(context, x, y, radius) {
    const [left, top, width] = [x - 1.9 * radius, y - 1.5 * radius, 1.3 * radius];
    disc(context, left + width / 2, top, width / 3);
    paint(context, "transparent", INK, radius / 4);
    context.fillStyle = INK;
    context.fillRect(left, top, width, radius);
  },
  fault(context, x, y, radius) {
    disc(context, x, y, radius + 3);
    paint(context, "transparent", ALARM, 2);
  },
  skipped: (context, x, y, radius) => cross(context, x, y, Math.max(radius * 0.8, 3), GREY),
  unserved: (context, x, y, radius) => cross(context, x, y, Math.max(radius, 4), ALARM),
};

function trace(context, pixels) {
  context.beginPath();
  pixels.forEach(({ x, y }) => context.lineTo(x, y));
}

/** A street is a thick line in place of these symbols. Each gives the line's colours, which take turns along it. */
const STREET_COLOURS = {
  other: () => [PALE_GREY],
  point: (colour) => [colour],
  wedges: (colours) => colours,
  compaction: (colour) => [colour],
  skipped: () => [GREY],
  unserved: () => [ALARM],
};

/** These symbols still show, at the street's middle. */
const SHOWN_ON_STREETS = new Set(["compaction", "skipped", "unserved"]);

function drawStreet(context, pixels, lineWidth, colours) {
  const dash = 2 * lineWidth;
  trace(context, pixels);
  colours.forEach((strokeStyle, index) => {
    context.setLineDash(index ? [dash, dash * (colours.length - 1)] : []);
    Object.assign(context, { strokeStyle, lineWidth, lineJoin: "round", lineDashOffset: -index * dash });
    context.stroke();
  });
  context.setLineDash([]);
}

/** From where the truck stands to a bin that is carried to it. */
function drawWalk(context, pixels, strokeStyle) {
  trace(context, pixels);
  Object.assign(context, { strokeStyle, lineWidth: 1.5 });
  context.setLineDash([1.5, 3]);
  context.stroke();
  context.setLineDash([]);
}

function drawArrow(context, x, y, angle, colour) {
  const corner = (turn, reach) => [x + Math.cos(angle + turn) * reach, y + Math.sin(angle + turn) * reach];
  polygon(context, [corner(0, 6), corner(2.4, 6), corner(Math.PI, 1.5), corner(-2.4, 6)]);
  paint(context, "#fff", "#fff", 2);
  paint(context, colour, colour, 0.5);
}

const BADGE_LETTERS = { depot: "D", site: "S", station: "W" };

const badge = (kind) => html("span", { class: `badge ${kind}`, "aria-hidden": true }, BADGE_LETTERS[kind]);
