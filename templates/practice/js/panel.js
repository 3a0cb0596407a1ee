// The free body in hand: its sketch, what is known on it, and the values to find.

let drawnPanel = null;

// It is drawn again only when something is found or another is picked, so that hints stay.
function showPanel() {
  const { open } = progress;
  const state = JSON.stringify([open, progress.found]);
  if (state === drawnPanel) return;
  drawnPanel = state;
  byId("panel").hidden = !open;
  byId("panel").replaceChildren(
    ...(open ? panelParts(tables.places[open.place], open).filter(Boolean) : []),
  );
}

function panelParts(place, open) {
  const theCase = place.cases[open.case];
  const earlier = place.forces.filter((force) => isFound(force) && !open.asks.includes(force));
  const sketches = element("div", { id: "sketches", class: "sketches" }, ...place.sketches);
  for (const force of place.forces.filter(isFound)) {
    sketches.style.setProperty(`--known-${tables.forces[force].tag}`, "var(--known)");
  }
  const isDone = !unfound(open.asks).length;
  const fields = open.asks.map((force) =>
    isFound(force) ? foundLine(place, force) : fieldFor(place, force),
  );
  const form = element(
    "form",
    { submit: checkValues, novalidate: "" },
    ...fields,
    isDone ? nextActions() : checkActions(),
  );
  const take = button("Take these values and go on", takeValues);
  return [
    element(
      "h2",
      {
        id: "panel-title",
        class: "section-title",
        tabindex: "-1",
        "aria-label": spoken(place.title),
      },
      place.title,
    ),
    sketches,
    earlier.length && element("div", { class: "muted" }, "Known, in the sense drawn:"),
    ...earlier.map((force) => element("div", {}, place.fields[force].value)),
    element("p", {}, task(place, open, earlier)),
    form,
    !isDone && disclosure("How to type a value", element("p", {}, typingHelp())),
    !isDone && disclosure("Which equations?", element("p", {}, theCase.equations)),
    disclosure("The worked step", theCase.worked, !isDone && element("p", {}, take)),
  ];
}

function task(place, open, earlier) {
  const unknowns = place.forces.length - earlier.length;
  const some =
    tables.asksAll || open.asks.length < 2 ? "" : " You may leave out any that you do not need.";
  if (place.kind === "system")
    return `Use their equations together to find ${labels(open.asks)}. You may leave some for later.`;
  const count = `There ${unknowns === 1 ? "is" : "are"} ${counted(unknowns, "unknown")}`;
  if (unknowns === open.asks.length)
    return `${count}. Find ${["it", "both"][unknowns - 1] ?? "them"}.${some}`;
  return `${count}, but ${labels(open.asks)} can be singled out.${some}`;
}

function typingHelp() {
  const [symbol] = tables.vocabulary.symbols;
  const forms = symbol
    ? [`3${symbol}/4`, `0.75${symbol}`, `${symbol}*sqrt(2)`]
    : ["12.5", "12,5", "25/2", "5*sqrt(3)"];
  return (
    `Write ${forms.map((form) => `<kbd>${escaped(form)}</kbd>`).join(" or ")}, with a unit if you like. ` +
    "Add T or C, or a direction such as <kbd>up</kbd>, <kbd>left</kbd> or <kbd>cw</kbd>. " +
    "Or give a sign instead: positive is the way that the arrow is drawn, which for a member is tension."
  );
}

function checkActions() {
  const leave = isFinished() ? null : button("Pick another", focusPicker, "quiet");
  return element("div", { class: "actions" }, element("button", { class: "main" }, "Check"), leave);
}

function nextActions() {
  const onward = () => {
    progress.open = null;
    progress.cut = [];
    reply("");
    focusPicker();
  };
  const next = isFinished()
    ? button("See the answers", focusAnswers, "main")
    : button("Pick the next free body", onward, "main");
  next.id = "next";
  return element("div", { class: "actions" }, next);
}
