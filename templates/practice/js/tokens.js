// A typed expression as numbers, names, functions, units and signs.

// Its message is a question for the student, as plain text.
class Unclear extends Error {}

const DEGREE = Math.PI / 180;
const FUNCTIONS = new Map([
  ["sqrt", Math.sqrt],
  ["√", Math.sqrt],
  ...["sin", "cos", "tan"].flatMap((name) => [
    [name, (angle) => Math[name](angle * DEGREE)],
    ...["a", "arc"].map((arc) => [arc + name, (ratio) => Math[`a${name}`](ratio) / DEGREE]),
  ]),
  ["cot", (angle) => 1 / Math.tan(angle * DEGREE)],
  ["sec", (angle) => 1 / Math.cos(angle * DEGREE)],
  ...["csc", "cosec"].map((name) => [name, (angle) => 1 / Math.sin(angle * DEGREE)]),
]);
const TOKEN =
  / ?(?:(\d+ \d+\/\d+(?![\d.]))|((?:\d{1,3}(?: \d{3})+(?!\d)(?:\.\d+)?|\d+\.?\d*|\.\d+)(?:e[-+]?\d+)?)|([\p{L}_][\p{L}\d_]*|√)|(\*\*|.))/iuy;

function tokensOf(text, names, units) {
  const tokens = [];
  TOKEN.lastIndex = 0;
  for (let match; (match = TOKEN.exec(text));) {
    const [all, mixed, number, word, sign] = match;
    const spaced = all[0] === " ";
    if (word) {
      const inUnit =
        !spaced && tokens.at(-2)?.unit && ["-", ".", "*", "/"].includes(tokens.at(-1).sign);
      const token =
        wordToken(word, inUnit ? new Map() : names, units) ?? wordToken(word, names, units);
      if (!token) throw new Unclear(`What is “${word}”? ${wordAdvice(names)}`);
      TOKEN.lastIndex -= word.length - token.length;
      // The hyphen of lb-ft and the point of kN.m join two units.
      if (inUnit && token.unit && tokens.at(-1).sign !== "/") tokens.pop();
      tokens.push({ ...token, spaced });
    } else if (sign) {
      if (sign !== "°") tokens.push({ sign: sign === "**" ? "^" : sign, spaced });
    } else {
      const [whole, top, bottom] = mixed ? mixed.split(/[ /]/).map(Number) : [];
      if (top >= bottom) throw new Unclear(`What is ${mixed}? Put + or * between the numbers.`);
      tokens.push({
        number: mixed ? whole + top / bottom : Number(number.replaceAll(" ", "")),
        spaced,
      });
    }
  }
  return tokens;
}

// The whole word, the cos of cos30, or the w of wL.
function wordToken(word, names, units) {
  for (const part of [word, word.split(/\d/)[0]]) {
    const [lower, length] = [part.toLowerCase(), part.length];
    if (names.has(part)) return { name: part, number: names.get(part), length };
    if (lower === "pi" || lower === "π") return { name: "pi", number: Math.PI, length };
    if (FUNCTIONS.has(lower)) return { apply: FUNCTIONS.get(lower), length };
    const unit = units.find((u) => u.word === part) ?? units.find((u) => u.word === lower);
    if (unit) return { unit, length };
  }
  const isProduct = [...word].every((letter) => names.has(letter));
  return isProduct ? { name: word[0], number: names.get(word[0]), length: 1 } : null;
}

function wordAdvice(names) {
  const known = names.size ? ` You may use ${listing([...names.keys()])}.` : "";
  return `Give a number, then its unit if you like, then T, C or a direction.${known}`;
}
