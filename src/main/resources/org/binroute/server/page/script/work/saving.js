// Saves after every step, and keeps two tabs from overwriting each other.

const RETRY_MILLISECONDS = 3000;

let unsaved = false;
let retrying;

function showSaved(text, alarming) {
  byId("saved").replaceChildren(html("span", { class: alarming && "alarm" }, text));
}

/** Whichever she chooses, Undo and Redo lead to the other. */
async function settleConflict() {
  const { step: mine, job } = work;
  await work.load();
  const theirs = work.step;
  work.add(mine);
  const keepsMine = await choose("This work was changed in another tab",
    [html("p", {}, "There: ", html("b", {}, theirs.label)), html("p", {}, "Here: ", html("b", {}, mine.label)),
      note("Whichever you choose, Undo and Redo lead to the other.")],
    [["Take the other tab's", false], ["Keep mine", true]]);
  work.walk(keepsMine ? 0 : -1);
  work.job ??= job;
  await showStep();
}

async function save() {
  unsaved = true;
  clearTimeout(retrying);
  showSaved("Saving…");
  try {
    while (!(await work.save())) {
      await settleConflict();
    }
    unsaved = false;
    showSaved("Saved");
  } catch (error) {
    showSaved(`Not saved. ${error.message}`, true);
    retrying = setTimeout(() => act(save), RETRY_MILLISECONDS);
  }
}

async function catchUp() {
  if (work && !unsaved && (await work.load())) {
    await showStep();
    tell(`Changed in another tab: ${work.step.label}.`);
  }
}

function wireSaving() {
  addEventListener("focus", () => act(catchUp));
  addEventListener("beforeunload", (event) => (unsaved || fleetDraft?.changed) && event.preventDefault());
}
