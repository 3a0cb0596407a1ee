// What each tool does with a click and with a drag. Both get places on the screen.

import { drawTo, heading, remove, roundedAngle, stop, usualSize } from "./actions.js";
import { focusField } from "./inspector.js";
import { notify } from "./notice.js";
import { edit } from "./session.js";
import { barNear, jointNear, spotAt } from "./snapping.js";
import { findPart, partsOf, state, update } from "./store.js";
import { flipped, minus } from "./vectors.js";
import { canvas } from "./viewport.js";

/** A joint, else the support or the load that is drawn there, else a bar. */
export function partAt(screen) {
  const box = canvas.getBoundingClientRect();
  const shape = document.elementFromPoint(box.x + screen[0], box.y + screen[1])?.closest("[data-kind]");
  return jointNear(screen) ?? findPart(shape?.dataset) ?? barNear(screen)?.part;
}

export const select = (part) => update({ selection: part ? { kind: part.kind, id: part.id } : null });

/** A joint, or a point of a body. */
function anchorAt(screen) {
  const spot = spotAt(screen);
  return spot.joint || spot.bar?.part.kind === "body" ? spot : null;
}

/** A click with a tool on a part of its own kind selects it. One that misses is explained. */
function miss(screen, kind) {
  const part = partAt(screen);
  if (part?.kind === kind) return select(part);
  if (part?.kind === "member") return notify("A member takes forces only at its ends. Draw it with Body to load it in between.");
  return state.selection ? select(null) : notify("Click a joint, or a point on a body.");
}

const stroke = {
  snaps: true,
  click(screen) {
    const { point } = spotAt(screen);
    return point === state.chain?.id ? stop() : drawTo(point);
  },
  async drag(from, to) {
    if (await drawTo(spotAt(to).point, spotAt(from).point) && state.tool === "member") stop();
  },
};

function addSupport(screen, type, angle) {
  const spot = anchorAt(screen);
  const existing = findPart({ kind: "support", id: spot?.point });
  if (!spot) return miss(screen, "support");
  if (existing && !angle) return select(existing);
  return edit({ do: "set_support", point: spot.point, support: angle && angle !== "90" ? { type, angle } : type });
}

async function addLoad(points, load, size) {
  if (await edit({ do: "add_load", points, load })) focusField(size);
}

function addForce(screen, angle) {
  const spot = anchorAt(screen);
  if (!spot) return miss(screen, "load");
  return addLoad({ at: spot.point }, { magnitude: usualSize("magnitude"), ...heading(angle) }, "magnitude");
}

const addSpread = (from, to) => addLoad({ from, to }, { intensity: usualSize("intensity"), direction: "down" }, "intensity");

const angleOf = (from, to) => roundedAngle(flipped(minus(to, from)));

export const TOOLS = {
  select: {
    label: "Select", key: "v", icon: "M6 3v16l4.5-4 3 6 2.5-1.2-3-5.8h6z",
    hint: "Click a part to type its exact values. Drag a joint, a support or a load to move it, or the grid to pan.",
    click: (screen) => select(partAt(screen)),
  },
  joint: {
    label: "Joint", key: "j", icon: "M12 8a4 4 0 1 0 .01 0M12 3v2m0 14v2M3 12h2m14 0h2",
    hint: "Click to place joints, or type their coordinates. They are lettered in order.",
    snaps: true,
    click: (screen) => drawTo(spotAt(screen).point),
  },
  member: {
    label: "Member", key: "m", icon: "M7 17 17 7M5.5 16a2.5 2.5 0 1 0 .01 0M18.5 3a2.5 2.5 0 1 0 .01 0",
    hint: "Click from point to point to draw members, or drag to draw one. Click the last joint again to stop.",
    ...stroke,
  },
  body: {
    label: "Body", key: "b", icon: "M4 21V4h17v5H9v12z",
    hint: "Click along one rigid part: a beam, or a bent bar. Click its last point again to finish it.",
    ...stroke,
  },
  support: {
    label: "Support", key: "s", icon: "M12 4l6 12H6zM3 16h18M6 20l2-4m3 4 2-4m3 4 2-4",
    hint: "Click a joint: first a pin, then rollers. For a roller on a wall or a slope, drag from the joint towards it.",
    aims: true,
    click: (screen) => addSupport(screen, partsOf("support").length ? "roller" : "pin"),
    drag: (from, to) => addSupport(from, "roller", String(angleOf(to, from))),
  },
  load: {
    label: "Load", key: "l", icon: "M12 3v17m-5-6 5 6 5-6",
    hint: "Click a joint for a downward load, or drag from it the way the force points. Then type its size.",
    aims: true,
    click: (screen) => addForce(screen, 270),
    drag: (from, to) => addForce(anchorAt(from) ? from : to, angleOf(from, to)),
  },
  couple: {
    label: "Couple", key: "c", icon: "M18 17A8 8 0 1 0 5 16m-2.5-3.5L5 16l4-1.5",
    hint: "Click a point on a body, then type the couple's size.",
    click(screen) {
      const spot = partAt(screen)?.kind === "load" ? null : anchorAt(screen);
      return spot ? addLoad({ at: spot.point }, { couple: usualSize("couple") }, "couple") : miss(screen, "load");
    },
  },
  distributed: {
    label: "Distributed", key: "d", icon: "M3 6h18M3 21h18M5 6v11m-2-3 2 3 2-3m5-8v11m-2-3 2 3 2-3m5-8v11m-2-3 2 3 2-3",
    hint: "Click a stretch of a body, or drag along it from where the load starts to where it ends.",
    snaps: true,
    click(screen) {
      const bar = barNear(screen);
      if (bar?.part.kind === "body") return addSpread(...bar.ends);
      return partAt(screen) ? miss(screen, "load") : notify("Click a body. Draw one with Body first.");
    },
    drag(from, to) {
      const ends = [from, to].map(anchorAt);
      return ends.every(Boolean) ? addSpread(ends[0].point, ends[1].point) : notify("Start and end on a body.");
    },
  },
  ask: {
    label: "Section", key: "q", icon: "M3 7h18M3 17h18M14 2l-.8 4m-.7 4-.8 4m-.9 4-.8 4",
    hint: "Click the members that the question asks for. They are found by the method of sections.",
    click(screen) {
      const part = barNear(screen)?.part;
      return part?.kind === "member" ? edit({ do: "ask_for", member: part.id }).then(() => select(null)) : notify("Click a member.");
    },
  },
  erase: {
    label: "Delete", key: "x", icon: "M4 7h16M9 7V4h6v3M6 7l1 13h10l1-13M10 11v6m4-6v6",
    hint: "Click a part to delete it. A joint takes its members, supports and loads with it.",
    click: (screen) => partAt(screen) && remove(partAt(screen)),
  },
};

export function chooseTool(tool) {
  notify("");
  update({ tool, chain: null, selection: null, preview: null });
}
