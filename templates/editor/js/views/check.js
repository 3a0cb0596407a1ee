// Check my answers: a box for each result that is asked for, and the marker's report.

import { byId, html, subscripted } from "../dom.js";
import { Latest } from "../server.js";
import { state, update, watch } from "../store.js";
import { say, showPage, whyNotYet } from "./frame.js";

const MORE = ""; // the key, among the answers, of the lines that are typed freely

const panel = byId("check");
const form = panel.querySelector("form");
const frame = panel.querySelector("iframe");
const [message, formMessage] = panel.querySelectorAll(".message");
const asking = new Latest();
const marking = new Latest();

let askedText = null; // of the problem whose questions are on show

const fitFrame = () => (frame.style.height = `${frame.contentDocument.body.offsetHeight + 4}px`);
const sizing = new ResizeObserver(fitFrame); // hints unfold

const boxes = () => [...byId("questions").querySelectorAll("input")];

function question({ name, symbol, kind, unit }) {
  const [, body] = name.split("@");
  const value = state.answers[name] ?? "";
  const input = html("input", { name, value, "aria-label": name, autocomplete: "off", spellcheck: "false", placeholder: kind === "member" ? "T or C" : "" });
  const shown = html("span", { class: "name" }, subscripted(symbol, (index) => html("sub", {}, index)));
  return html("label", {}, shown, body && html("span", { class: "unit" }, `on ${body}`), input, html("span", { class: "unit" }, unit));
}

function instead(words, isError) {
  askedText = null;
  form.hidden = true;
  say(message, words, isError);
}

function showQuestions({ questions }) {
  if (!questions.length) return instead("Statics gives no force for this structure, so there is nothing to check.");
  byId("questions").replaceChildren(...questions.map(question));
  byId("more-answers").value = state.answers[MORE] ?? "";
  askedText = state.text;
  form.hidden = false;
  return say(message, "");
}

function follow() {
  if (askedText === state.text) return;
  askedText = null;
  asking.cancel();
  marking.cancel();
  frame.hidden = true;
  say(formMessage, "");
  if (state.view !== "check") return;
  const reason = whyNotYet("you can check your answers here");
  if (reason) instead(reason);
  else asking.ask("questions", { text: state.text }, showQuestions, (refusal) => instead(refusal.message, true));
}

async function showReport({ html: report, verdicts }) {
  for (const box of boxes()) box.parentNode.className = verdicts[box.name] ?? "";
  say(formMessage, "");
  await showPage(frame, report, ".heading { display: none }");
  const { body } = frame.contentDocument;
  sizing.disconnect();
  sizing.observe(body);
  fitFrame();
  panel.scrollTop = Math.max(panel.scrollTop, form.offsetHeight - panel.clientHeight * 0.4);
}

/** An answer that cannot be read is pointed out by its line, which is that of its box. */
function showRefusal({ faults, message: words }, filled) {
  const unread = faults.map(({ line }) => filled[line - 1]).filter(Boolean);
  for (const box of unread) box.parentNode.className = "unread";
  unread[0]?.focus();
  say(formMessage, words, true);
}

function submit(event) {
  event.preventDefault();
  const filled = boxes().filter((box) => box.value.trim());
  const answers = [...filled.map((box) => `${box.name} = ${box.value}`), byId("more-answers").value].join("\n");
  if (!answers.trim()) return say(formMessage, "Type an answer first.");
  say(formMessage, "Checking…");
  frame.classList.add("stale");
  return marking.ask("check", { text: state.text, answers }, showReport, (refusal) => showRefusal(refusal, filled));
}

export function startCheck() {
  form.addEventListener("submit", submit);
  form.addEventListener("input", ({ target }) => {
    target.closest("label")?.removeAttribute("class");
    update({ answers: { ...state.answers, [target.name]: target.value } });
  });
  watch(["results", "view"], follow);
}
