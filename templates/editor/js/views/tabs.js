// Switching between the three views.

import { byId } from "../dom.js";
import { state, update, watch } from "../store.js";

const VIEWS = ["solution", "check", "download"];

export function startTabs() {
  VIEWS.forEach((view, index) => {
    const tab = byId(`${view}-tab`);
    tab.addEventListener("click", () => update({ view, isHiding: view === "download" ? state.isHiding : view === "check" }));
    tab.addEventListener("keydown", ({ key }) => {
      // Focus alone does not switch: passing over the solution would give it away.
      const step = { ArrowLeft: -1, ArrowRight: 1 }[key];
      if (step) byId(`${VIEWS.at((index + step) % VIEWS.length)}-tab`).focus();
    });
    watch(["view"], () => {
      tab.ariaSelected = String(view === state.view);
      byId(view).hidden = view !== state.view;
    });
  });
  byId("enlarge").addEventListener("click", ({ target }) => {
    target.ariaPressed = String(document.querySelector("main").classList.toggle("enlarged"));
  });
}
