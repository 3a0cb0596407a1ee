// The inspector for a joint, and for typing the next one.

import { drawTo, placeOf, stop } from "../actions.js";
import { html } from "../dom.js";
import { button, choiceField, heading, named, note, textField } from "../fields.js";
import { edit, inTurn } from "../session.js";
import { bars } from "../snapping.js";
import { findJoint, partsOf, state, update } from "../store.js";
import { decimal, degrees, distance, minus } from "../vectors.js";
import { keepInView } from "../viewport.js";

const FORMS = { coordinates: "at x, y", polar: "length and angle", offset: "offset" };

const unitOf = (key) => (key === "angle" ? "°" : "");
const rounded = (value) => decimal(value, 5);

function formOf(typed) {
  if (typed.on) return "on";
  if (!typed.from) return "coordinates";
  return "angle" in typed ? "polar" : "offset";
}

/** An earlier joint to measure from: one that it is joined to, if there is any. */
function anchorFor({ id, typed }) {
  const names = partsOf("joint").map((joint) => joint.id);
  const earlier = names.slice(0, names.indexOf(id));
  const joined = bars().filter(({ ends }) => ends.includes(id)).flatMap(({ ends }) => ends);
  const choices = [typed.from, ...earlier.filter((name) => joined.includes(name)), ...earlier, ...names];
  return choices.find((name) => name !== id && findJoint(name));
}

/** The place that a joint has now, said another way. */
function restated(joint, form, from = anchorFor(joint)) {
  if (form === "coordinates") return joint.exact.map((text, axis) => text ?? rounded(joint.at[axis]));
  const offset = minus(joint.at, placeOf(from));
  if (form === "offset") return { from, dx: rounded(offset[0]), dy: rounded(offset[1]) };
  return { from, length: rounded(distance(offset, [0, 0])), angle: rounded(degrees(offset)) };
}

export function jointForm({ id, typed }) {
  const place = async (position) => {
    await edit({ do: "place_joint", joint: id, position: position(findJoint(id)) });
    keepInView();
  };
  const set = (key) => (text) => place((joint) => Object.assign(structuredClone(joint.typed), { [key]: text }));
  const form = formOf(typed);
  const others = partsOf("joint").map((joint) => joint.id).filter((name) => name !== id);
  const forms = form === "on" ? { ...FORMS, on: `on ${[typed.on].flat().join("–")}` } : FORMS;
  const values = Array.isArray(typed)
    ? typed.map((text, axis) => textField("xy"[axis], "xy"[axis], text, set(axis)))
    : Object.keys(typed).filter((key) => key !== "from" && key !== "on")
      .map((key) => textField(key, key, typed[key], set(key), unitOf(key)));
  const from = (name) => place((joint) => restated(joint, formOf(joint.typed), name));
  return [
    textField(heading("Joint"), "name", id, (name) => edit({ do: "rename_joint", joint: id, name })),
    others.length > 0 && choiceField("Placed by", forms, form, (chosen) => place((joint) => restated(joint, chosen))),
    typed.from && choiceField("from", named(others), typed.from, from, true),
    values,
  ];
}

/** Fields that add a joint when Enter is pressed. */
function adder(title, fields, pointFrom, ...buttons) {
  const onsubmit = (event) => {
    event.preventDefault();
    const filled = [...new FormData(event.target)].filter(([, text]) => text.trim());
    const given = Object.fromEntries(filled.map(([key, text]) => [key, text.trim()]));
    if (!filled.length) return;
    inTurn(async () => {
      if (!(await drawTo(pointFrom(given)))) return;
      update({ selection: null });
      keepInView();
      const form = document.querySelector("#fields form");
      form?.reset();
      form?.querySelector("length" in given ? "[name=length]" : "input")?.focus();
    });
  };
  return html("form", { class: "group", onsubmit }, heading(title), fields, html("button", {}, "Add"), buttons);
}

const blank = (key) => textField(key, key, "", null, unitOf(key));

export const newJointForm = () =>
  adder(state.tool === "joint" ? "New joint" : "Start at", ["x", "y"].map(blank), ({ x = "0", y = "0" }) => [x, y]);

export function nextJointForm() {
  const fields = [blank("dx"), blank("dy"), note("or"), blank("length"), blank("angle")];
  return adder(`From ${state.chain.id}`, fields, (given) => ({ from: state.chain.id, ...given }), button("Stop", stop));
}
