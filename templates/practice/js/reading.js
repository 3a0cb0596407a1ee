// From what a student types to a signed value. What can be read two ways gets a question.

const KEYBOARD_FORMS = [
  [/[\u00ad\u200b\u200e\u200f\u2060\ufeff\ufe0f]/g, ""],
  [/[⁰¹²³⁴-⁹⁻]+/g, (digits) => `^(${digits.normalize("NFKC")})`],
  [/(\d) ?([¼-¾⅐-⅞])/g, (_, whole, part) => `${whole} ${part.normalize("NFKC")} `],
  [/[¼-¾⅐-⅞]/g, (part) => `(${part.normalize("NFKC")})`],
  [/[\uff01-\uff5e₀-₉]/g, (wide) => wide.normalize("NFKC")],
  [/[−–—‐‑‒]/g, "-"],
  [/[×·⋅∙∗•]/g, "*"],
  [/[÷⁄∕]/g, "/"],
  [/[º˚]/g, "°"],
  [/(\d) ?x ?(?=10 ?\^)/gi, "$1*"],
  [/\s+/g, " "],
  [/^.*[=≈]|^ ?~/, ""], // of `AB = 80/3 = 26.7`, the last
  [/^ ?(?:(?:is|about|approx\.?|approximately|roughly) )+/i, ""],
  [/(?<=\d) ?(\((?:T|C)\)) ?(\p{L}+) ?$/iu, " $2 $1"],
];
const GROUPED = /(?<![\d.,])([1-9]\d{0,2}),(\d{3})(?![\d.,])/g;
const POINTED = /(?<![\d.,])([1-9]\d{0,2})\.(\d{3})(?![\d.,])/g;
const ANGLE = / ?(?:(?<!\p{L})at |[∠∡⦨@] ?)(-?\d{1,3}(?:\.\d+)?) ?(?:°|deg(?:rees)?)$/u;

// `values` has one for each trial of the symbols. `beside` is all that is typed on the free body.
function readAnswer(typed, force, field, vocabulary, beside = typed) {
  const tidy = KEYBOARD_FORMS.reduce((text, [from, to]) => text.replace(from, to), typed).trim();
  const [rest, sense] = withoutSense(tidy, field, vocabulary);
  const isZero = new RegExp(`^(?:${vocabulary.zero})$`, "i").test(rest);
  const text = isZero ? "0" : withPoints(rest, commasIn(beside) ?? vocabulary.commas);
  if (!text) throw new Unclear("How large is it? Give its size too.");
  const trials = force.truth.map((_, probe) => evaluate(text, vocabulary, probe));
  requireKind(trials[0], force);
  const sign = trials[0].size && sense ? signOf(sense, text, trials[0].size, field) : 1;
  return { values: trials.map((trial) => sign * trial.size), usesSymbol: trials[0].usesSymbol };
}

function requireKind(value, force) {
  const length = force.isCouple ? 1 : 0;
  if (!hasUnit(value) || value.hasName || (value.force === 1 && value.length === length)) return;
  throw new Unclear(
    `Is that the unit you mean? It is not that of ${length ? "a moment" : "a force"}.`,
  );
}

function signOf(sense, text, size, field) {
  if (!sense.sign) throw new Unclear(field.question.replace("{}", () => sense.text));
  if (size > 0 || !/^[( ]*-/.test(text)) return sense.sign;
  const either = `A minus sign and “${sense.text}” can be read either way.`;
  throw new Unclear(
    sense.kind === "axial"
      ? `Do you mean tension or compression? ${either} Give the size with T or C, or a signed value alone, with tension positive.`
      : `Which way does it act? ${either} Give the size with its direction, or a signed value alone.`,
  );
}

function withoutSense(text, field, vocabulary) {
  const angle = ANGLE.exec(text);
  if (angle) {
    const share = field.angle === null ? 0 : Math.cos((angle[1] - field.angle) * DEGREE);
    const sign = Math.abs(share) > 0.995 ? Math.sign(share) : 0;
    return [text.slice(0, angle.index), { text: angle[0].trim(), kind: "angle", sign }];
  }
  const first = takenSense(text, vocabulary);
  if (!first) return [text, null];
  // The `up` of `up and to the left`.
  const second =
    first.kind === "way" && takenSense(first.rest.replace(/(?: and|-)$/, ""), vocabulary);
  const way = second && String(first.way.map((share, axis) => share + second.way[axis]));
  const both = vocabulary.senses.findIndex(
    (sense) => sense.kind === "way" && String(sense.way) === way,
  );
  if (both < 0 || second.kind !== "way")
    return [first.rest, { ...first, sign: field.signs[first.index] }];
  return [
    second.rest,
    { text: `${second.text} and ${first.text}`, kind: "way", sign: field.signs[both] },
  ];
}

function takenSense(text, vocabulary) {
  for (const [index, sense] of vocabulary.senses.entries()) {
    const bracketed = `[ ,]?[(\\[] ?(${sense.words})\\.? ?[)\\]]$`;
    const bare = `(?:[ ,]|(?<!\\p{L})|(?<=[\\d ]kN)|(?=[^\\p{L}\\d_+-]))(${sense.words})\\.?$`;
    const leading = `^[(\\[]?(${sense.words})[)\\]]? (?=[\\d.])`;
    for (const pattern of [bracketed, bare, leading]) {
      const match = new RegExp(pattern, "iu").exec(text);
      const isSymbol =
        match &&
        pattern !== bracketed &&
        vocabulary.symbols.includes(match[1].replace(/^[+-]/, ""));
      if (!match || isSymbol) continue;
      const rest = text.slice(0, match.index) + text.slice(match.index + match[0].length);
      return { ...sense, index, text: match[1], rest: rest.replace(/^[ ,]+|[ ,]+$/g, "") };
    }
  }
  return null;
}

// What the comma of 2,500 is, if the other numbers show it.
function commasIn(text) {
  const hasCommas = /(?<![\w.])(?:\d+,(?:\d{1,2}|\d{4,})(?![\d.])|0,\d)/.test(text);
  const hasPoints = /\d\.\d/.test(hasCommas ? text.replace(POINTED, "") : text);
  if (hasPoints === hasCommas) return hasPoints ? "open" : null;
  return hasPoints ? "thousands" : "decimal";
}

function withPoints(text, commas) {
  for (const [all, before, after] of commas === "decimal" ? text.matchAll(POINTED) : []) {
    throw new Unclear(
      `Is ${all} meant as ${before}${after} or ${before},${after}? Write it without the point.`,
    );
  }
  const settled = text.replace(GROUPED, (all, before, after) => {
    if (commas !== "open") return commas === "decimal" ? `${before}.${after}` : before + after;
    throw new Unclear(
      `Is ${all} meant as ${before}${after} or ${before}.${after}? Write it without the comma.`,
    );
  });
  return settled
    .replace(/[[{]/g, "(")
    .replace(/[\]}]/g, ")")
    .replace(/\d[\d.,]*\d/g, (number) => {
      if (/^[1-9]\d{0,2}(,\d{3})+(\.\d*)?$/.test(number)) return number.replaceAll(",", "");
      if (/^(\d+|[1-9]\d{0,2}\.\d{3}),\d+$/.test(number))
        return number.replace(".", "").replace(",", ".");
      return number;
    });
}
