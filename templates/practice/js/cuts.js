// Cutting a truss: the members picked, and the sides that they leave.

function toggleCut(force) {
  const isCut = progress.cut.includes(force);
  progress.cut = isCut ? progress.cut.filter((each) => each !== force) : [...progress.cut, force];
  progress.open = null;
  const sides = sidesOfCut();
  reply(sides.length || !progress.cut.length ? "" : withoutSides(), "neutral");
  if (sides.length) announce("The cut is complete. Choose the part to keep.");
}

function sidesOfCut() {
  const isThisCut = ({ kind, cut }) =>
    ["section", "joint"].includes(kind) &&
    cut.length === progress.cut.length &&
    cut.every((force) => progress.cut.includes(force));
  return [...tables.places.keys()].filter((number) => isThisCut(tables.places[number]));
}

function withoutSides() {
  if (holdsTogether()) return "The truss is still in one piece.";
  const unknowns = unfound(progress.cut);
  const count = `This cut exposes ${counted(unknowns.length, "unknown")}${unknowns.length ? `: ${labels(unknowns)}` : ""}.`;
  const { equations } = tables.places.find((place) => place.kind === "section");
  const reason =
    unknowns.length > equations
      ? `A section gives only ${counted(equations, "equation")}`
      : "This page has no working for it";
  return `${count} ${reason}, so try another cut.`;
}

// Whether the ends of every cut member are still joined by others.
function holdsTogether() {
  const pieces = new Map();
  const pieceOf = (joint) => (pieces.has(joint) ? pieceOf(pieces.get(joint)) : joint);
  for (const [number, { ends }] of tables.forces.entries()) {
    const [a, b] = ends && !progress.cut.includes(number) ? ends.map(pieceOf) : [];
    if (a !== b) pieces.set(a, b);
  }
  return progress.cut.every((force) => new Set(tables.forces[force].ends.map(pieceOf)).size === 1);
}

function showSides() {
  const keep = (number) => {
    const place = tables.places[number];
    const made = button(
      place.kind === "joint" ? `Keep ${place.subject}` : place.button,
      () => pickPlace(number),
      "main",
    );
    made.ariaLabel = spoken(made.innerHTML);
    return made;
  };
  const clear = () => {
    progress.cut = [];
    reply("");
    focusPicker();
  };
  const sides = byId("sides");
  // Left as they are, the buttons keep the focus.
  if (sides.dataset.cut === String(progress.cut)) return;
  sides.dataset.cut = progress.cut;
  sides.replaceChildren(
    ...(progress.cut.length ? [...sidesOfCut().map(keep), button("Clear the cut", clear)] : []),
  );
}
