// The worked solution, written again once the drawing has been still for a moment.

import { byId } from "../dom.js";
import { Latest } from "../server.js";
import { state, watch } from "../store.js";
import { say, showPage, whyNotYet } from "./frame.js";

const DELAY = 350; // ms

const frame = byId("solution").querySelector("iframe");
const message = byId("solution").querySelector(".message");
const request = new Latest();
let timer;
let shownText = null;

function instead(words, isError) {
  shownText = null;
  frame.hidden = true;
  say(message, words, isError);
}

function write() {
  const { text } = state;
  const show = async ({ html }) => {
    await showPage(frame, html);
    say(message, "");
    shownText = text;
  };
  request.ask("page", { text }, show, (refusal) => instead(refusal.message, true));
}

function pause() {
  clearTimeout(timer);
  request.cancel();
  frame.classList.toggle("stale", shownText !== state.text);
}

function follow() {
  pause();
  if (state.view !== "solution" || shownText === state.text) return;
  const reason = whyNotYet("the worked solution appears here");
  const isBeingMended = !frame.hidden && state.sketch.faults.some((fault) => fault.level === "error");
  if (reason) {
    if (!isBeingMended) instead(reason);
    return;
  }
  if (frame.hidden) say(message, "Writing the solution…");
  timer = setTimeout(write, DELAY);
}

export function startSolution() {
  watch(["text"], pause);
  watch(["results", "view"], follow);
}
