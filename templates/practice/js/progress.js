// What the student has done so far, which the browser keeps between visits.

let tables;
let progress;

const storageKey = () => `statics-tutor practice ${byId("tables").dataset.key}`;

function freshProgress() {
  return {
    found: {}, // by force: "own", or "shown" if it was taken from the worked step
    steps: [], // { forces }, with { place, case } or { inspection }
    drafts: {}, // typed text, by place and force
    open: null, // the free body in hand: { place, case, asks }
    cut: [],
    tool: document.querySelector("[name=tool]") ? "zero" : "body",
  };
}

// Storage may be switched off or full. The page then works on, and forgets.
function loadProgress() {
  try {
    return { ...freshProgress(), ...JSON.parse(localStorage.getItem(storageKey())) };
  } catch {
    return freshProgress();
  }
}

function saveProgress() {
  try {
    localStorage.setItem(storageKey(), JSON.stringify(progress));
  } catch {
    // As above.
  }
}

const isFound = (force) => force in progress.found;
const unfound = (forces) => forces.filter((force) => !isFound(force));
const isFinished = () => tables.goal.every(isFound);
const labels = (forces) => listing(forces.map((force) => tables.forces[force].label));

function record(forces, how, where) {
  if (!forces.length) return;
  for (const force of forces) progress.found[force] = how;
  const last = progress.steps.at(-1);
  if (last && Object.keys(where).every((key) => last[key] === where[key]))
    last.forces.push(...forces);
  else progress.steps.push({ ...where, forces: [...forces] });
}
