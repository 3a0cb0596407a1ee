// The bar under the drawing: exact values of the selected part, or help with the tool.

import { placeOf, remove, stop } from "./actions.js";
import { byId, html } from "./dom.js";
import { button, heading, note } from "./fields.js";
import { jointForm, newJointForm, nextJointForm } from "./forms/joint.js";
import { loadForm } from "./forms/load.js";
import { supportForm } from "./forms/support.js";
import { edit, inTurn } from "./session.js";
import { findPart, shownResults, state, watch } from "./store.js";
import { decimal, distance } from "./vectors.js";
import { canvas } from "./viewport.js";

const HINTS = {
  joint: "Values may be exact, such as 5/3, 2*tan(30) or 2a. Taking another joint's name swaps the two.",
  support: "Angles are counterclockwise from +x: the reaction of a roller on level ground is at 90°.",
  load: "Type a number, a value with its unit, or a symbol such as P.",
  space: "This is a space truss. Edit it in the problem file, and the figure follows.",
};

const fields = byId("fields");
let layout = ""; // of the controls on show

function memberForm({ id, path, asked }) {
  const result = shownResults()?.members[id];
  const length = `${decimal(distance(...path.map(placeOf)), 4)} ${state.drawing.units.length}`;
  const isToScale = !Object.keys(state.drawing.values).length;
  return [
    heading(`Member ${id.replace(/^(\D)-(\D)$/, "$1$2")}`),
    note([isToScale && `${length.trim()} long`, result?.label].filter(Boolean).join(" · ")),
    button("Find it by sections", () => edit({ do: "ask_for", member: id }), { "aria-pressed": String(asked) }),
  ];
}

const bodyForm = ({ id, path }) => [heading(`Body ${id}`), note(`through ${path.join(", ")}`)];

const FORMS = { joint: jointForm, member: memberForm, body: bodyForm, support: supportForm, load: loadForm };

function controls(part) {
  if (state.drawing.inSpace) return [];
  if (state.chain) return [nextJointForm()];
  if (part) return [FORMS[part.kind](part), button("Delete", () => remove(part), { class: "danger" })];
  if (["joint", "member", "body"].includes(state.tool)) return [newJointForm()];
  if (!state.drawing.find.length) return [];
  return [heading("Asked for"), state.drawing.find.join(", "), button("Ask for everything", () => edit({ do: "ask_for_all" }))];
}

/** Controls are replaced only when their layout changes, so that Tab and clicks are not cut short. */
function replaceControls(part) {
  const fresh = html("div", {}, controls(part));
  const inputs = (parent) => [...parent.querySelectorAll("input")];
  const shape = JSON.stringify([part?.kind, part?.id, fresh.innerHTML.replace(/(<input [^>]*?) value="[^"]*"/g, "$1")]);
  if (shape === layout) {
    inputs(fresh).forEach(({ defaultValue }, index) => {
      const input = inputs(fields)[index];
      if (input.defaultValue === defaultValue) return;
      const isBeingTyped = input === document.activeElement && input.value !== input.defaultValue;
      input.defaultValue = defaultValue;
      if (isBeingTyped) return;
      input.value = defaultValue;
      if (input === document.activeElement) input.select();
    });
    return;
  }
  layout = shape;
  const focused = fields.contains(document.activeElement) ? document.activeElement : null;
  fields.replaceChildren(...fresh.childNodes);
  if (focused) refocus(focused);
}

function refocus(old) {
  const identity = (control) => control.name || control.ariaLabel || control.textContent;
  const successor = [...fields.querySelectorAll("input, select, button")].find((c) => identity(c) === identity(old));
  (successor ?? canvas).focus({ preventScroll: true });
  successor?.select?.();
}

/** Put the keyboard in the field of this name, or in the first value. Returns whether there is one. */
export function focusField(name) {
  const input = fields.querySelector(name ? `input[name="${name}"]` : "input:not([name='name'])");
  input?.focus({ preventScroll: true });
  input?.select();
  return Boolean(input);
}

export function startInspector(hintOfTool) {
  watch(["drawing", "selection", "chain", "tool", "results", "view"], () => {
    const part = findPart(state.selection);
    const about = state.drawing.inSpace ? "space" : state.tool === "select" && part?.kind;
    replaceControls(part);
    byId("hint").textContent = HINTS[about] ?? hintOfTool();
  });
  fields.addEventListener("focusin", ({ target }) => target.select?.());
  fields.addEventListener("keydown", ({ key, target }) => {
    if (key === "Escape" && target.matches("input")) target.value = target.defaultValue;
    if (key === "Escape" && state.chain) inTurn(stop);
    if (key === "Escape" || (key === "Enter" && target.matches("input") && !target.form)) {
      canvas.focus({ preventScroll: true });
    }
  });
}
