// Dragging with the Select tool: joints follow the pointer, supports and loads go to another joint.

import { placeOf, without } from "./actions.js";
import { edit, inTurn } from "./session.js";
import { gapTo, gridSpot, jointNear, lineSpot } from "./snapping.js";
import { state, update } from "./store.js";
import { distance } from "./vectors.js";
import { toPlane, toScreen } from "./viewport.js";

const LEAVES_LINE = 24; // px

/** Where a joint goes. One that is placed on a line slides along it, until it is pulled off. */
function positionFor(joint, screen) {
  const ends = joint.typed.on;
  const line = Array.isArray(ends) ? ends.map(placeOf) : [];
  const slides = line.length === 2 && line.every(Boolean) && gapTo(screen, line) < LEAVES_LINE;
  const spot = slides ? lineSpot(screen, { ends, line }) : gridSpot(screen, joint);
  const isHome = distance(toScreen(joint.at), screen) < 5 || distance(toScreen(joint.at), toScreen(spot.at)) < 0.01;
  return isHome ? joint.typed : spot.point;
}

export function moveJoint(joint, screen, base) {
  return edit({ do: "place_joint", joint: joint.id, position: positionFor(joint, screen) }, base);
}

function jointMover(joint) {
  let base, pending, sent;
  const send = () => {
    const [screen, position] = [pending, JSON.stringify(positionFor(joint, pending))];
    pending = null;
    base ??= state.text;
    if (position === sent) return undefined;
    sent = position;
    return moveJoint(joint, screen, base);
  };
  const move = (screen) => {
    // While the server is busy, only the latest place is kept.
    if (!pending) inTurn(send);
    pending = screen;
  };
  return { move, drop: move };
}

function carrier(from, change) {
  return {
    move: (screen) => update({ preview: { from, to: jointNear(screen)?.at ?? toPlane(screen), note: "Drop it on a joint", isArrow: true } }),
    drop(screen) {
      const joint = jointNear(screen);
      if (joint) inTurn(() => edit(change(joint.id)));
    },
  };
}

/** `move` and `drop` for dragging this part, or nothing when it stays where it is. */
export function moverOf(part) {
  if (part?.kind === "joint") return jointMover(part);
  if (part?.kind === "support") {
    return carrier(placeOf(part.joint), (point) => ({ do: "set_support", point, support: part.typed, leaving: part.id }));
  }
  if (part?.kind === "load" && part.typed.at) {
    const load = (at) => ({ ...without(part.typed, "body"), at });
    return carrier(placeOf(part.marks[0].joints[0]), (at) => ({ do: "set_load", index: part.id, load: load(at) }));
  }
  return null;
}
