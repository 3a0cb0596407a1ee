// The figure and the buttons under it: what can be picked, and what has been found.

function buildBoard() {
  const members = [...tables.forces.keys()].filter((force) => tables.forces[force].member);
  const isCut = (place) => place.kind === "section" && document.querySelector("[value=cut]");
  const bodies = [...tables.places.keys()].filter((number) => !isCut(tables.places[number]));
  const memberButton = (act) => (force) => choice(tables.forces[force].member, "force", force, act);
  fillToolbar("zero-choices", members.map(memberButton(markZero)));
  fillToolbar("cut-choices", members.map(memberButton(toggleCut)));
  fillToolbar(
    "body-choices",
    bodies.map((number) => choice(tables.places[number].button, "place", number, pickPlace)),
  );
  for (const radio of document.querySelectorAll("[name=tool]")) {
    radio.addEventListener("change", () => {
      progress.tool = radio.value;
      reply("");
    });
  }
  const overlay = byId("overlay");
  overlay.addEventListener(
    "pointermove",
    (event) => event.pointerType === "mouse" && point(targetAt(event)),
  );
  overlay.addEventListener("pointerleave", () => point(null));
  overlay.addEventListener("click", (event) => pickOnFigure(targetAt(event)));
  byId("no-more").addEventListener("click", noMoreZeros);
  byId("suggest").addEventListener("click", suggest);
}

function choice(html, key, number, act) {
  const made = button(html, () => act(number));
  made.dataset[key] = number;
  made.dataset.name = spoken(key === "place" ? tables.places[number].title : `Member ${html}`);
  const twin = byId("overlay").querySelector(`[data-${key}="${number}"]`);
  for (const event of ["focus", "mouseenter"]) made.addEventListener(event, () => point(twin));
  for (const event of ["blur", "mouseleave"]) made.addEventListener(event, () => point(null));
  return made;
}

function fillToolbar(id, buttons) {
  byId(id).append(...buttons);
  asToolbar(byId(id));
}

// Every action on the board ends here.
function reply(html, kind = "") {
  Object.assign(byId("reply"), { innerHTML: html, hidden: !html, className: `note ${kind}` });
  refresh();
  if (!html) return;
  announce(
    isFinished() && kind === "right" ? `${html} You have found all that was asked for.` : html,
  );
  byId("reply").scrollIntoView({ block: "nearest" });
}

function focusPicker() {
  document
    .querySelector(`[data-tool="${progress.tool}"] [tabindex="0"]`)
    .focus({ preventScroll: true });
  byId("board").scrollIntoView({ block: "nearest" });
}

function showBoard() {
  const { tool, open } = progress;
  byId("board").dataset.using = tool;
  for (const radio of document.querySelectorAll("[name=tool]"))
    radio.checked = radio.value === tool;
  for (const part of document.querySelectorAll("[data-tool]"))
    part.hidden = part.dataset.tool !== tool;
  byId("suggest").hidden = isFinished();
  for (const each of byId("board").querySelectorAll("[data-force]")) {
    const force = Number(each.dataset.force);
    const isCut = tool === "cut" && progress.cut.includes(force);
    if (each.dataset.name)
      showChoice(each, isFound(force), each.closest("#cut-choices") && "aria-pressed", isCut);
    else
      each.setAttribute(
        "class",
        `member ${isFound(force) ? tables.forces[force].state : ""} ${isCut ? "picked" : ""}`,
      );
  }
  for (const each of byId("board").querySelectorAll("[data-place]")) {
    const number = Number(each.dataset.place);
    const isDone = !unfound(tables.places[number].forces).length;
    if (each.dataset.name) showChoice(each, isDone, "aria-current", open?.place === number);
    else {
      each.classList.toggle("done", isDone);
      each.classList.toggle("picked", open?.place === number);
    }
  }
  showSides();
}

function showChoice(choice, isDone, state, isOn) {
  choice.classList.toggle("done", isDone);
  choice.ariaLabel = choice.dataset.name + (isDone ? ", done" : "");
  if (state) choice.setAttribute(state, isOn);
}
