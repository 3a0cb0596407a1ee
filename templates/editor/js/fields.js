// The controls of the inspector. Each calls `commit` with its new value, in turn with other edits.

import { html, options } from "./dom.js";
import { inTurn } from "./session.js";

export function textField(label, name, value, commit, unit = "") {
  const onchange = commit && (({ target }) => {
    const text = target.value.trim();
    inTurn(() => commit(text));
  });
  const input = html("input", { name, value, onchange, autocomplete: "off", autocapitalize: "off", spellcheck: "false" });
  return html("label", {}, label, input, unit && html("span", { class: "help" }, unit));
}

/** `label` is only spoken, unless `isLabelled`. */
export function choiceField(label, choices, value, commit, isLabelled = false) {
  const onchange = ({ target }) => {
    const chosen = target.value;
    inTurn(() => commit(chosen));
  };
  const select = html("select", { "aria-label": label, onchange }, options(choices, value));
  return isLabelled ? html("label", {}, label, select) : select;
}

export const button = (label, action, attributes = {}) =>
  html("button", { type: "button", onclick: () => inTurn(action), ...attributes }, label);

export const heading = (text) => html("strong", {}, text);

export const note = (text) => html("span", { class: "help" }, text);

export const named = (names) => Object.fromEntries(names.map((name) => [name, name]));
