// The fleet file as a form. What the form has no field for stays as it is, and can be changed in the file's text.

/** Fields are [path, label, what the empty field shows]. A path that ends in "[]" holds a list, which she writes with commas. */
const TRUCK_FIELDS = [
  ["id", "Type", "truck"],
  ["count", "How many", "as needed"],
  ["names[]", "Crews' names", "e.g. North, South"],
  ["capacity", "Capacity", "e.g. 10000"],
  ["shift", "Shift", "e.g. 06:00-14:00"],
  ["maxDuration", "Longest day", "e.g. 7h30"],
  ["breaks.0.start", "Break starts", "e.g. 10:00-11:00"],
  ["breaks.0.duration", "Break lasts", "e.g. 30min"],
  ["days", "Works on", "e.g. Mon-Fri"],
  ["costPerKm", "Cost a kilometre", "1"],
  ["costPerHour", "Cost an hour", "0"],
  ["fixedCost", "Cost a day out", "0"],
  ["compactionRatio", "Compacts to", "e.g. 0.6"],
  ["tank", "Water tank", "0"],
  ["depot", "Depot", "the only one"],
];

const PLACE_FIELDS = [["id", "Id", ""], ["name", "Name", ""], ["at", "Position", "e.g. 48.2082, 16.3738"]];
const STOP_FIELDS = [...PLACE_FIELDS, ["serviceTime", "A visit takes", "e.g. 15min"], ["timeWindows", "Open", "e.g. 07:00-16:00"]];

const FLEET_LISTS = [
  { key: "trucks", title: "Trucks", noun: "type of truck", fields: TRUCK_FIELDS },
  { key: "depots", title: "Depots", noun: "depot", fields: PLACE_FIELDS },
  { key: "sites", title: "Where trucks unload", noun: "site", fields: STOP_FIELDS },
  { key: "stations", title: "Where they take water", noun: "station", fields: STOP_FIELDS },
];

const FLEET_GROUPS = [
  ["Bins, where the list does not say", [
    ["bins.amount", "A full bin holds", "e.g. 1100"],
    ["bins.fill", "How full", "e.g. 70%"],
    ["bins.serviceTime", "A stop takes", "e.g. 2min"],
    ["bins.frequency", "Visits in the cycle", "1"],
  ]],
  ["Days and driving", [["days", "Plan a week", "e.g. Mon-Sun"], ["travel.speed", "Speed, with no map", "25 km/h"]]],
  ["Washing (leave all empty for none)", [
    ["washing.waterPerWash", "Water for a wash", ""],
    ["washing.maxUnwashed", "May stay unwashed", ""],
  ]],
];

/** The form as she has filled it in so far: {text, tree, typed, changed}. It began with the `text`, which she may have `typed` over. */
let fleetDraft;

const isGroup = (value) => typeof value === "object" && value !== null;

const valueAt = (tree, keys) => keys.reduce((part, key) => (isGroup(part) && Object.hasOwn(part, key) ? part[key] : undefined), tree);

/** A group that has become empty goes too. */
function setValueAt(tree, [key, ...rest], value) {
  if (rest.length) {
    tree[key] = isGroup(tree[key]) ? tree[key] : rest[0] === "0" ? [] : {};
    setValueAt(tree[key], rest, value);
  } else {
    tree[key] = value;
  }
  if (!Object.keys(tree[key]).length && Array.isArray(tree)) {
    tree.splice(key, 1);
  } else if (!Object.keys(tree[key]).length) {
    delete tree[key];
  }
}

function changeFleet(change) {
  change();
  fleetDraft.changed = true;
}

/** Changes which fields there are. */
function reshapeFleet(change) {
  changeFleet(change);
  render();
}

