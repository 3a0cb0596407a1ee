// The tool buttons, and the controls in the heading: undo, title, units, grid and zoom.

import { byId, html, options, svg } from "./dom.js";
import { named } from "./fields.js";
import { notify } from "./notice.js";
import { edit, inTurn, redo, undo } from "./session.js";
import { partsOf, state, update, watch } from "./store.js";
import { TOOLS, chooseTool } from "./tools.js";
import { canvas, fit, gridStep, typedStep, zoom } from "./viewport.js";

const GRID_PIXELS = 14; // a typed step that would be drawn smaller than this is zoomed in on

function startTools() {
  const buttons = Object.entries(TOOLS).map(([name, { label, key, icon }]) => {
    const onclick = () => {
      inTurn(() => chooseTool(name));
      canvas.focus({ preventScroll: true });
    };
    const picture = svg("svg", { viewBox: "0 0 24 24", "aria-hidden": "true" }, svg("path", { d: icon }));
    return html("button", { value: name, title: `${label} (${key.toUpperCase()})`, onclick }, picture, label);
  });
  byId("tools").append(...buttons);
  watch(["tool", "drawing"], () => {
    for (const button of buttons) {
      button.ariaPressed = String(button.value === state.tool);
      button.disabled = Boolean(state.drawing.inSpace);
    }
  });
}

async function setGrid(text) {
  if (/^\p{L}\d?$/u.test(text) && !typedStep(text)) await edit({ do: "declare", name: text });
  if (text && !typedStep(text)) return notify("The grid step is a number such as 0.5, or a symbol such as a.");
  update({ grid: text });
  const pixels = gridStep().size * state.viewport.scale;
  if (partsOf("joint").length < 2) fit();
  else if (pixels < GRID_PIXELS) zoom(Math.min(GRID_PIXELS / pixels, 2));
  return undefined;
}

async function setUnits() {
  await edit({ do: "set_units", length: byId("length-unit").value, force: byId("force-unit").value });
  if (!partsOf("joint").length) fit();
  showSettings();
}

function showSettings() {
  const { title, units } = state.drawing;
  const values = { title, "length-unit": units.length, "force-unit": units.force, grid: state.grid };
  for (const [id, value] of Object.entries(values)) {
    if (!byId(id).matches("input:focus")) byId(id).value = value ?? "";
  }
  document.title = title ? `${title} – Statics tutor` : "Statics tutor";
}

export function offerUnits(units) {
  for (const kind of ["length", "force"]) byId(`${kind}-unit`).append(...options({ ...named(units[kind]), "": "none" }));
  showSettings();
}

export function startToolbar() {
  startTools();
  const dropPlan = () => inTurn(() => edit({ do: "remove_plan" }));
  watch(["results"], () => (byId("drop-plan").hidden = !state.results?.isPlanAtFault));
  const clicks = { undo, redo, fit, "drop-plan": dropPlan, "zoom-in": () => zoom(1.25), "zoom-out": () => zoom(0.8) };
  for (const [id, action] of Object.entries(clicks)) byId(id).addEventListener("click", () => action());
  const changes = {
    title: (title) => edit({ do: "set_title", title }),
    grid: setGrid,
    "length-unit": setUnits,
    "force-unit": setUnits,
  };
  for (const [id, commit] of Object.entries(changes)) {
    byId(id).addEventListener("change", ({ target: { value } }) => inTurn(() => commit(value.trim())));
  }
  watch(["drawing", "grid"], showSettings);
  watch(["viewport", "grid"], () => (byId("grid").placeholder = `auto ${gridStep().multiple(1)}`));
  watch(["past", "future"], () => {
    byId("undo").disabled = !state.past.length;
    byId("redo").disabled = !state.future.length;
  });
}
