// Mouse, pen and touch on the canvas: clicks, drags, panning and zooming.

import { placeOf, roundedAngle, stop } from "./actions.js";
import { moverOf } from "./moving.js";
import { inTurn } from "./session.js";
import { spotAt } from "./snapping.js";
import { state, update, watch } from "./store.js";
import { TOOLS, partAt, select } from "./tools.js";
import { between, distance, minus, plus, polar } from "./vectors.js";
import { canvas, pan, toPlane, zoom } from "./viewport.js";

const DRAG_STARTS = { mouse: 6, pen: 8, touch: 12 }; // px

const pointers = new Map(); // those that are down, with their places
let gesture = null; // {start, dragger}

function placeOfEvent(event) {
  const box = canvas.getBoundingClientRect();
  return [event.clientX - box.x, event.clientY - box.y];
}

/** Show what a click here would do. */
export function hover(screen, always = false) {
  canvas.classList.toggle("over", Boolean(partAt(screen)));
  const spot = spotAt(screen);
  const { snaps, aims } = TOOLS[state.tool];
  const isShown = always || snaps || (aims && (spot.joint || spot.bar?.part.kind === "body"));
  if (isShown || state.preview) update({ preview: isShown ? { from: placeOf(state.chain?.id), to: spot.at } : null });
}

export function click(screen) {
  const tool = TOOLS[state.tool];
  return inTurn(() => tool.click(screen));
}

function panner(start) {
  let last = start;
  return {
    move(screen) {
      pan(minus(screen, last));
      last = screen;
    },
    drop() {},
  };
}

function toolDragger(tool, start) {
  const spot = spotAt(start);
  const from = spot.at;
  const aimed = (screen) => {
    const angle = roundedAngle(minus(toPlane(screen), toPlane(start)));
    const to = plus(from, polar(angle), distance(toPlane(screen), from));
    return { from, to, note: state.tool === "load" ? `${angle}°` : "", isArrow: true };
  };
  return {
    move: (screen) => update({ preview: tool.aims ? aimed(screen) : { from, to: spotAt(screen).at } }),
    drop(screen) {
      // A click that slipped a little is still a click.
      const isClick = tool.aims ? distance(start, screen) < 16 : distance(spotAt(screen).at, from) === 0;
      inTurn(() => (isClick ? tool.click(start) : tool.drag(start, screen)));
    },
  };
}

function draggerFrom(start) {
  const tool = TOOLS[state.tool];
  if (tool.drag) return toolDragger(tool, start);
  const part = ["select", "joint"].includes(state.tool) ? partAt(start) : null;
  const mover = moverOf(part);
  if (mover) select(part);
  return mover ?? panner(start);
}

function down(event) {
  if (event.button === 2) return;
  event.preventDefault();
  canvas.focus({ preventScroll: true }); // which also commits a value being typed
  canvas.classList.remove("keyed");
  canvas.setPointerCapture(event.pointerId);
  const start = placeOfEvent(event);
  pointers.set(event.pointerId, start);
  gesture = pointers.size > 1 ? null : { start, dragger: event.button === 1 || event.shiftKey ? panner(start) : null };
}

function pinch(id, screen) {
  const before = [...pointers.values()];
  pointers.set(id, screen);
  const after = [...pointers.values()];
  pan(minus(between(after[0], after[1]), between(before[0], before[1])));
  zoom(distance(after[0], after[1]) / distance(before[0], before[1]) || 1, between(after[0], after[1]));
}

function move(event) {
  const screen = placeOfEvent(event);
  if (!pointers.has(event.pointerId)) return hover(screen);
  if (pointers.size > 1) return pinch(event.pointerId, screen);
  pointers.set(event.pointerId, screen);
  if (gesture && distance(gesture.start, screen) > (DRAG_STARTS[event.pointerType] ?? 8)) {
    gesture.dragger ??= draggerFrom(gesture.start);
  }
  return gesture?.dragger?.move(screen);
}

function up(event) {
  if (!pointers.delete(event.pointerId)) return;
  if (gesture && event.type === "pointerup") {
    if (gesture.dragger) gesture.dragger.drop(placeOfEvent(event));
    else click(gesture.start);
  }
  gesture = null;
  update({ preview: null });
}

function wheel(event) {
  event.preventDefault();
  const pixels = event.deltaY * (event.deltaMode ? 30 : 1);
  // A pinch on a touchpad arrives as a wheel with Ctrl, in small steps.
  zoom(Math.exp(-Math.max(-120, Math.min(120, pixels * (event.ctrlKey ? 5 : 1))) / 600), placeOfEvent(event));
}

export function startPointer() {
  canvas.addEventListener("pointerdown", down);
  canvas.addEventListener("pointermove", move);
  canvas.addEventListener("pointerup", up);
  canvas.addEventListener("pointercancel", up);
  canvas.addEventListener("pointerleave", () => update({ preview: null }));
  canvas.addEventListener("wheel", wheel, { passive: false });
  canvas.addEventListener("contextmenu", (event) => {
    event.preventDefault();
    inTurn(stop);
  });
  watch(["tool"], () => (canvas.dataset.tool = state.tool));
}
