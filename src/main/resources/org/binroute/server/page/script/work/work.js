// Her work: a list of steps that Undo and Redo walk along, which the service keeps as one document.
//
// A step is never changed. It has a `label`, the work's `title` and, as far as she has come:
//   source   the files, options and fleet file of the import, and what the import said
//   problem  the id of the stored problem, and `changes` to it: her locks and added points
//   plan     the rounds, and `today`: those to compare them with
//   usual    the plan and changes before a day went otherwise, and `before`: the plan that the crews last had

const WORK_FORMAT = "binroute-work/1";
const MOST_STEPS_KEPT = 50;

const workPath = (name) => `v1/work/${encodeURIComponent(name)}`;

const problemPath = (id) => `v1/problems/${id}`;

/** The stored problems and files that some steps need. */
const belongings = (steps) =>
  new Set(steps.flatMap(({ problem, source }) => [problem && problemPath(problem), ...(source?.files ?? []).map(({ kept }) => workPath(kept))]).filter(Boolean));

const routeTexts = new WeakMap();

const textOf = (route) => routeTexts.get(route) ?? routeTexts.set(route, JSON.stringify(route)).get(route);

/** An edit changes few routes, so each different route is written once, and plans name it by its number. */
function packSteps(steps) {
  const numbers = new Map();
  const numberOf = (text) => numbers.get(text) ?? numbers.set(text, numbers.size).get(text);
  const packed = JSON.stringify(steps, (key, value) => (key === "routes" ? value.map((route) => numberOf(textOf(route))) : value));
  return { steps: JSON.parse(packed), routes: [...numbers.keys()].map((text) => JSON.parse(text)) };
}

const unpackSteps = ({ steps, routes }) =>
  JSON.parse(JSON.stringify(steps), (key, value) => (key === "routes" ? value.map((index) => routes[index]) : value));

class Work {
  #steps = [];
  #at = -1;
  #version;
  #belongings = new Set();

  /** The solve that is under way, as {id, label, seconds, fields}. The fields go into the step that it makes. */
  job;

  constructor(name) {
    this.name = name;
  }

  get title() {
    return this.step.title ?? "";
  }

  get step() {
    return this.#steps[this.#at] ?? {};
  }

  /** Where so many steps forward or back would lead, if anywhere. */
  stepAfter(steps) {
    return this.#steps[this.#at + steps];
  }

  /** Something stored for a step that may never be taken, which then goes at the next save. */
  own(path) {
    this.#belongings.add(path);
  }

  add(step) {
    this.#steps = [...this.#steps.slice(0, this.#at + 1), step].slice(-MOST_STEPS_KEPT);
    this.#at = this.#steps.length - 1;
  }

  walk(steps) {
    this.#at += steps;
  }

  /** Takes the stored version, and says whether that was another one. */
  async load() {
    const reply = await send("GET", workPath(this.name), undefined, this.#version && { "If-None-Match": this.#version });
    if (reply.status === 304) {
      return false;
    }
    const stored = await reply.json();
    this.job = stored.job;
    [this.#steps, this.#at, this.#version] = [unpackSteps(stored), stored.at, reply.headers.get("ETag")];
    this.#belongings = belongings(this.#steps);
    return true;
  }

  /** Says whether it could: not if another tab has saved since this one loaded. */
  async save() {
    const needed = belongings(this.#steps);
    const document = { format: WORK_FORMAT, job: this.job, at: this.#at, ...packSteps(this.#steps) };
    const reply = await send("PUT", workPath(this.name), document, this.#version && { "If-Match": this.#version }).catch(tolerating(412));
    if (!reply) {
      return false;
    }
    const spare = [...this.#belongings].filter((path) => !needed.has(path));
    [this.#version, this.#belongings] = [reply.headers.get("ETag"), needed];
    await Promise.allSettled(spare.map(discard));
    return true;
  }

  async remove() {
    await discard(workPath(this.name));
    await Promise.all([...(this.job ? [`v1/jobs/${this.job.id}`] : []), ...this.#belongings].map(discard));
  }
}
