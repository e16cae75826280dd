// Calls the service that sent this page.

/** The question for the token while it is open. Calls that are refused meanwhile wait for the same answer. */
let loggingIn;

async function logIn(isAgain) {
  const token = html("input", { id: "token", type: "password", required: true, pattern: String.raw`\s*[!-~]+\s*`, "aria-label": "Token" });
  await choose("This service needs its token",
    [note(isAgain ? "That was not the token. " : "", "It is the BINROUTE_TOKEN with which binroute serve was started."), token], [["Log in"]]);
  localStorage.setItem("token", token.validity.valid ? token.value.trim() : "");
  loggingIn = undefined;
}

/** The service's refusal, with the rest of its answer in `details`. */
class Refusal extends Error {
  constructor(status, details) {
    super(details.error ?? `The service answered ${status}.`);
    Object.assign(this, { status, details });
  }
}

/** The body is a form, a file or text as it is, or else anything that JSON can hold. */
async function send(method, path, body, headers = {}) {
  const asItIs = body === undefined || body instanceof FormData || body instanceof Blob || typeof body === "string";
  const token = localStorage.getItem("token");
  const reply = await fetch(path, {
    method,
    cache: "no-store",
    body: asItIs ? body : JSON.stringify(body),
    headers: { ...(!asItIs && { "Content-Type": "application/json" }), ...(token && { Authorization: `Bearer ${token}` }), ...headers },
  }).catch(() => {
    throw new Refusal(0, { error: "binroute does not answer. Is it still running?" });
  });
  if (reply.status === 401) {
    await (loggingIn ??= logIn(Boolean(token)));
    return send(method, path, body, headers);
  }
  if (reply.status >= 400) {
    throw new Refusal(reply.status, await reply.json().catch(() => ({})));
  }
  return reply;
}

const ask = async (method, path, body) => (await send(method, path, body)).json();

/** For a `catch`: a refusal with this status gives the value instead. */
const tolerating = (status, value) => (error) => (error.status === status ? value : Promise.reject(error));

const discard = (path) => send("DELETE", path).catch(tolerating(404));

/** The data of each server-sent event. EventSource cannot send a token. */
async function* eventsFrom(path) {
  const reader = (await send("GET", path, undefined, { Accept: "text/event-stream" })).body.pipeThrough(new TextDecoderStream()).getReader();
  let unfinished = "";
  for (let piece = await reader.read(); !piece.done; piece = await reader.read()) {
    const lines = (unfinished + piece.value).split("\n");
    unfinished = lines.pop();
    yield* lines.filter((line) => line.startsWith("data:")).map((line) => JSON.parse(line.slice("data:".length)));
  }
}

const freshName = (kind) => `${kind}-${crypto.getRandomValues(new BigUint64Array(1))[0].toString(36)}`;
