// Marking zero-force members.

const inspectionOf = (force) => tables.inspections.find((rule) => rule.members.includes(force));

function markZero(force) {
  const { member, truth, ends } = tables.forces[force];
  if (isFound(force)) return reply(`You have found the force in ${member} already.`, "neutral");
  const rule = inspectionOf(force);
  progress.open = null;
  if (rule) {
    record([force], "own", { inspection: tables.inspections.indexOf(rule) });
    return reply(`Yes, ${member} carries no force. ${proofOf(rule)}`, "right");
  }
  if (!truth)
    return reply(
      `No rule makes ${member} zero, and statics alone does not fix its force.`,
      "wrong",
    );
  if (truth.some(Boolean)) {
    const look = `Look at joints ${listing(ends)}: at each, another force has a part that ${member} can balance.`;
    return reply(`${member} is not a zero-force member. ${look}`, "wrong");
  }
  const joint = tables.places.findIndex(
    (place) => place.kind === "joint" && fittingCase(place)?.asks.includes(force),
  );
  if (joint < 0) {
    return reply(
      `The rules for zero-force members do not settle ${member}. Work it out from a free body.`,
      "asking",
    );
  }
  record([force], "own", { place: joint, case: fittingCase(tables.places[joint]).case });
  reply(`Yes, ${member} carries no force, as ${tables.places[joint].subject} now shows.`, "right");
}

// It is held back while it would give away another zero-force member.
function proofOf(rule) {
  if (unfound(rule.after).length)
    return "That rests on another zero-force member, which you have yet to mark.";
  return unfound(rule.members).length ? `Look at joint ${rule.joint} once more.` : rule.proof;
}

function noMoreZeros() {
  const left = unfound(tables.inspections.flatMap((rule) => rule.members));
  if (left.length) {
    const count = `${capitalised(spelled(left.length))} more can be found by inspection.`;
    return reply(
      `${count} Look at joint ${inspectionOf(left[0]).joint}, or go on without.`,
      "asking",
    );
  }
  progress.tool = "body";
  const verdict = tables.inspections.length ? "there are no more" : "inspection finds none here";
  reply(`Right: ${verdict}. Now pick a free body.`, "right");
  focusPicker();
}