function fleetField(owner, ownerId, [path, label, placeholder], keys = path.replace("[]", "").split(".")) {
  const value = valueAt(owner, keys);
  if (isGroup(value) && !Array.isArray(value)) {
    return Object.keys(value).map((key) => fleetField(owner, ownerId, [path, `${label}: ${key}`, ""], [...keys, key]));
  }
  const id = `fleet-${ownerId}-${keys.join("-")}`;
  const isList = path.endsWith("[]") || Array.isArray(value);
  const parse = (text) => (isList && (keys[0] !== "at" || text.includes(",")) ? text.split(",").map((each) => each.trim()).filter(Boolean) : text.trim());
  const set = (text) => changeFleet(() => setValueAt(owner, keys, parse(text)));
  const byType = () => reshapeFleet(() => (owner.capacity = Object.fromEntries(plan.wasteTypes.map((type) => [type, owner.capacity]))));
  return labelled(label,
    html("input", { id, value: [value ?? []].flat().join(", "), placeholder, input: ({ target }) => set(target.value) }),
    (path === "at" && positionPicker(id))
      || (keys.at(-1) === "capacity" && shown.problem && plan.wasteTypes.length > 1 && linkButton(byType, "Set for each waste type")));
}

function fleetList({ key, title, noun, fields }) {
  const { tree } = fleetDraft;
  const items = [tree[key] ?? []].flat().filter(isGroup);
  const setItems = (others) => reshapeFleet(() => setValueAt(tree, [key], others));
  const another = () => ({ ...structuredClone(items.at(-1)), id: `${key.slice(0, -1)}-${items.length + 1}`, name: undefined, names: undefined, rounds: undefined });
  const card = (item, index) => html("div", { class: "card", role: "group", "aria-label": `${noun} ${index + 1}` },
    item.table ? note(`From the table ${item.table}.`) : html("div", { class: "fields" }, fields.map((field) => fleetField(item, `${key}-${index}`, field))),
    linkButton(() => setItems(items.filter((other) => other !== item)), `Remove this ${noun}`));
  return section(`fleet-${key}`, title, items.map(card), button(`add-${key}`, `Add a ${noun}`, () => setItems([...items, another()])));
}

async function useFleet() {
  if (fleetDraft?.changed) {
    const draft = fleetDraft;
    await importAgain("Changed the fleet", { fleet: draft.typed ?? (await ask("POST", "page-api/fleet/write", draft.tree)).text });
    draft.changed = false;
  }
}

async function useFleetAndPlan() {
  await useFleet();
  if (!work.step.source.error) {
    await openTab(ROUNDS_TAB);
  }
}

/** A file that is no YAML has no tree, and can be mended only as text. */
async function readFleet(text) {
  const { tree } = await ask("POST", "page-api/fleet/read", text);
  fleetDraft = { text, tree };
  render();
}

/** Going from the form to the text or back applies what she has changed, so that the two never differ. */
function fleetText() {
  const area = html("textarea", {
    id: "fleet-text",
    rows: 24,
    spellcheck: "false",
    "aria-label": "The fleet file",
    focus: () => !fleetDraft.typed && act(useFleet),
    input: () => changeFleet(() => (fleetDraft.typed = area.value)),
    change: () => act(useFleet),
  }, fleetDraft.typed ?? fleetDraft.text);
  const saveCopy = () => act(async () => {
    await useFleet();
    download(new Blob([work.step.source.fleet]), "fleet.yaml");
  });
  return html("section", {}, drawer("fleet-file", "The fleet file, with every setting", area, button("save-fleet", "Download", saveCopy)));
}

function fleetPanel() {
  const { source } = shown;
  if (fleetDraft?.text !== source.fleet) {
    act(() => readFleet(source.fleet));
  }
  const group = ([title, fields], index) =>
    section(`fleet-group-${index}`, title, html("div", { class: "fields" }, fields.map((field) => fleetField(fleetDraft.tree, "all", field))));
  return form({ id: "fleet" }, () => act(useFleet),
    html("section", { class: "sticky" },
      html("div", { class: "caption" }, html("h2", {}, "Your fleet"),
        row(html("button", { id: "use-fleet" }, "Apply"), mainButton("next", "Next: the rounds", () => act(useFleetAndPlan))))),
    importTrouble(source),
    fleetDraft?.tree && [FLEET_LISTS.map(fleetList), FLEET_GROUPS.map(group)],
    fleetDraft && fleetText());
}

const FLEET_TAB = { id: "fleet", title: "2 Fleet", isReady: ({ source }) => Boolean(source), panel: fleetPanel, leave: useFleet };
