// Adds a bin that the list does not have.

const median = (values) => values.sort((a, b) => a - b)[values.length >> 1] ?? 0;

const rounded = (value) => Number(value.toPrecision(3));

function unusedId() {
  const taken = new Set(idsOf(plan.places));
  return Array.from({ length: taken.size + 1 }, (_, index) => `new-${index + 1}`).find((id) => !taken.has(id));
}

/** The bin joins the problem, and waits among the points that are not served. */
async function addBin(point, day) {
  const step = day ? stepOfTheDay() : work.step;
  const changes = { ...step.changes, points: [...(step.changes.points ?? []), point] };
  await takeEdit(`Added ${namesOf([point])}`, { action: "price" }, { ...step, changes });
  byId("add-bin")?.parentNode.removeAttribute("open");
  pick([point]);
}

/** With a `day` under way, the bin is for that day only, and the next re-plan serves it. */
function newBinForm(day) {
  const isGlobe = plan.space === "globe";
  const minute = 60 / (plan.secondsPerUnit ?? 60);
  const collections = stopsOfKind(plan.stops, "collect");
  const numberField = (id, value) => html("input", { id, type: "number", min: 0, step: "any", required: true, value: rounded(value) });
  const name = html("input", { id: "bin-name" });
  const position = html("input", { id: "bin-position", required: true, pattern: String.raw`\s*-?\d+(\.\d+)?\s*[,; ]\s*-?\d+(\.\d+)?\s*`, placeholder: isGlobe ? "lat, lon" : "y, x" });
  const amounts = plan.wasteTypes.map((type, index) => numberField(`bin-waste-${index}`, median(collections.map(({ waste }) => waste[index]))));
  const time = numberField("bin-time", median(collections.map(({ start, end }) => end - start)) / minute);
  function submit() {
    const [north, east] = position.value.trim().split(/[\s,;]+/).map(Number);
    const point = {
      id: unusedId(),
      name: name.value.trim() || undefined,
      ...(isGlobe ? { lat: north, lon: east } : { x: east, y: north }),
      waste: amounts.map(({ value }) => Number(value)),
      serviceTime: time.value * minute,
      patterns: day?.name && [[day.name]],
    };
    act(() => addBin(point, day)).then(() => !day && picked.has(point.id) && suggestPlaces(point));
  }
  return map !== NO_MAP && drawer("add-bin", "Add a bin", form({}, submit,
    html("div", { class: "fields" },
      labelled("Address", name),
      labelled("Position", position, positionPicker(position.id)),
      plan.wasteTypes.map((type, index) => labelled(`${type}${plan.amountUnit ? ` (${plan.amountUnit})` : ""}`, amounts[index])),
      labelled(`The stop takes${plan.secondsPerUnit ? " (min)" : ""}`, time)),
    row(html("button", { id: "bin-add" }, "Add the bin"))));
}
