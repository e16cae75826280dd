// Runs a solve as a job of the service, and shows its best plan while it improves.

/** Drawing takes time from the search, and a map that changes faster cannot be read. */
const REDRAW_MILLISECONDS = 700;

/** The job that this tab follows, as {id, seconds, curve}. The curve is what the chart of the search draws. */
let followed;

async function startSolve(label, seconds, request, fields = {}) {
  const { problem, changes } = { ...work.step, ...fields };
  const { id } = await ask("POST", `v1/problems/${problem}/jobs`, { ...request, time: `${seconds}s`, changes });
  work.job = { id, label, seconds, fields };
  tell("");
  render();
  await save();
}

const stopSolve = () => send("POST", `v1/jobs/${work.job.id}/stop`).catch((error) => complain(error.message));

const bestPlanOf = (job) => ask("GET", `v1/jobs/${job.id}/plan`).then(decisionsOf);

/** Every open tab follows the job, and the first to see it end makes the step. */
async function finishSolve(job, failure) {
  await catchUp();
  if (work.job?.id !== job.id) {
    return;
  }
  const found = failure ? undefined : await bestPlanOf(job).catch((error) => (error.status === 409 ? undefined : Promise.reject(error)));
  await showStep();
  work.job = undefined;
  if (found) {
    await takeStep({ ...work.step, ...job.fields, label: job.label, plan: found });
  } else {
    render();
    complain(failure ?? "Stopped before the first plan.");
    await save();
  }
  if (!unsaved) {
    await discard(`v1/jobs/${job.id}`);
  }
}

async function showBestSoFar(job) {
  const step = { ...work.step, ...job.fields, plan: await bestPlanOf(job) };
  if (work.job?.id === job.id) {
    await showStep(step);
  }
}

async function watch(job) {
  let drawn = -Infinity;
  for await (const { state, cost, unserved, seconds, error } of eventsFrom(`v1/jobs/${job.id}/events`)) {
    if (state !== "queued" && state !== "running") {
      return error;
    }
    followed.started ??= state === "running" ? performance.now() - 1000 * (seconds ?? 0) : undefined;
    if (cost !== undefined) {
      followed.curve.push({ seconds, cost, unserved });
      if (performance.now() - drawn > REDRAW_MILLISECONDS) {
        drawn = Infinity;
        act(() => showBestSoFar(job).catch(unlessGone)).then(() => (drawn = performance.now()));
      }
    }
  }
  throw new Error("The service broke off.");
}

/** A job outlives a reload of the page and a restart of the service, so a lost connection is tried again. */
async function follow(job) {
  followed = { id: job.id, curve: [] };
  const ticking = setInterval(showProgress, 200);
  while (work.job?.id === job.id) {
    try {
      const failure = await watch(job).catch((error) => (error.status === 404 ? "The solve was deleted." : Promise.reject(error)));
      await inTurn(() => finishSolve(job, failure));
    } catch (error) {
      complain(error.message);
      await new Promise((resume) => setTimeout(resume, RETRY_MILLISECONDS));
    }
  }
  clearInterval(ticking);
}

function showProgress() {
  if (followed.started && byId("progress")) {
    byId("progress").value = (performance.now() - followed.started) / 1000;
  }
}

function progressSection() {
  const hasPlan = shown !== work.step;
  plan.convergence = followed.curve;
  return html("section", { id: "solving", "data-plans": hasPlan },
    html("div", { class: "caption" }, html("h2", {}, "Planning…"), button("stop", "Stop and keep the best", stopSolve)),
    html("progress", { id: "progress", max: work.job.seconds, "aria-label": "Time used" }),
    hasPlan && followed.curve.length > 1 && convergenceChart());
}
