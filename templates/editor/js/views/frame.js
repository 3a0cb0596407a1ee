// Pages from the server are shown in frames that run no script.

import { prose } from "../dom.js";
import { state } from "../store.js";

const COMPACT = "main.tutor { padding: 12px 18px; font-size: 15.5px } .tutor h1 { font-size: 1.4em }";

/** Swap the contents in place, so that the reader keeps their position and sees no flash. */
export async function showPage(frame, markup, rules = "") {
  if (!frame.srcdoc) {
    await new Promise((resolve) => {
      frame.addEventListener("load", resolve, { once: true });
      frame.srcdoc = "<!DOCTYPE html><html lang='en'>"; // a blank frame would be in quirks mode
    });
  }
  const fresh = new DOMParser().parseFromString(markup, "text/html");
  fresh.head.append(Object.assign(fresh.createElement("style"), { textContent: COMPACT + rules }));
  const shown = frame.contentDocument;
  const top = shown.documentElement.scrollTop;
  if (shown.head.innerHTML !== fresh.head.innerHTML) shown.head.replaceWith(fresh.head);
  shown.body.replaceWith(fresh.body);
  frame.hidden = false;
  frame.classList.remove("stale");
  shown.documentElement.scrollTop = top;
}

export function say(paragraph, text, isError = false) {
  paragraph.replaceChildren(...prose(text));
  paragraph.classList.toggle("error", isError);
}

/** Why there is nothing to show yet; empty when there is. */
export function whyNotYet(what) {
  if (state.isOffline) return `Start the editor's server again, and ${what}.`;
  if (state.sketch.faults.some((fault) => fault.level === "error")) return `Mend the mistake in the problem file, and ${what}.`;
  const isStarted = state.sketch.ready && state.results?.verdict.tone !== "unfinished";
  return isStarted ? "" : `Draw the members, the supports and a load, and ${what}.`;
}
