// Requests to the server.

import { state, update } from "./store.js";

export class Refusal extends Error {
  constructor(faults) {
    super(faults.map((fault) => `${fault.cause} ${fault.remedy}`.trim()).join(" "));
    this.faults = faults;
  }
}

export const GONE = {
  level: "error",
  cause: "The editor's server does not answer.",
  remedy: "Run `tutor serve` again, and this page carries on. Your work is kept in this browser.",
  joints: [],
};

/** `body` is an object or a file. The answer is an object, or a Blob for a download. */
export async function ask(job, body = {}, signal = undefined) {
  let response, answer;
  try {
    const sent = body instanceof Blob ? body : JSON.stringify(body);
    response = await fetch(`api/${job}`, { method: "POST", body: sent, signal });
    const isJson = response.headers.get("Content-Type") === "application/json";
    answer = await (isJson ? response.json() : response.blob());
  } catch {
    if (!signal?.aborted && !state.isOffline) update({ isOffline: true });
    throw new Refusal([GONE]);
  }
  if (state.isOffline) update({ isOffline: false });
  if (!response.ok) throw new Refusal(answer.faults ?? [GONE]);
  return answer;
}

/** Requests of which only the latest counts: it cancels the one before, whose answer is dropped. */
export class Latest {
  #current = null;

  cancel() {
    this.#current?.abort();
  }

  async ask(job, body, onAnswer, onRefusal) {
    this.cancel();
    const { signal } = (this.#current = new AbortController());
    const outcome = await ask(job, body, signal).catch((refusal) => refusal);
    if (!signal.aborted) (outcome instanceof Refusal ? onRefusal : onAnswer)(outcome);
  }
}
