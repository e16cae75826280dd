// Makes a problem of her files, and carries her plan over to it.

const FLEET_FILE = /\.ya?ml$/i;
/** An `.osm` file by itself is a bin list. */
const ROAD_MAP = /\.(pbf|osm)$/i;
/** These come with a bin list, and are none themselves. */
const COMPANION_FILE = /\.(dbf|prj|cpg|shx|pbf)$/i;

const stemOf = (name) => name.replace(/\.\w+$/, "");

/** The contents of the files that this tab has seen, by the names that they are kept under. */
const fileContents = new Map();

function base64Of(file) {
  return new Promise((resolve, reject) => {
    const reader = Object.assign(new FileReader(), { onerror: () => reject(reader.error) });
    reader.onload = () => resolve(reader.result.replace(/^.*?(,|$)/, ""));
    reader.readAsDataURL(file);
  });
}

/** The service keeps each file, since a change of the fleet means reading the list again. */
async function keepFile(file) {
  const kept = freshName("file");
  await send("PUT", workPath(kept), { name: file.name, base64: await base64Of(file) }).catch((error) => {
    throw new Error(`${file.name}: ${error.message}${ROAD_MAP.test(file.name) ? " Give a large map to binroute serve --osm." : ""}`);
  });
  work.own(workPath(kept));
  fileContents.set(kept, file);
  return { name: file.name, kept };
}

async function contentOf({ kept }) {
  if (!fileContents.has(kept)) {
    const { base64 } = await ask("GET", workPath(kept));
    fileContents.set(kept, new Blob([Uint8Array.from(atob(base64), (letter) => letter.charCodeAt(0))]));
  }
  return fileContents.get(kept);
}

async function importForm({ files, bins, fleet, options }) {
  const form = new FormData();
  for (const file of files) {
    form.append(file.name === bins ? "bins" : ROAD_MAP.test(file.name) ? "osm" : "files", await contentOf(file), file.name);
  }
  form.append("fleet", new Blob([fleet]), "fleet.yaml");
  Object.entries(options).forEach(([flag, values]) => [values].flat().forEach((value) => form.append(flag, value)));
  return form;
}

/** The rounds of her list are only named, since the service stores them with the problem. */
const isHers = (rounds) => typeof rounds === "object";

/** What is left of her plan, locks and added points in a problem that may have other points, trucks and days. */
async function carriedOver({ plan: rounds, changes }, { problem, plan: todays }) {
  if (!isHers(rounds)) {
    return { plan: todays, changes: {} };
  }
  const { view } = await fetchView({ problem });
  const listed = new Set(view.places.map(({ id }) => id));
  const isDay = (day) => view.days.some(({ name }) => name === day);
  const hasTruck = ({ vehicleType, truck }) => view.vehicleTypes.some(({ id, count }) => id === vehicleType && !(truck > count));
  const points = (changes.points ?? []).filter(({ id, waste, patterns }) =>
    !listed.has(id) && waste.length === view.wasteTypes.length && (patterns ?? []).flat().every(isDay));
  points.forEach(({ id }) => listed.add(id));
  const routes = rounds.routes
    .filter((route) => hasTruck(route) && isDay(route.day))
    .map((route) => ({ ...route, stops: route.stops.filter(({ id }) => !id || listed.has(id)) }));
  const locks = changes.locks
    ?.filter((lock) => (!lock.vehicleType || hasTruck(lock)) && (!lock.day || isDay(lock.day)))
    .map((lock) => ({ ...lock, points: lock.points.filter((id) => listed.has(id)) }))
    .filter((lock) => lock.points.length);
  const carried = { problem, plan: { ...rounds, routes }, changes: { points, locks } };
  return { changes: carried.changes, plan: (await fetchView(carried, { edit: { action: "complete" } })).plan };
}

