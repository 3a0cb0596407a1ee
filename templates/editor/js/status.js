// The line above the drawing: a mistake, the next thing to do, or the verdict.

import { byId, prose } from "./dom.js";
import { GONE } from "./server.js";
import { partsOf, shownResults, state, watch } from "./store.js";

const LEVELS = ["error", "warning", "unfinished"];

/** The worst first. */
export function shownFaults() {
  const ofSolve = (state.results?.faults ?? []).filter((fault) => shownResults() || fault.level === "error");
  const faults = [...state.sketch.faults, ...(state.failure ?? []), ...ofSolve];
  return faults.filter((fault) => fault !== GONE).sort((a, b) => LEVELS.indexOf(a.level) - LEVELS.indexOf(b.level));
}

function nextThing(unfinished) {
  if (state.drawing.inSpace) return `${unfinished[0].cause} ${unfinished[0].remedy}`;
  if (!partsOf("joint").length) return "Click the grid to draw your figure, or start from an example under New.";
  if (!partsOf("member").length && !partsOf("body").length) return "Join the joints with members or a body.";
  const loose = unfinished.flatMap((fault) => fault.joints);
  const named = loose.slice(0, 8).join(", ") + (loose.length > 8 ? ", …" : "");
  return `${named} ${loose.length > 1 ? "are" : "is"} not joined to anything yet.`;
}

function verdict() {
  if (state.isOffline) return { tone: "error", headline: GONE.cause, detail: GONE.remedy };
  const faults = shownFaults();
  const [error, warning, unfinished] = LEVELS.map((level) => faults.filter((fault) => fault.level === level));
  if (error.length) {
    const { line, cause, remedy } = error[0];
    return { tone: "error", headline: line ? `Line ${line}` : "", detail: `${cause} ${remedy}` };
  }
  if (unfinished.length) {
    return { tone: "unfinished", headline: partsOf("joint").length ? "Keep going" : "Start here", detail: nextThing(unfinished) };
  }
  if (state.isHiding) {
    return { tone: "unfinished", headline: "Results are hidden", detail: "until you open the worked solution." };
  }
  if (!state.results) return { tone: "unfinished", headline: "", detail: "Solving…" };
  const { tone, headline, detail } = state.results.verdict;
  const pointer = warning.length && tone === "good" ? ["See the warning under the problem file."] : [];
  const found = state.results.others.map((text) => `${text}.`);
  return { tone, headline, detail: [detail, ...found, ...pointer].join(" ") };
}

function show() {
  const { tone, headline, detail } = verdict();
  const status = byId("status");
  // A screen reader speaks every change.
  if (status.textContent === `${headline} ${detail.replaceAll("`", "")}`) return;
  status.className = tone;
  status.firstElementChild.textContent = headline;
  status.lastElementChild.replaceChildren(...prose(detail));
}

export const startStatus = () => watch(["sketch", "results", "view", "isOffline"], show);
