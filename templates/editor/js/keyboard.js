// Shortcuts, and drawing without a pointer: the arrow keys move a cursor over the grid.

import { placeOf, remove, stop } from "./actions.js";
import { byId } from "./dom.js";
import { focusField } from "./inspector.js";
import { moveJoint } from "./moving.js";
import { click, hover } from "./pointer.js";
import { inTurn, redo, undo } from "./session.js";
import { gridSpot } from "./snapping.js";
import { findPart, isSelected, state } from "./store.js";
import { TOOLS, chooseTool, select } from "./tools.js";
import { between, minus, plus } from "./vectors.js";
import { canvas, canvasSize, fit, gridStep, isInView, pan, toScreen, zoom } from "./viewport.js";

const ARROWS = { ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowUp: [0, 1], ArrowDown: [0, -1] };

let cursor = [0, 0];

function showCursor(point) {
  cursor = point;
  if (!isInView(cursor)) pan(minus(canvasSize().map((side) => side / 2), toScreen(cursor)));
  canvas.classList.add("keyed");
  hover(toScreen(cursor), true);
}

const stepFrom = (point, way) => toScreen(plus(point, way, gridStep().size));

function nudge(way) {
  const joint = findPart(state.selection);
  return joint?.kind === "joint" && moveJoint(joint, stepFrom(joint.at, way));
}

/** Select the next part and put the cursor on it, which also reaches joints off the grid. */
function nextPart(step) {
  const parts = state.drawing.parts.filter((part) => part.id !== undefined);
  const index = parts.findIndex(isSelected);
  const part = parts.at(index < 0 ? Math.min(step, 0) : (index + step) % parts.length);
  if (!part) return;
  const joints = part.path ?? part.marks?.[0].joints ?? [part.id];
  select(part);
  showCursor(between(placeOf(joints[0]), placeOf(joints[1] ?? joints[0])));
}

function canvasAction({ key, shiftKey }) {
  if (key in ARROWS) {
    return () => (shiftKey ? inTurn(() => nudge(ARROWS[key])) : showCursor(gridSpot(stepFrom(cursor, ARROWS[key])).at));
  }
  if (key === "Enter" || key === " ") return () => click(toScreen(cursor));
  return null;
}

function pageAction({ key, shiftKey }) {
  const tool = Object.keys(TOOLS).find((name) => TOOLS[name].key === key.toLowerCase());
  if (tool) return () => inTurn(() => chooseTool(tool));
  const erase = () => inTurn(() => state.selection && remove(state.selection));
  return {
    Delete: erase,
    Backspace: erase,
    Escape: () => inTurn(() => (state.chain || state.selection ? stop() : chooseTool("select"))),
    n: () => nextPart(shiftKey ? -1 : 1),
    f: fit,
    "+": () => zoom(1.25),
    "=": () => zoom(1.25),
    "-": () => zoom(0.8),
  }[key.length === 1 ? key.toLowerCase() : key];
}

function historyAction({ key, shiftKey }) {
  return { z: shiftKey ? redo : undo, y: redo }[key.toLowerCase()];
}

function actionFor(event) {
  const field = event.target.closest("input, textarea, select");
  if (byId("starter").open || event.altKey || !event.key) return null;
  if (event.ctrlKey || event.metaKey) return !field || field.id === "text" ? historyAction(event) : null;
  if (field || state.drawing.inSpace) return null;
  // A number typed on the drawing goes into the inspector.
  const isNumber = /^[\d.]$/.test(event.key) || (event.key === "-" && (state.chain || state.selection));
  if (isNumber && focusField()) return null;
  return (event.target === canvas && canvasAction(event)) || pageAction(event);
}

export function startKeyboard() {
  document.addEventListener("keydown", (event) => {
    const action = actionFor(event);
    if (!action) return;
    event.preventDefault();
    action();
  });
  canvas.addEventListener("keyup", ({ key }) => key === "Tab" && showCursor(cursor));
}
