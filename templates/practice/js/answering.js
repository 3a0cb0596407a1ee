// Checking the values typed on the free body in hand, and moving on from it.

function checkValues(event) {
  event.preventDefault();
  const { open } = progress;
  const place = tables.places[open.place];
  const pending = unfound(open.asks);
  for (const force of pending) progress.drafts[draftKey(force)] = inputFor(force).value;
  const typed = pending.filter((force) => inputFor(force).value.trim());
  const { answers, questions } = readValues(place, typed);
  if (!typed.length) questions.set(pending[0], "Type a value first.");
  // Values found here a moment ago still tell which slip was made.
  for (const force of open.asks.filter(isFound))
    answers.set(force, {
      values: tables.forces[force].truth,
      usesSymbol: tables.forces[force].isSymbolic,
    });
  const marks = markAnswers(tables, place.cases[open.case], answers);
  const right = typed.filter((force) => marks.get(force)?.isRight);
  record(right, "own", { place: open.place, case: open.case });
  drawnPanel = null;
  refresh();
  const news = right.map((force) => `${place.fields[force].label} is right.`);
  if (right.some((force) => marks.get(force).isRough)) {
    news.push(
      "That is outside the tolerance, but it is what work to three figures gives here. Go on with the value shown.",
    );
    byId("panel")
      .querySelector(".actions")
      .before(element("p", { class: "note neutral" }, news.at(-1)));
  }
  const troubled = pending.filter(
    (force) => questions.has(force) || marks.get(force)?.hint !== undefined,
  );
  for (const force of troubled) {
    const box = questions.has(force)
      ? showQuestion(force, questions.get(force))
      : showHint(force, tables.hints[marks.get(force).hint]);
    news.push(
      `${place.fields[force].label}: ${questions.has(force) ? "" : "not yet. "}${box.firstChild.innerHTML}`,
    );
  }
  const own = troubled.find(
    (force) => questions.has(force) || !tables.hints[marks.get(force).hint].isDerived,
  );
  moveOn(
    news,
    own ?? unfound(open.asks)[0],
    right.some((force) => tables.goal.includes(force)),
  );
}

function readValues(place, forces) {
  const [answers, questions] = [new Map(), new Map()];
  const beside = Object.values(progress.drafts).join("\n");
  for (const force of forces) {
    try {
      answers.set(
        force,
        readAnswer(
          inputFor(force).value,
          tables.forces[force],
          place.fields[force],
          tables.vocabulary,
          beside,
        ),
      );
    } catch (error) {
      if (!(error instanceof Unclear)) throw error;
      questions.set(force, error.message);
    }
  }
  return { answers, questions };
}

function takeValues() {
  const { open } = progress;
  const taken = unfound(open.asks);
  record(taken, "shown", { place: open.place, case: open.case });
  refresh();
  moveOn([`${labels(taken)} taken from the worked step.`], undefined, true);
}

function moveOn(news, force, isNearerGoal) {
  const hasFinished = isNearerGoal && isFinished();
  announce([...news, hasFinished ? "You have found all that was asked for." : ""].join(" "));
  if (hasFinished && !byId("panel").querySelector("[aria-invalid]")) {
    progress.open = null;
    refresh();
    return focusAnswers();
  }
  (force === undefined ? byId("next") : inputFor(force)).focus();
  if (force !== undefined) inputFor(force).closest(".field").scrollIntoView({ block: "nearest" });
}
