// Wires the planner's page together.

const TYPED_IN = "input:not([type=checkbox]), textarea";

/** A sketch will not do for paper. */
function printSheets(event) {
  event.preventDefault();
  event.stopPropagation();
  act(async () => showStep(shown, await fetchView(shown, { sketch: false }))).then(print);
}

function onKey(event) {
  const key = event.key.toLowerCase();
  if (event.key === "Escape" && !event.target.closest("dialog, #finder")) {
    placing = undefined;
    pick([]);
  } else if ((event.ctrlKey || event.metaKey) && key === "p" && shown.plan) {
    printSheets(event);
  } else if ((event.ctrlKey || event.metaKey) && "zy".includes(key) && !event.target.matches(TYPED_IN)) {
    event.preventDefault();
    act(() => walk(key === "z" && !event.shiftKey ? -1 : 1));
  }
}

/** The map is made anew for each problem, so the finder must not hold on to one. */
const FINDERS_MAP = { reveal: (place) => (canPick() && place.kind === "point" ? pickFound(place) : map.reveal(place)) };

function openDesk(opening, tabId) {
  work = opening;
  tab = tabs().find(({ id }) => id === tabId) ?? BINS_TAB;
  document.body.classList.remove("at-home");
  byId("home").hidden = true;
}

function receiveFiles(files) {
  return files.length && act(async () => {
    requireIdle();
    if (work) {
      return takeFiles(files);
    }
    openDesk(new Work(freshName("rounds")));
    try {
      await takeFiles(files);
    } finally {
      await (work.step.label ? openTab(tab) : work.remove().finally(showHome));
    }
  });
}

function wireDropping() {
  const hover = (over) => (event) => {
    if (event.dataTransfer.types.includes("Files")) {
      event.preventDefault();
      document.body.classList.toggle("dropping", over);
    }
  };
  addEventListener("dragover", hover(true));
  addEventListener("dragleave", hover(false));
  addEventListener("drop", hover(false));
  addEventListener("drop", (event) => receiveFiles([...event.dataTransfer.files]));
}

async function openAddress() {
  const address = new URLSearchParams(location.search);
  if (!address.has("work")) {
    return showHome();
  }
  const opening = new Work(address.get("work"));
  await opening.load().catch(async (error) => {
    await showHome();
    throw error;
  });
  openDesk(opening, address.get("tab"));
  showSaved("Saved");
  await showStep();
}

byId("stop").addEventListener("click", stopSolve);
byId("undo").addEventListener("click", () => act(() => walk(-1)));
byId("redo").addEventListener("click", () => act(() => walk(1)));
addEventListener("keydown", (event) => work && onKey(event));
addEventListener("hashchange", () => work && render(true));
wireChoices();
wireFinder(FINDERS_MAP);
addEventListener("click", (event) => event.target.closest("#print") && printSheets(event), { capture: true });
wirePrinting();
wireSaving();
wireDropping();
act(openAddress);
