// Numbers, times and names as a planner reads them.

const WHOLE = new Intl.NumberFormat("en", { maximumFractionDigits: 0 });
const THREE_DIGITS = new Intl.NumberFormat("en", { maximumSignificantDigits: 3 });
const CENTS = new Intl.NumberFormat("en", { minimumFractionDigits: 2, maximumFractionDigits: 2 });

const number = (value) => (Math.abs(value) >= 100 ? WHOLE : THREE_DIGITS).format(value);

const money = (value) => CENTS.format(value);

const counted = (count, noun) => `${number(count)} ${noun}${count === 1 ? "" : "s"}`;

const withUnit = (field) => (value) => (plan[field] ? `${number(value)}\u00a0${plan[field]}` : number(value));

const distance = withUnit("distanceUnit");
const amount = withUnit("amountUnit");
const weight = withUnit("weightUnit");
const water = withUnit("waterUnit");

const percent = (share) => `${(100 * share).toFixed(1)}%`;

const twoDigits = (value) => String(value).padStart(2, "0");

/** A time of day, or a plain number when the problem names no time unit. */
function clock(time) {
  if (!plan.secondsPerUnit) {
    return number(time);
  }
  const minutes = Math.round((time * plan.secondsPerUnit) / 60);
  return `${twoDigits(Math.floor(minutes / 60))}:${twoDigits(minutes % 60)}`;
}

function duration(time) {
  if (!plan.secondsPerUnit) {
    return number(time);
  }
  const seconds = Math.round(time * plan.secondsPerUnit);
  const minutes = Math.round(seconds / 60);
  if (seconds < 60) {
    return `${seconds} s`;
  }
  return minutes < 60 ? `${minutes} min` : `${Math.floor(minutes / 60)} h ${twoDigits(minutes % 60)}`;
}

const period = (from, to) => `${clock(from)}–${clock(to)}`;

/** "12 of 20" where there is a limit, and "12" where there is none. */
const against = (value, limit, format = number) =>
  limit === undefined ? format(value) : `${format(value)} of ${format(limit)}`;

const placeName = (place) => (place.name ? `${place.name} (${place.id})` : place.id);

const sideWords = (side) => ({ left: "on the left", right: "on the right", both: "both sides" })[side] ?? (/side/.test(side) ? side : `side: ${side}`);

const byWasteType = (amounts) =>
  plan.wasteTypes.flatMap((type, index) => (amounts[index] ? `${type}\u00a0${amount(amounts[index])}` : [])).join(", ");

const KIND_NAMES = { point: "Collection point", depot: "Depot", site: "Separation site", station: "Water station" };
