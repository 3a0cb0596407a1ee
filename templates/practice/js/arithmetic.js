// The value of a typed expression, such as 20√2, 3P/4 or 1.2e3 N, in the problem's units.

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
]);
const TOKEN =
  / ?(?:(\d+ \d+\/\d+(?![\d.]))|((?:\d{1,3}(?: \d{3})+(?!\d)(?:\.\d+)?|\d+\.?\d*|\.\d+)(?:e[-+]?\d+)?)|([\p{L}_][\p{L}\d_]*|√)|(\*\*|.))/iuy;

// `probe` says which of its trial values each symbol takes.
function evaluate(text, vocabulary, probe) {
  const names = new Map(vocabulary.names.map(([name, values]) => [name, values[probe]]));
  const tokens = tokensOf(text, names, vocabulary.units);
  const usesSymbol = tokens.some((token) => vocabulary.symbols.includes(token.name));
  const hasName = tokens.some((token) => token.name);
  return { ...new Parser(tokens).whole(), usesSymbol, hasName };
}

function tokensOf(text, names, units) {
  const tokens = [];
  TOKEN.lastIndex = 0;
  for (let match; (match = TOKEN.exec(text)); ) {
    const [all, mixed, number, word, sign] = match;
    const spaced = all[0] === " ";
    if (word) {
      const inUnit = !spaced && tokens.at(-2)?.unit && ["-", ".", "*", "/"].includes(tokens.at(-1).sign);
      const token = wordToken(word, inUnit ? new Map() : names, units) ?? wordToken(word, names, units);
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
      tokens.push({ number: mixed ? whole + top / bottom : Number(number.replaceAll(" ", "")), spaced });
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

const measure = (size, force = 0, length = 0) => ({ size, force, length });
const hasUnit = (value) => Boolean(value.force || value.length);
const times = (a, b, power = 1) =>
  measure(a.size * b.size ** power, a.force + b.force * power, a.length + b.length * power);

class Parser {
  constructor(tokens) {
    this.tokens = tokens;
  }

  get next() {
    return this.tokens[0] ?? {};
  }

  get atFactor() {
    return Boolean(this.next.name || this.next.apply || this.next.sign === "(");
  }

  take(...signs) {
    return signs.includes(this.next.sign) ? this.tokens.shift().sign : null;
  }

  whole() {
    const value = this.sum();
    if (this.tokens.length) throw this.unexpected();
    if (!Number.isFinite(value.size)) throw new Unclear("This has no value. Check its roots and divisions.");
    return value;
  }

  sum() {
    let total = this.product();
    while (["+", "-"].includes(this.next.sign)) {
      const term = this.product();
      if (hasUnit(total) && hasUnit(term) && hasUnit(times(total, term, -1))) {
        throw new Unclear("This adds different kinds of quantity. Check the units.");
      }
      total = { ...(hasUnit(term) ? term : total), size: total.size + term.size };
    }
    return total;
  }

  product() {
    let value = this.signed();
    for (;;) {
      if (this.take("/")) {
        value = times(value, this.signed(), -1);
        if (this.atFactor && !this.next.spaced) {
          throw new Unclear("How much stands under the division? Add brackets: (1/2)*a or 1/(2*a).");
        }
      } else if (this.take("*") || this.atFactor || this.next.unit) value = times(value, this.signed());
      else return value;
    }
  }

  signed() {
    if (this.take("+")) return this.signed();
    if (this.take("-")) return times(measure(-1), this.signed());
    const base = this.primary();
    return this.take("^") ? times(measure(1), base, this.signed().size) : base;
  }

  primary() {
    if (this.take("(")) {
      const value = this.sum();
      if (!this.take(")")) throw this.unexpected();
      return value;
    }
    if (!this.tokens.length || this.next.sign) throw this.unexpected();
    const token = this.tokens.shift();
    if (token.apply) return this.call(token.apply);
    return token.unit ?? measure(token.number);
  }

  call(apply) {
    const isBare = this.next.sign !== "(" && apply !== Math.sqrt;
    const argument = this.primary();
    if (isBare && !this.next.spaced && (this.next.name || this.next.sign === "/")) {
      throw new Unclear("Where does the angle end? Add brackets, as in cos(30).");
    }
    return measure(apply(argument.size), argument.force / 2, argument.length / 2);
  }

  unexpected() {
    if (!this.tokens.length) return new Unclear("This ends too soon. Is a number or a bracket missing?");
    const what = this.next.sign ?? String(this.next.number);
    return new Unclear(`What does “${what}” mean there? Give one value, using + - * / ^ and brackets.`);
  }
}
