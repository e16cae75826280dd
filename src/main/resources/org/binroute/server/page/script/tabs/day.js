// The day under way: what has happened goes in, and the rest of the day and the crews' slips come out.

const REPLAN_SECONDS = 3;

const TRUCK_STATES = [["Running", ""], ["Broken, drives home", "retired"], ["Broken, stays there", "stranded"]];

/** What she has noted since the last re-plan: the `time`, her `maxMoves`, and by a route's title its {delay, state, at, missed}. */
let news = { trucks: new Map() };

const newsOf = ({ title }) => news.trucks.get(title) ?? news.trucks.set(title, { missed: [] }).get(title);

/** The usual rounds are kept aside from the first thing that goes otherwise. */
const stepOfTheDay = () => ({ ...work.step, usual: work.step.usual ?? pickFields(work.step, ["plan", "changes"]) });

/** The clock's time if a truck is then out, and otherwise the middle of the day's work. Never before the last re-plan. */
function likelyTime({ name, routes }) {
  const [first, last] = [leastOf(routes, (route) => route.departure), mostOf(routes, (route) => route.arrival)];
  const now = new Date();
  const byClock = (now.getHours() * 3600 + now.getMinutes() * 60) / plan.secondsPerUnit;
  const known = plan.asOf !== undefined && plan.asOfDay === name ? plan.asOf : undefined;
  const time = Math.max(known ?? 0, byClock >= first && byClock <= last ? byClock : known ?? (first + last) / 2);
  return plan.secondsPerUnit ? clock(time) : String(Math.ceil(time));
}

function progressOf(route) {
  const { delay, state, at, missed } = newsOf(route);
  return (delay || state || at || missed.length) && {
    route: route.index,
    delay: delay ? (delay * 60) / (plan.secondsPerUnit ?? 60) : undefined,
    at: at || undefined,
    missed: missed.length ? missed : undefined,
    ...(state && { [state]: true }),
  };
}

/** A lock would keep the points of a broken truck, and those that were missed, from being served at all. */
async function locksAfterNews(step, day) {
  const points = day.routes.flatMap((route) => (newsOf(route).state ? idsOf(pointsOf(route)) : newsOf(route).missed));
  return (await fetchView(step, { edit: { action: "unlock", points, on: day.name }, sketch: true })).locks;
}

async function replan(day, from) {
  const step = stepOfTheDay();
  const trucks = day.routes.map(progressOf).filter(Boolean);
  await startSolve(`Re-planned ${day.name ?? "the day"} from ${from}`, REPLAN_SECONDS,
    { start: step.plan, day: day.name, from, progress: { trucks }, maxMoves: moveLimit(news) },
    { usual: step.usual, before: step.plan, changes: { ...step.changes, locks: await locksAfterNews(step, day) } });
}

function truckNews(route) {
  const own = newsOf(route);
  const noting = (field, label) => ({ id: `${field}-${route.number}`, "aria-label": `${route.name}: ${label}`, change: ({ target }) => (own[field] = target.value) });
  const ahead = route.stops.filter((stop) => stop.kind === "collect").map(({ number: position, place }) => [`${position}. ${namesOf([place])}`, place.id]);
  const heading = html("div", { class: "caption" }, html("b", {}, crewHeading(crewOf(route), route)), html("span", { class: "reading" }, period(route.departure, route.arrival)));
  function forgetMissed() {
    own.missed = [];
    render();
  }
  return html("div", { class: "card" }, heading,
    route.retired || route.stranded ? note(route.stranded ? "Broken down, and stays where it is." : "Broken down, and collects no more.") : html("div", { class: "fields three" },
      labelled("Truck", choice(noting("state", "state"), TRUCK_STATES, own.state)),
      labelled(plan.secondsPerUnit ? "Late (min)" : "Late by", html("input", { ...noting("delay", "late by"), type: "number", step: "any", value: own.delay })),
      labelled("Now at", choice(noting("at", "now at"), [["as planned", ""], ...ahead], own.at))),
    own.missed.length && note(`Missed ${counted(own.missed.length, "bin")}. `, linkButton(forgetMissed, "Not so")));
}

function missedButton(points) {
  const { day } = currentSelection();
  const visits = points.flatMap((point) => point.visits).filter(({ route }) => route.day === day);
  function mark() {
    visits.forEach(({ route, place }) => (newsOf(route).missed = [...new Set([...newsOf(route).missed, place.id])]));
    picked.clear();
    render();
  }
  return visits.length ? row(button("missed", "The crew missed this", mark)) : note("Re-plan the rest of the day to serve it.");
}

function dayPanel({ day }) {
  if (!day?.routes.length) {
    const working = plan.days.filter(({ routes }) => routes.length);
    return section("which-day", "Which day is under way?",
      working.length ? row(working.map((each) => html("a", { class: "chip", href: linkToDay(each) }, each.name))) : note("No truck goes out."));
  }
  if (news.before !== work.step.before || news.day !== day.name) {
    news = { before: work.step.before, day: day.name, trucks: new Map() };
  }
  const time = html("input", { id: "now", required: true, size: 6, value: news.time ?? likelyTime(day), input: ({ target }) => (news.time = target.value) });
  const backToUsual = () => act(() => takeStep({ ...work.step, ...work.step.usual, label: "Went back to the usual rounds", usual: undefined, before: undefined }));
  return [
    shown.before && plan.asOf !== undefined && plan.asOfDay === day.name && slipsSection(),
    form({ id: "news" }, () => act(() => replan(day, time.value.trim())),
      html("section", {},
        html("h2", {}, `What has happened${day.name ? ` on ${day.name}` : ""}?`),
        note("Say only what differs from the plan. Pick a bin on the map if it was missed."),
        row(html("label", { for: "now" }, "The time now"), time, html("button", { id: "replan", class: "main" }, "Re-plan the rest of the day")),
        day.routes.toSorted((a, b) => a.crew - b.crew).map(truckNews),
        moveLimitField(news, "Bins that may change crew"))),
    html("section", {}, newBinForm(day)),
    faultLists().map((list) => faultSection(list, map)),
    unservedSection(),
    shown.usual && html("section", {}, button("usual", "The day is over: back to the usual rounds", backToUsual)),
  ];
}

const DAY_TAB = {
  id: "day",
  title: "5 Run",
  moreTitle: " the day",
  isReady: (step) => Boolean(step.plan),
  beside: ({ before }) => before,
  panel: dayPanel,
  pickedActions: missedButton,
};