/** An import that fails is a step too, so that she can put it right after a reload. The last problem stays. */
async function importAgain(label, changed) {
  const last = work.step;
  const source = { ...last.source, ...changed };
  const said = ({ reading, facts = [], warnings = [], error }) =>
    ({ ...source, reading, facts: facts.map(inPagesWords), warnings: warnings.map(inPagesWords), error: error && inPagesWords(error) });
  tell("Reading the bin list…");
  let answer;
  try {
    answer = await ask("POST", "v1/imports", await importForm(source));
  } catch (error) {
    if (error.status !== 400) {
      throw error;
    }
    if (/--[a-z]/.test(error.message)) {
      opened.add("reading-options");
    }
    await takeStep({ ...last, label, title: last.title ?? stemOf(source.bins), source: said(error.details) });
    return complain(inPagesWords(error.message));
  }
  work.own(problemPath(answer.id));
  const listed = answer.today ? "today" : undefined;
  const today = listed ?? (isHers(last.today) ? last.today : undefined);
  const fresh = { label, title: answer.name, source: said(answer), problem: answer.id, plan: listed, today, changes: {} };
  let [carried, trouble] = [{}, undefined];
  try {
    const usual = last.usual && (await carriedOver(last.usual, fresh));
    carried = { ...(await carriedOver(last, fresh)), usual };
  } catch (error) {
    trouble = error;
  }
  await takeStep({ ...fresh, ...carried });
  if (trouble) {
    complain(`Your rounds do not fit these files; Undo brings them back. ${trouble.message}`);
  }
}

/** The zeros are those of UTF-16. */
const formatOf = async (file) =>
  /\.json$/i.test(file.name) && (await file.text()).replaceAll("\0", "").match(/"format"\s*:\s*"binroute-(problem|plan)\//)?.[1];

async function openProblem(file) {
  const { id, name } = await (await send("POST", "v1/problems", file, { "Content-Type": "application/json" })).json();
  work.own(problemPath(id));
  await takeStep({ label: `Opened ${file.name}`, title: name || stemOf(file.name), problem: id, changes: {} });
}

async function openPlan(file) {
  const { problem, changes } = work.step;
  const checked = await file.text().then((text) => ask("POST", `${problemPath(problem)}/check`, { plan: JSON.parse(text), changes })).catch((error) => {
    throw new Error(`${file.name}: ${error.message}`);
  });
  await takeStep({ ...work.step, label: `Opened ${file.name}`, plan: decisionsOf(checked) });
}

/** A file replaces one of its name. A new table is the bin list, unless the fleet file names it. */
async function importFiles(files) {
  const { source } = work.step;
  const fleetFile = files.find(({ name }) => FLEET_FILE.test(name));
  const fleet = fleetFile
    ? (await ask("POST", "page-api/fleet/read", fleetFile)).text
    : source?.fleet ?? (await (await send("GET", "v1/fleet-template")).text());
  const added = await Promise.all(files.filter(({ name }) => !FLEET_FILE.test(name)).map(keepFile));
  const isNamed = (name) => fleet.replace(/(^|\s)#.*/g, "").split(name).slice(0, -1).some((before) => /[\s"'/]$/.test(before));
  const tables = added.map(({ name }) => name).filter((name) => !COMPANION_FILE.test(name) && !isNamed(name));
  const bins = tables.find((name) => !ROAD_MAP.test(name)) ?? source?.bins ?? tables[0];
  if (!bins) {
    throw new Error("Add a bin list first, or together with these files.");
  }
  const isReplaced = ({ name }) => name === source.bins
    ? bins !== name || added.some((file) => file.name === name)
    : added.some((file) => file.name === name || (ROAD_MAP.test(name) && ROAD_MAP.test(file.name)));
  await importAgain(`Read ${files.map(({ name }) => name).join(", ")}`,
    { files: [...(source?.files ?? []).filter((file) => !isReplaced(file)), ...added], bins, fleet, options: bins === source?.bins ? source.options : {} });
}

/** Takes a bin list with what belongs to it, or binroute's own problem and plan files. */
async function takeFiles(files) {
  const formats = await Promise.all(files.map(formatOf));
  const [problem, rounds] = ["problem", "plan"].map((format) => files[formats.indexOf(format)]);
  const others = files.filter((file, index) => !formats[index]);
  if (problem) {
    await openProblem(problem);
  } else if (others.length) {
    await importFiles(others);
  }
  if (rounds && !work.step.problem) {
    throw new Error(`${rounds.name} is a plan. Add its problem or its bin list first.`);
  }
  if (rounds) {
    await openPlan(rounds);
  }
}
