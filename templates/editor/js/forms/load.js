// The inspector for a force, a couple or a distributed load.

import { usualSize, without } from "../actions.js";
import { button, choiceField, heading, named, textField } from "../fields.js";
import { edit } from "../session.js";
import { findPart, partsOf, state } from "../store.js";
import { decimal, degrees } from "../vectors.js";

const WAYS = { down: "↓ down", up: "↑ up", left: "← left", right: "→ right", angle: "at an angle", slope: "on a slope" };
const SIZES = ["magnitude", "weight", "force", "mass"];
const COMPONENTS = ["fx", "fy"];

const compound = (joiner, { force, length } = state.drawing.units) => (force && length ? force + joiner + length : "");
const unitFor = (text, unit) => (/^[-\d.]+$/.test(text) ? unit : "");

/** Fields for the direction. `change` edits the load by a function of what is typed for it now. */
function direction({ typed, marks: [{ way }] }, change, more = {}) {
  const aim = (fields) => change((now) => ({ ...without(now, "angle", "direction"), ...fields }));
  const angle = decimal((degrees(way) + 360) % 360, 4);
  const word = typed.direction ?? "down";
  const chosen = "angle" in typed ? "angle" : Array.isArray(word) ? "slope" : word;
  const starts = { angle: { angle }, slope: { direction: [way[0] < 0 ? "-3" : "3", way[1] > 0 ? "4" : "-4"] } };
  const slope = (axis) => (text) => change((now) => ({ ...now, direction: now.direction.with(axis, text) }));
  return [
    choiceField("Direction", { [chosen]: chosen, ...WAYS, ...more }, chosen, (next) => aim(starts[next] ?? { direction: next })),
    chosen === "angle" && textField("", "angle", typed.angle, (text) => aim({ angle: text }), "° from +x"),
    chosen === "slope" && ["dx", "dy"].map((name, axis) => textField(name, name, word[axis], slope(axis))),
  ];
}

function componentsOf({ force, fx = "0", fy = "0" }) {
  return Array.isArray(force) ? force : force?.replace(/^\((.*)\)$/, "$1").split(",") ?? [fx, fy];
}

function force(load, change) {
  const { typed, marks } = load;
  const size = SIZES.find((key) => typeof typed[key] === "string" && !(key === "force" && typed.force.includes(",")));
  const form = size === "mass" ? "mass" : size ? "magnitude" : "force";
  const restate = (now, fields) => ({ ...without(now, ...SIZES, ...COMPONENTS, "angle", "direction"), ...fields });
  const starts = {
    magnitude: { magnitude: usualSize("magnitude"), direction: "down" },
    force: { force: ["0", `-${usualSize("magnitude")}`] },
    mass: { mass: "100 kg" },
  };
  const component = (axis) => (text) => change((now) => restate(now, { force: componentsOf(now).with(axis, text || "0") }));
  const unit = form === "mass" ? "kg" : state.drawing.units.force;
  return [
    heading(`Load at ${marks[0].joints[0]}`),
    choiceField("Given as", { magnitude: "size", force: "components", mass: "mass" }, form, (next) => change((now) => restate(now, starts[next]))),
    size
      ? textField("", "magnitude", typed[size], (text) => change((now) => ({ ...now, [size]: text })), unitFor(typed[size], unit))
      : componentsOf(typed).map((text, axis) => textField("xy"[axis], COMPONENTS[axis], text, component(axis))),
    form === "magnitude" && direction(load, change),
    carriedBy(load, change, { "": "the pin" }),
    size === "magnitude" && seeker(load),
  ];
}

function couple(load, change) {
  const { typed, marks: [{ turn }] } = load;
  const size = (now) => (/^-[\w.]+$/.test(now.couple) ? now.couple.slice(1) : now.couple);
  const set = (couple, sense) => (now) => ({ ...now, couple: couple(now), direction: sense });
  const sense = () => (findPart(load).marks[0].turn > 0 ? "counterclockwise" : "clockwise");
  const senses = { counterclockwise: "↺ counterclockwise", clockwise: "↻ clockwise" };
  return [
    heading("Couple"),
    textField("", "couple", size(typed), (text) => change(set(() => text, sense())), unitFor(size(typed), compound("·"))),
    choiceField("Direction", senses, turn > 0 ? "counterclockwise" : "clockwise", (next) => change(set(size, next))),
    carriedBy(load, change),
    seeker(load),
  ];
}

function distributed(load, change) {
  const { typed, marks: [{ joints }] } = load;
  const ends = ({ intensity }) => [[intensity].flat()[0], [intensity].flat().at(-1)];
  const set = (end) => (text) => change((now) => {
    // A uniform load stays uniform until its second value is changed.
    const pair = end === 0 && !Array.isArray(now.intensity) ? [text, text] : ends(now).with(end, text);
    return { ...now, intensity: pair[0] === pair[1] ? text : pair };
  });
  const per = (next) => change((now) => (next === "length" ? without(now, "per") : { ...now, per: next }));
  return [
    textField(heading(`At ${joints[0]}`), "intensity", ends(typed)[0], set(0)),
    textField(heading(`at ${joints[1]}`), "end", ends(typed)[1], set(1), compound("/")),
    direction(load, change, { normal: "normal to it" }),
    choiceField("Measured", { length: "along it", horizontal: "horizontally" }, typed.per ?? "length", per),
  ];
}

/** At a pin that several parts share, it matters which one is loaded. */
function carriedBy({ typed, marks: [{ joints }] }, change, others = {}) {
  const through = (kind) => partsOf(kind).filter((part) => part.path.includes(joints[0])).map((part) => part.id);
  const bodies = through("body");
  const choices = { ...others, ...named(bodies) };
  if (!typed.at || Object.keys(choices).length < 2 || bodies.length + through("member").length < 2) return null;
  const set = (body) => change((now) => (body ? { ...now, body } : without(now, "body")));
  return choiceField("on", choices, typed.body ?? "", set, true);
}

/** Only a machine has a load to solve for. */
function seeker({ id, sought }) {
  const attributes = { "aria-pressed": String(sought), title: "Find the size that holds the machine in equilibrium" };
  return (sought || partsOf("body").length > 0) && button("Unknown", () => edit({ do: "seek_load", index: id }), attributes);
}

export function loadForm(load) {
  const change = (make) => edit({ do: "set_load", index: load.id, load: make(findPart(load).typed) });
  return { force, couple, distributed }[load.marks[0].type](load, change);
}
