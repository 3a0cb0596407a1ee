// The inspector for a support.

import { html, subscripted } from "../dom.js";
import { button, heading, note, textField } from "../fields.js";
import { edit } from "../session.js";
import { findPart, partsOf, shownResults } from "../store.js";
import { decimal, degrees } from "../vectors.js";

const TYPES = { pin: "Pin", roller: "Roller", fixed: "Fixed", link: "Link", cable: "Cable" };

const angleOf = ({ typed, symbols: [{ way }] }) => typed.angle ?? decimal(way ? degrees(way) : 90, 5);

function retyped(support, type) {
  if (type === "pin" || type === "fixed") return type;
  const { typed } = support;
  if (typed.angle ?? typed.direction) return { ...typed, type };
  return type === "roller" ? type : { type, angle: "90" };
}

export function supportForm(support) {
  const { kind, id, symbols } = support;
  const title = heading(`Support at ${id}`);
  if (symbols.length > 1) return [title, note("It has several links; edit them in the problem file.")];
  const set = (make) => edit({ do: "set_support", point: id, support: make(findPart({ kind, id })) });
  const turn = (angle) => set((now) => ({ type: now.symbols[0].type, angle }));
  const onBody = partsOf("body").some((body) => body.path.includes(id));
  const choice = ([type, label]) =>
    button(label, () => set((now) => retyped(now, type)), { "aria-pressed": String(type === symbols[0].type) });
  return [
    title,
    Object.entries(TYPES).filter(([type]) => onBody || type !== "fixed").map(choice),
    symbols[0].way && textField("reaction at", "angle", angleOf(support), turn, "°"),
    (shownResults()?.reactions[id] ?? []).map((text) => note(subscripted(text, (index) => html("sub", {}, index)))),
  ];
}
