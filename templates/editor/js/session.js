// Every change of the text passes through here: edits, typing, undo, and the solve that follows.

import { notify } from "./notice.js";
import { Latest, ask } from "./server.js";
import { NO_DRAWING, state, update, watch } from "./store.js";
import { fit, keepInView } from "./viewport.js";

const UNDO_STEPS = 200;
const TYPING_PAUSE = 1000; // ms after which more typing is a new step to undo
const READING_DELAY = 120;
const RETRY_DELAY = 1500; // while the server is gone
const STALE_AFTER = 400; // for how long the old colours may stand in for the new, against flicker

const reading = new Latest();
const solving = new Latest();
let queue = Promise.resolve();
let lastTyped = 0;
let readingTimer, staleTimer, retryTimer;

/** Run tasks one after another, so that each quick click sees the outcome of the one before. */
export function inTurn(task) {
  const outcome = queue.then(task);
  queue = outcome.catch(reportError);
  return queue;
}

const present = () => ({ text: state.text, name: state.name });

const remembered = () => ({ past: [...state.past.slice(-UNDO_STEPS), present()], future: [] });

const sketched = (sketch) => ({ sketch, drawing: sketch.drawing ?? state.lastSound ?? state.drawing });

/**
 * Apply an edit, and return what it selects, or false when it is refused.
 * A drag passes the text that it started from as `base`, and so is one step to undo.
 */
export async function edit(change, base = state.text) {
  const before = state.text;
  let answer;
  try {
    answer = await ask("edit", { text: base, change });
  } catch (refusal) {
    notify(refusal.message);
    return false;
  }
  if (state.text !== before) return false; // the user has typed meanwhile
  const { text, sketch, selection } = answer;
  notify("");
  if (text === before) {
    update({ selection });
  } else {
    const history = before === base ? remembered() : text === base ? { past: state.past.slice(0, -1) } : {};
    stopReading();
    lastTyped = 0;
    update({ ...history, text, selection, lastSound: null, ...sketched(sketch) });
  }
  return selection;
}

function stopReading() {
  clearTimeout(readingTimer);
  reading.cancel();
}

export function read(then = keepInView) {
  stopReading();
  const show = (sketch) => {
    update(sketched(sketch));
    then();
  };
  const fail = ({ faults }) => show({ drawing: null, faults, ready: false });
  return reading.ask("sketch", { text: state.text }, show, fail);
}

export function typed(text) {
  const history = Date.now() - lastTyped > TYPING_PAUSE ? remembered() : {};
  lastTyped = Date.now();
  const isSound = !state.sketch.faults.some(({ level }) => level === "error");
  update({ ...history, text, selection: null, chain: null, lastSound: isSound ? state.drawing : state.lastSound });
  stopReading();
  readingTimer = setTimeout(read, READING_DELAY);
}

/** Start on another problem. The one before can be had back with Undo. */
export function open(text, name, tool = "select") {
  const history = text === state.text ? {} : remembered();
  notify("");
  const cleared = { selection: null, chain: null, lastSound: null, results: null, answers: {}, grid: "" };
  update({ ...history, ...cleared, text, name, tool });
  return read(() => {
    if (!state.sketch.drawing) update({ drawing: NO_DRAWING });
    fit();
  });
}

function travel(from, to) {
  if (!state[from].length) return undefined;
  lastTyped = 0;
  update({
    ...state[from].at(-1),
    [from]: state[from].slice(0, -1),
    [to]: [...state[to], present()],
    selection: null,
    chain: null,
    lastSound: null,
  });
  return read();
}

export const undo = () => inTurn(() => travel("past", "future"));
export const redo = () => inTurn(() => travel("future", "past"));

function solve() {
  const show = (results, failure = null) => {
    clearTimeout(staleTimer);
    update({ results, failure });
  };
  solving.cancel();
  if (!state.sketch.ready) return show(null);
  clearTimeout(staleTimer);
  staleTimer = setTimeout(show, STALE_AFTER, null);
  return solving.ask("solve", { text: state.text }, show, ({ faults }) => show(null, faults));
}

function awaitServer() {
  clearInterval(retryTimer);
  if (state.isOffline) retryTimer = setInterval(() => ask("start").catch(() => {}), RETRY_DELAY);
  else read();
}

watch(["isOffline"], awaitServer);
watch(["text"], () => solving.cancel());
watch(["sketch"], solve);
