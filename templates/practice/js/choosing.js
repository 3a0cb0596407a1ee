// Picking a free body: the case that fits what is known, or why none does.

// Of the cases that assume no more than is known, the one that gives most, and then the shortest.
function fittingCase(place) {
  const unknowns = unfound(place.forces);
  let best = { case: -1, asks: [] };
  for (const [index, each] of place.cases.entries()) {
    const asks = unknowns.every((force) => each.unknowns.includes(force))
      ? unfound(each.gives)
      : [];
    if (asks.length > best.asks.length) best = { case: index, asks };
  }
  return best.asks.length ? best : null;
}

function pickPlace(number) {
  const place = tables.places[number];
  const fit = fittingCase(place);
  progress.open = fit && { place: number, ...fit };
  if (!fit) return reply(refusal(place), unfound(place.forces).length ? "wrong" : "neutral");
  reply("");
  byId("panel-title").focus({ preventScroll: true });
  byId("panel").scrollIntoView({ block: "nearest" });
}

function refusal(place) {
  const unknowns = unfound(place.forces);
  if (!unknowns.length) return `Every force on ${place.subject} is known already.`;
  if (place.kind === "system") {
    const lacking = unknowns.filter((force) => !place.cases[0].unknowns.includes(force));
    if (lacking.length) return `Before you take ${place.subject}, find ${labels(lacking)}.`;
  }
  const count = `${capitalised(place.subject)} has ${counted(unknowns.length, "unknown")}: ${labels(unknowns)}.`;
  if (unknowns.every((force) => !tables.forces[force].truth)) {
    return `${count} Statics alone cannot give ${unknowns[1] === undefined ? "it" : "them"}.`;
  }
  const reactions =
    place.kind === "section" ? unknowns.filter((force) => !place.cut.includes(force)) : [];
  const advice = reactions.length
    ? `find ${labels(reactions)} first`
    : "take another free body first";
  return `${count} ${obstacle(place, unknowns.length)}, so ${advice}.`;
}

function obstacle(place, unknowns) {
  const equations = counted(place.equations, "equation");
  if (unknowns > place.equations && place.kind !== "system") return `It gives only ${equations}`;
  return place.isComplete
    ? `Its ${equations} cannot separate them`
    : "This page has no working for it yet";
}

function pickLink(force) {
  const { member, label } = tables.forces[force];
  reply(
    `${member} is a two-force member, so ${label} acts along it. Find that from a part that it is pinned to.`,
    "neutral",
  );
}

// The worked solution's first step that is still to do.
function suggest() {
  const step = tables.route.find((each) => unfound(each.finds).length);
  const isByInspection = unfound(step.finds).every((force) => inspectionOf(force));
  const place = tables.places[step.place];
  if (isByInspection) progress.tool = "zero";
  else if (place.kind === "section" && document.querySelector("[value=cut]")) {
    [progress.tool, progress.cut] = ["cut", [...place.cut]];
  } else progress.tool = "body";
  reply(
    isByInspection ? `Look for a zero-force member at ${place.subject}.` : `Try ${place.subject}.`,
    "neutral",
  );
}
