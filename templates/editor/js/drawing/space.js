// A space truss is edited as text, and the server draws its figure.

import { byId } from "../dom.js";
import { notify } from "../notice.js";
import { Latest } from "../server.js";
import { state, watch } from "../store.js";

const request = new Latest();
const figure = byId("space-figure");

function show({ svg, alt }) {
  Object.assign(figure, { src: `data:image/svg+xml,${encodeURIComponent(svg)}`, alt, hidden: false });
  figure.classList.remove("stale");
}

function follow() {
  const inSpace = Boolean(state.drawing.inSpace);
  byId("canvas").toggleAttribute("hidden", inSpace);
  byId("zoom").hidden = inSpace;
  request.cancel();
  const showing = state.isHiding ? "problem" : "results";
  if (!inSpace || showing !== figure.dataset.showing) figure.hidden = true;
  figure.dataset.showing = showing;
  figure.classList.toggle("stale", !state.sketch.ready);
  if (inSpace && state.sketch.ready) {
    request.ask("figure", { text: state.text, showing }, show, ({ message }) => notify(message));
  }
}

export const startSpaceFigure = () => watch(["sketch", "view"], follow);
