// The figure and the buttons under it: what can be picked, and what has been found.

const JOINT_REACH = 26; // pixels
const BAR_REACH = 18;

function buildBoard() {
  const members = [...tables.forces.keys()].filter((force) => tables.forces[force].member);
  const isCut = (place) => place.kind === "section" && document.querySelector("[value=cut]");
  const bodies = [...tables.places.keys()].filter((number) => !isCut(tables.places[number]));
  const memberButton = (act) => (force) => choice(tables.forces[force].member, "force", force, act);
  fillToolbar("zero-choices", members.map(memberButton(markZero)));
  fillToolbar("cut-choices", members.map(memberButton(toggleCut)));
  fillToolbar("body-choices", bodies.map((number) => choice(tables.places[number].button, "place", number, pickPlace)));
  for (const radio of document.querySelectorAll("[name=tool]")) {
    radio.addEventListener("change", () => {
      progress.tool = radio.value;
      reply("");
    });
  }
  const overlay = byId("overlay");
  overlay.addEventListener("pointermove", (event) => event.pointerType === "mouse" && point(targetAt(event)));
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

function point(target) {
  byId("overlay").querySelector(".pointed")?.classList.remove("pointed");
  target?.classList.add("pointed");
}

// The nearest thing, so that a finger need not be exact. Joints give way while members are wanted.
function targetAt(event) {
  const matrix = byId("overlay").getScreenCTM();
  const at = new DOMPoint(event.clientX, event.clientY).matrixTransform(matrix.inverse());
  const nearest = (selector, reach) => {
    const targets = [...byId("overlay").querySelectorAll(selector)];
    const distances = targets.map((target) => distanceTo(target.firstElementChild, at) * matrix.a);
    const least = Math.min(reach, ...distances);
    return targets[distances.indexOf(least)];
  };
  if (progress.tool !== "body") return nearest(".joint", 7) ?? nearest(".member", BAR_REACH);
  if (document.querySelector("[name=tool]")) return nearest(".joint", JOINT_REACH);
  return nearest(".joint", JOINT_REACH / 2) ?? nearest(".body, .member", BAR_REACH);
}

function distanceTo(shape, at) {
  if (shape.cx) return Math.hypot(shape.cx.baseVal.value - at.x, shape.cy.baseVal.value - at.y);
  const distances = shape.getAttribute("d").split("M").flatMap((stroke) => {
    const numbers = stroke.split(" ").map(Number);
    const found = [];
    for (let i = 0; i + 3 < numbers.length; i += 2) {
      const [x, y, dx, dy] = [at.x - numbers[i], at.y - numbers[i + 1], numbers[i + 2] - numbers[i], numbers[i + 3] - numbers[i + 1]];
      const share = Math.max(0, Math.min(1, (x * dx + y * dy) / (dx * dx + dy * dy) || 0));
      found.push(Math.hypot(x - share * dx, y - share * dy));
    }
    return found;
  });
  return Math.min(...distances);
}

function pickOnFigure(target) {
  if (!target) return;
  const { place, force } = target.dataset;
  if (place === undefined) return { zero: markZero, cut: toggleCut, body: pickLink }[progress.tool](Number(force));
  progress.tool = "body";
  pickPlace(Number(place));
}

// Every action on the board ends here.
function reply(html, kind = "") {
  Object.assign(byId("reply"), { innerHTML: html, hidden: !html, className: `note ${kind}` });
  refresh();
  if (!html) return;
  announce(isFinished() && kind === "right" ? `${html} You have found all that was asked for.` : html);
  byId("reply").scrollIntoView({ block: "nearest" });
}

function focusPicker() {
  document.querySelector(`[data-tool="${progress.tool}"] [tabindex="0"]`).focus({ preventScroll: true });
  byId("board").scrollIntoView({ block: "nearest" });
}

function showBoard() {
  const { tool, open } = progress;
  byId("board").dataset.using = tool;
  for (const radio of document.querySelectorAll("[name=tool]")) radio.checked = radio.value === tool;
  for (const part of document.querySelectorAll("[data-tool]")) part.hidden = part.dataset.tool !== tool;
  byId("suggest").hidden = isFinished();
  for (const each of byId("board").querySelectorAll("[data-force]")) {
    const force = Number(each.dataset.force);
    const isCut = tool === "cut" && progress.cut.includes(force);
    if (each.dataset.name) showChoice(each, isFound(force), each.closest("#cut-choices") && "aria-pressed", isCut);
    else each.setAttribute("class", `member ${isFound(force) ? tables.forces[force].state : ""} ${isCut ? "picked" : ""}`);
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
