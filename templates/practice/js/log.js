// The steps done so far, and the answers once they are all found.

let drawnLog = null;

function showLog() {
  const state = JSON.stringify(progress.steps);
  if (state === drawnLog) return;
  drawnLog = state;
  byId("log").replaceChildren(...progress.steps.map(logEntry));
  byId("empty").hidden = progress.steps.length > 0;
  byId("restart").hidden = !progress.steps.length;
  byId("count").textContent =
    `${tables.goal.filter(isFound).length} of ${tables.goal.length} found`;
  byId("finished").hidden = !isFinished();
  byId("answers").innerHTML = isFinished() ? tables.answers : "";
  const shown = Object.values(progress.found).filter((how) => how === "shown").length;
  byId("score").textContent = shown
    ? `You have all that was asked for, with ${counted(shown, "value")} taken from worked steps.`
    : "You have found all that was asked for.";
}

function logEntry(step) {
  if (step.place === undefined) {
    const members = listing(step.forces.map((force) => tables.forces[force].member));
    const title = `<strong>Zero-force member${step.forces.length > 1 ? "s" : ""} ${members}</strong>`;
    return element(
      "li",
      {},
      title,
      element("div", {}, proofOf(tables.inspections[step.inspection])),
    );
  }
  const place = tables.places[step.place];
  const lines = step.forces.map((force) => foundLine(place, force));
  const worked = disclosure("The worked step", place.cases[step.case].worked);
  return element("li", {}, element("strong", {}, place.title), ...lines, worked);
}

function focusAnswers() {
  byId("finished").querySelector("h2").focus({ preventScroll: true });
  byId("finished").scrollIntoView({ block: "start" });
}

function restart() {
  if (!confirm("Clear all your work on this problem?")) return;
  progress = freshProgress();
  reply("");
  focusPicker();
}
