// The report's own panels, beside today's rounds, and the files to hand out.

/** As [text, the end of the file's name, whether it needs latitudes and longitudes]. */
const REPORT_FILES = [["Excel", "xlsx"], ["CSV", "csv"], ["Web page", "html"], ["GeoJSON", "geojson", true], ["GPX", "gpx", true]];

function downloadFrom(call, body, name) {
  return act(async () => {
    const { problem, changes } = work.step;
    download(await (await send("POST", `${problemPath(problem)}/${call}`, { ...body, changes })).blob(), `${work.title}${name}`);
  });
}

function filesSection() {
  const { plan: rounds, today } = shown;
  const link = (text, ...file) => button(`download-${text}`, text, () => downloadFrom(...file));
  const keepAsToday = () => act(() => takeStep({ ...work.step, label: "Took these rounds as today's", today: work.step.plan }));
  return html("section", { id: "files" },
    drawer("downloads", "Download the sheets and files", row(
      REPORT_FILES.filter(([, , onGlobe]) => !onGlobe || plan.space === "globe")
        .map(([text, ending]) => link(text, `reports/plan.${ending}`, { plan: rounds, today }, `.${ending}`)),
      link("Plan", "check", { plan: rounds }, ".plan.json"),
      link("Problem", "changed", {}, ".json"))),
    !today && note("To compare with today, give your list a column with each bin's round, or ", linkButton(keepAsToday, "take these rounds as today's"), "."));
}

const REPORT_TAB = {
  id: "report",
  title: "4 Compare",
  moreTitle: " and print",
  isReady: (step) => Boolean(step.plan),
  beside: ({ today }) => today,
  panel: (selection) => [!selection.route && filesSection(), panelFor(selection, map)],
};
