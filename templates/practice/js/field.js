// One force on the free body in hand: its box, and what is said of the value in it.

const LONGEST_ANSWER = 200;

const draftKey = (force) => `${progress.open.place} ${force}`;
const inputFor = (force) => byId(`value-${force}`);

function fieldFor(place, force) {
  const field = place.fields[force];
  const input = element("input", {
    id: `value-${force}`,
    type: "text",
    maxlength: LONGEST_ANSWER,
    autocomplete: "off",
    autocapitalize: "off",
    autocorrect: "off",
    spellcheck: "false",
    "aria-label": field.spoken,
    "aria-describedby": `convention-${force} remark-${force}`,
    input: () => {
      progress.drafts[draftKey(force)] = input.value;
      input.removeAttribute("aria-invalid");
      saveProgress();
    },
  });
  input.value = progress.drafts[draftKey(force)] ?? "";
  const label = element("label", { for: input.id }, `${field.label} =`);
  const convention = element(
    "span",
    { id: `convention-${force}`, class: "muted" },
    field.convention,
  );
  const remark = element("div", { id: `remark-${force}`, hidden: "" });
  return element(
    "div",
    { class: "field" },
    element("div", { class: "entry" }, label, input, convention),
    remark,
  );
}

function foundLine(place, force) {
  const isOwn = progress.found[force] === "own";
  const tick = element(
    "span",
    { class: "mark", ...(isOwn && { role: "img", "aria-label": "right" }) },
    isOwn && "✓",
  );
  const aside = !isOwn && element("span", { class: "muted aside" }, "looked up");
  return element("div", { class: "settled" }, tick, place.fields[force].value, aside);
}

function remark(force, kind, ...content) {
  const box = byId(`remark-${force}`);
  Object.assign(box, { className: `note ${kind}`, hidden: false });
  box.replaceChildren(...content);
  inputFor(force).ariaInvalid = "true";
  return box;
}

function showQuestion(force, question) {
  return remark(force, "asking", element("p", {}, escaped(question)));
}

// As `tutor check` does: the cause and the free body at once, then the equation, then the term.
function showHint(force, hint) {
  const [first = "", ...rest] = hint.stages;
  const later = rest
    .map((text, index) => [tables.stages[index + 1], text])
    .filter(([, text]) => text);
  const box = remark(
    force,
    hint.isDerived ? "asking" : "wrong",
    element("p", {}, `${hint.summary} ${first}`),
  );
  box.dataset.cause = hint.cause;
  const offer = () => {
    if (!later.length) return;
    const [stage, text] = later.shift();
    const more = button(
      `Hint: ${stage.toLowerCase()}`,
      () => {
        const told = element("p", { tabindex: "-1" }, text);
        more.replaceWith(told);
        told.focus();
        if (stage === tables.stages.at(-1)) highlight(hint.suspects);
        offer();
      },
      "quiet",
    );
    box.append(more);
  };
  offer();
  return box;
}

function highlight(tags) {
  for (const tag of tags) byId("sketches").style.setProperty(`--suspect-${tag}`, "var(--suspect)");
}
