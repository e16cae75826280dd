// Solving, and editing what the solver made.

const SOLVE_TIMES = [["3 seconds", 3], ["10 seconds", 10], ["30 seconds", 30], ["1 minute", 60], ["5 minutes", 300]];

const solveSettings = { seconds: 10, areas: false };

const moveLimit = ({ maxMoves }) => (maxMoves ? Number(maxMoves) : undefined);

const moveLimitField = (settings, label) => html("label", { class: "controls" }, label,
  html("input", { id: "max-moves", type: "number", min: 0, placeholder: "any", value: settings.maxMoves, input: ({ target }) => (settings.maxMoves = target.value) }));

function solve(label, fromPlan, request) {
  const { seconds, areas } = solveSettings;
  return act(() => startSolve(label, seconds, {
    ...(fromPlan && { start: work.step.plan, maxMoves: moveLimit(solveSettings) }),
    areas: areas || undefined,
    ...request,
  }));
}

function solveSection() {
  const time = choice({ id: "solve-time", "aria-label": "Time to search", change: ({ target }) => (solveSettings.seconds = Number(target.value)) },
    SOLVE_TIMES, solveSettings.seconds);
  const planAfresh = () => solve("Planned afresh", false);
  if (!shown.plan) {
    return section("solve", `Plan the rounds for ${counted(plan.points.length, "point")}`,
      note("The plan appears at once and improves as you watch. You can stop at any time."),
      row(mainButton("solve-afresh", "Plan the rounds", planAfresh), "for", time));
  }
  return html("section", { id: "solve" },
    row(mainButton("solve-rest", locks.length ? "Redo all but the locked" : "Improve these rounds", () => solve("Improved the rounds", true)), "for", time),
    typeof shown.plan === "string" && note("These are today's rounds, from your list."),
    drawer("solve-more", "More ways to plan",
      moveLimitField(solveSettings, "Points that may change crew or day"),
      tickBox("areas", "Keep the crews' areas apart", solveSettings.areas, (on) => (solveSettings.areas = on)),
      row(
        button("solve-afresh", "Plan afresh", planAfresh, { disabled: plan.asOf !== undefined }),
        button("solve-fewer", "One truck fewer", () => solve("Planned with one truck fewer", true, { fewerTrucks: 1 }), { disabled: plan.trucks < 2 || plan.asOf !== undefined }),
        locks.length && button("unlock-all", "Unlock everything", () => edit("Unlocked everything", { action: "unlock", points: idsOf(plan.points) })))));
}

function unservedSection() {
  const points = [...plan.unserved, ...plan.skipped];
  return points.length && html("section", { id: plan.unserved.length ? "unserved" : "skipped" },
    html("div", { class: "caption" }, html("h2", {}, `${counted(points.length, "point")} not served`), linkButton(() => pick(points), "Pick them")),
    folded(points.length, () => leftOutTable(points, FINDERS_MAP)));
}

const KEYS = [
  ["Click, or Enter on the map", "Pick a point; with Shift, add it"],
  ["Shift and drag", "Lasso"],
  ["Find a place, Enter", "Pick it too"],
  ["Space, Shift with ↑ ↓", "Pick stops in a round's list"],
  ["Alt with ↑ ↓", "Move a stop"],
  ["Esc", "Pick nothing"],
  ["Ctrl+Z, Ctrl+Y", "Undo, redo"],
];

function roundsPanel(selection) {
  if (!shown.plan) {
    return !work.job && solveSection();
  }
  return [
    !work.job && !selection.route && solveSection(),
    html("section", { id: "crews" },
      board(selection),
      !selection.route && note(`Drag points from the map onto a crew${plan.weekly ? ", a day" : ""} or another point. Choose a round to change its order.`),
      tickBox("lock-moved", "Lock what I move, so that the solver leaves it", locksWhatMoves, (on) => (locksWhatMoves = on))),
    selection.route && roundSection(selection),
    faultLists().map((list) => faultSection(list, FINDERS_MAP)),
    unservedSection(),
    html("section", {}, newBinForm(), drawer("keys", "Mouse and keys", html("table", {}, KEYS.map((cells) => html("tr", {}, cells.map((text) => html("td", {}, text))))))),
  ];
}

const ROUNDS_TAB = { id: "rounds", title: "3 Rounds", isReady: ({ problem }) => Boolean(problem), panel: roundsPanel, pickedActions: editingActions };
