// Keep the work through a reload. Each tab has its own; a new tab starts from the latest.

import { state, watch } from "./store.js";

const KEY = "statics-tutor";
const KEPT = ["text", "name", "past", "future", "run", "view", "isHiding", "answers", "grid", "tool"];
const UNDO_STEPS = 30;
const STORES = ["sessionStorage", "localStorage"];

function save() {
  const kept = Object.fromEntries(KEPT.map((key) => [key, state[key]]));
  // When there is no room for the history, the text alone may still fit.
  const attempts = [UNDO_STEPS, 0].map((steps) => ({
    ...kept,
    past: steps ? state.past.slice(-steps) : [],
    future: steps ? state.future.slice(-steps) : [],
  }));
  for (const store of STORES) attempts.some((attempt) => written(store, attempt));
}

function written(store, data) {
  try {
    window[store].setItem(KEY, JSON.stringify(data));
    return true;
  } catch {
    return false;
  }
}

function read(store) {
  try {
    return JSON.parse(window[store].getItem(KEY));
  } catch {
    return null; // storage is switched off
  }
}

export function restore() {
  const saved = STORES.map(read).find((data) => typeof data?.text === "string") ?? {};
  for (const key of KEPT) state[key] = saved[key] ?? state[key];
  watch(KEPT, save);
}
