// How the bin list was read, and the means to put a wrong guess right.

const MOST_SAMPLES = 3;

/** Flags of `binroute import`, as [flag, label, example]. */
const READING_OPTIONS = [
  ["where", "Keep only the rows with", "district=3,4"],
  ["days", "Plan only these days", "Wed-Fri"],
  ["group-by", "Join rows with the same", "a heading"],
  ["group-within", "Join rows within (metres)", "0 for one position"],
  ["epsg", "Coordinate system (EPSG)", "25830"],
  ["sheet", "Sheet or layer", ""],
  ["encoding", "Code page", "windows-1252"],
];

const READING_CHOICES = [
  ["decimal", "Decimal mark", ["point", "comma"]],
  ["type-columns", "A waste type's column holds", ["amounts", "counts"]],
  ["fill-scale", "Fill is given as", ["percent", "fraction"]],
];

const READING_SWITCHES = [
  ["swap-lat-lon", "Swap latitude and longitude"],
  ["skip-bad-rows", "Skip bad rows"],
  ["streets", "Collect along streets: the points are houses (needs a road map)"],
];

const OPTION_LABELS = new Map([...READING_OPTIONS, ...READING_CHOICES, ...READING_SWITCHES, ["column", "Read as"]]);

/** The import names the flags of the command line, which are fields here. */
const inPagesWords = (text) =>
  text.replace(/--([a-z-]+)/g, (whole, flag) => (OPTION_LABELS.has(flag) ? `“${OPTION_LABELS.get(flag).replace(/( \(|:).*/, "")}”` : whole));

/** An empty value takes the flag away. */
function setOption(label, flag, value) {
  return act(() => {
    const options = Object.entries({ ...work.step.source.options, [flag]: value }).filter(([, each]) => each.length);
    return importAgain(label, { options: Object.fromEntries(options) });
  });
}

/** A role that she gave the column goes back to the import's guess. One that was guessed must not be guessed again. */
function setRole(heading, role, formerRole) {
  const roles = new Map((work.step.source.options.column ?? []).map((entry) => entry.match(/^(.*?)=(.*)$/s).slice(1)));
  if (formerRole && !(role && roles.delete(formerRole))) {
    roles.set(formerRole, "");
  }
  if (role) {
    roles.set(role, heading);
  }
  setOption(role ? `Read ${heading} as ${role}` : `Left out ${heading}`, "column", [...roles].map((entry) => entry.join("=")));
}

function columnTable({ headings, firstRows, meaningByHeading }) {
  function roleChoice(heading, index) {
    const meaning = Object.hasOwn(meaningByHeading, heading) ? meaningByHeading[heading] : "";
    const role = COLUMN_ROLES.includes(meaning) ? meaning : "";
    const others = COLUMN_ROLES.map((each) => [each.replaceAll("-", " "), each]);
    const change = ({ target }) => setRole(heading, target.value, role);
    return choice({ id: `role-${index}`, class: !meaning && "unused", "aria-label": `Read ${heading} as`, change },
      [[role || !meaning ? "not used" : meaning, ""], ...others], role);
  }
  const samples = (index) => [...new Set(firstRows.map((cells) => cells[index]).filter(Boolean))].slice(0, MOST_SAMPLES).join(" · ");
  return table([
    { title: "Column", cell: (index) => [html("b", {}, headings[index]), html("small", { class: "samples" }, samples(index))] },
    { title: "Read as", kind: "number", cell: (index) => roleChoice(headings[index], index) },
  ], [...headings.keys()]);
}

function optionsDrawer(options) {
  const set = (flag, label) => ({ target }) => setOption(`${label}: ${target.value || "as found"}`, flag, target.value.trim());
  return drawer("reading-options", "Other ways to read the list",
    html("div", { class: "fields" },
      READING_OPTIONS.map(([flag, label, placeholder]) =>
        labelled(label, html("input", { id: `option-${flag}`, value: options[flag], placeholder, change: set(flag, label) }))),
      READING_CHOICES.map(([flag, label, values]) =>
        labelled(label, choice({ id: `option-${flag}`, change: set(flag, label) }, [["as found", ""], ...values.map((each) => [each, each])], options[flag])))),
    READING_SWITCHES.map(([flag, label]) =>
      tickBox(`option-${flag}`, label, flag in options, (on) => setOption(`${label}: ${on ? "yes" : "no"}`, flag, on ? "true" : ""))));
}

const importTrouble = ({ error, warnings }) => [
  error && html("p", { id: "import-error", class: "notice alarm", role: "alert" }, error, shown.problem && " The map shows the last reading that worked."),
  warnings.length && html("div", { id: "warnings", class: "notice" },
    warnings.length > 1 && html("b", {}, counted(warnings.length, "warning")),
    folded(warnings.length, () => warnings.map((text) => html("p", {}, text)))),
];

function binsPanel() {
  const { source } = shown;
  const { reading, facts } = source;
  const others = source.files.filter(({ name }) => name !== source.bins);
  const remove = (file) => act(() => importAgain(`Removed ${file.name}`, { files: source.files.filter((each) => each !== file) }));
  return [
    html("section", {},
      html("div", { class: "caption" }, html("h2", {}, source.bins), mainButton("next", "Next: the fleet", () => act(() => openTab(FLEET_TAB)))),
      note(reading && `${counted(reading.rows, "row")}. `, !source.error && `The map shows the ${counted(plan.points.length, "point")} that they make. `,
        "Check what each column was taken for."),
      row(fileButton("add-files", "Add or replace files…"),
        others.map((file) => html("span", { class: "chip" }, file.name, " ", linkButton(() => remove(file), "remove"))))),
    importTrouble(source),
    html("section", { id: "columns" }, reading && columnTable(reading), optionsDrawer(source.options)),
    facts.length && section("facts", "What the import understood and assumed", html("pre", {}, facts.join("\n"))),
  ];
}

const BINS_TAB = { id: "bins", title: "1 Bins", isReady: ({ source }) => Boolean(source), panel: binsPanel };
