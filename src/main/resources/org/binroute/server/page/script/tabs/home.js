// The first page: a place to drop a bin list, and the work that is stored.

const WHEN = new Intl.DateTimeFormat(undefined, { dateStyle: "medium", timeStyle: "short" });

async function storedWork() {
  const listed = (await ask("GET", "v1/work")).filter(({ name }) => name.startsWith("rounds-"));
  const open = async ({ name, modified }) => {
    const each = new Work(name);
    await each.load();
    return { work: each, modified: new Date(modified) };
  };
  return (await Promise.allSettled(listed.map(open))).flatMap(({ value }) => value ?? []).sort((a, b) => b.modified - a.modified);
}

async function removeWork(doomed) {
  if (await choose(`Delete ${doomed.title}?`, note("Its bin list, fleet and rounds go for good."), [["Keep it", false], ["Delete", true]])) {
    await doomed.remove();
    await showHome();
  }
}

const workTable = (stored) => table([
  { title: "Name", cell: (each) => html("a", { href: `?${new URLSearchParams({ work: each.work.name, tab: ROUNDS_TAB.id })}` }, each.work.title) },
  { title: "Last step", cell: (each) => each.work.step.label },
  { title: "Changed", cell: (each) => WHEN.format(each.modified) },
  { title: "", kind: "number", cell: (each) => linkButton(() => act(() => removeWork(each.work)), "Delete") },
], stored);

async function showHome() {
  work = undefined;
  document.body.classList.add("at-home");
  byId("home").hidden = false;
  const stored = await storedWork();
  rebuild(byId("home"),
    html("section", { id: "drop-zone" },
      html("h2", {}, "Drop your bin list here"),
      html("p", {}, "A spreadsheet or a map layer, with a position for each bin."),
      fileButton("choose-files", "Choose files…", { class: "main" }),
      note("CSV, XLSX, GeoJSON, Shapefile, GeoPackage and KML are read. If you have a fleet file or a road map (.osm.pbf), add them too. A binroute problem and its plan also open.")),
    stored.length && section("stored", "Your work", workTable(stored)));
}
