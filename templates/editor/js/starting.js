// Starting a problem: blank, a standard truss, an example, or a file.

import { byId, html, options, prose, svg } from "./dom.js";
import { notify } from "./notice.js";
import { ask } from "./server.js";
import { inTurn, open } from "./session.js";
import { BLANK, state } from "./store.js";
import { flipped } from "./vectors.js";

const KINDS = { truss: "Trusses", frame: "Frames", machine: "Machines", "space truss": "Space trusses" };

const dialog = byId("starter");
const message = dialog.querySelector(".message");

function start(text, name, tool) {
  dialog.close();
  inTurn(() => open(text, name, tool));
}

async function generate(event) {
  event.preventDefault();
  const given = Object.fromEntries(new FormData(event.target));
  const { length, force } = state.drawing.units;
  try {
    const { text } = await ask("generate", { ...given, length: length || "m", force: force || "kN" });
    start(text, given.kind);
  } catch (refusal) {
    message.replaceChildren(...prose(refusal.message));
  }
}

async function openFile(file) {
  if (!file) return;
  try {
    const { text } = await ask("decode", file);
    start(text, file.name.replace(/\.[^.]*$/, ""));
  } catch (refusal) {
    notify(`${file.name}: ${refusal.message}`);
  }
}

function thumbnail(lines) {
  const [xs, ys] = [0, 1].map((axis) => lines.flat().map((point) => point[axis]));
  const [left, top] = [Math.min(...xs), Math.max(...ys)];
  const viewBox = [left, -top, Math.max(...xs) - left, top - Math.min(...ys) || 1e-3].join(" ");
  const d = lines.map((points) => `M${points.map(flipped).join("L")}`).join("");
  return svg("svg", { viewBox, "aria-hidden": "true" }, svg("path", { d }));
}

export function offerStarts({ examples, trusses }) {
  byId("generator").elements.kind.append(...options(trusses));
  const button = ({ name, title, text, lines }) => html("button", { onclick: () => start(text, name) }, thumbnail(lines), title || name);
  for (const [kind, heading] of Object.entries(KINDS)) {
    const found = examples.filter((example) => example.kind === kind);
    if (found.length) byId("examples").append(html("h3", {}, heading), html("div", {}, found.map(button)));
  }
}

export function startStarting() {
  byId("new").addEventListener("click", () => {
    message.replaceChildren();
    dialog.showModal();
  });
  byId("close-starter").addEventListener("click", () => dialog.close());
  byId("blank").addEventListener("click", () => start(BLANK, "", "member"));
  byId("generator").addEventListener("submit", generate);
  byId("open").addEventListener("click", () => byId("chosen-file").click());
  byId("chosen-file").addEventListener("change", ({ target }) => {
    openFile(target.files[0]);
    target.value = ""; // so that the same file can be chosen again
  });
  for (const type of ["dragover", "drop"]) {
    document.addEventListener(type, (event) => {
      if (!event.dataTransfer.types.includes("Files")) return;
      event.preventDefault();
      if (type === "drop") openFile(event.dataTransfer.files[0]);
    });
  }
}
