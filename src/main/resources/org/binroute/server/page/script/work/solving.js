// Runs a solve as a job of the service, and shows its best plan while it improves.

/** Drawing takes time from the search, and a map that changes faster cannot be read. */
const REDRAW_MILLISECONDS = 500;

/** The job that this tab follows, as {id, started, curve}. The curve is what the chart of the search draws. */
let followed;

const pause = (milliseconds) => new Promise((resume) => setTimeout(resume, milliseconds));

async function startSolve(label, seconds, request, fields = {}) {
  const { problem, changes } = { ...work.step, ...fields };
  const { id } = await ask("POST", `${problemPath(problem)}/jobs`, { ...request, time: `${seconds}s`, changes });
  work.job = { id, label, seconds, fields };
  tell("");
  render();
  byId("stop").focus();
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
  const found = failure ? undefined : await bestPlanOf(job).catch(tolerating(409));
  const step = found && { ...work.step, ...job.fields, label: job.label, plan: found };
  const answer = step && (await fetchView(step, { sketch: false }));
  work.job = undefined;
  if (step) {
    await takeStep(step, answer);
  } else {
    await showStep();
    complain(failure ?? "Stopped before the first plan.");
    await save();
  }
  if (!unsaved) {
    await discard(`v1/jobs/${job.id}`);
  }
}

async function showBestSoFar(job) {
  if (work.job?.id === job.id) {
    await showStep({ ...work.step, ...job.fields, plan: await bestPlanOf(job) });
  }
}

/** Notes the job's progress until it ends, and gives the cause if it failed. */
async function watch(job, progress) {
  for await (const { state, cost, unserved, seconds, error } of eventsFrom(`v1/jobs/${job.id}/events`)) {
    if (state !== "queued" && state !== "running") {
      return error;
    }
    progress.started ??= state === "running" ? performance.now() - 1000 * (seconds ?? 0) : undefined;
    if (cost !== undefined) {
      progress.curve.push({ seconds, cost, unserved });
    }
  }
  throw new Error("The service broke off.");
}

/** A job outlives a reload of the page and a restart of the service, so a lost connection is tried again. */
async function see(job, progress) {
  while (work.job?.id === job.id) {
    try {
      const failure = await watch(job, progress).catch(tolerating(404, "The solve was deleted."));
      await inTurn(() => finishSolve(job, failure));
    } catch (error) {
      complain(error.message);
      await pause(RETRY_MILLISECONDS);
    }
  }
}

async function animate(job, progress) {
  for (let drawn = 0; work.job?.id === job.id; await pause(drawn ? REDRAW_MILLISECONDS : 50)) {
    byId("progress").value = (performance.now() - progress.started) / 1000 || 0;
    if (progress.curve.length > drawn && !document.hidden) {
      drawn = progress.curve.length;
      await act(() => showBestSoFar(job).catch(tolerating(404)));
    }
  }
}

function renderSolving() {
  const { job } = work;
  if (job && followed?.id !== job.id) {
    followed = { id: job.id, curve: [] };
    see(job, followed);
    animate(job, followed);
  }
  const hasPlan = job && shown !== work.step;
  if (hasPlan) {
    plan.convergence = followed.curve;
  }
  if (!job && document.activeElement === byId("stop")) {
    byId("panel").focus();
  }
  byId("solving").hidden = !job;
  byId("progress").max = job?.seconds ?? 1;
  rebuild(byId("curve"), hasPlan && convergenceChart());
}
