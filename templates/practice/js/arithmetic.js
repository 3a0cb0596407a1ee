// The value of a typed expression, such as 20√2, 3P/4 or 1.2e3 N, in the problem's units.

// `probe` says which of its trial values each symbol takes.
function evaluate(text, vocabulary, probe) {
  const names = new Map(vocabulary.names.map(([name, values]) => [name, values[probe]]));
  const tokens = tokensOf(text, names, vocabulary.units);
  const usesSymbol = tokens.some((token) => vocabulary.symbols.includes(token.name));
  const hasName = tokens.some((token) => token.name);
  return { ...new Parser(tokens).whole(), usesSymbol, hasName };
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
    if (!Number.isFinite(value.size))
      throw new Unclear("This has no value. Check its roots and divisions.");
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
          throw new Unclear(
            "How much stands under the division? Add brackets: (1/2)*a or 1/(2*a).",
          );
        }
      } else if (this.take("*") || this.atFactor || this.next.unit)
        value = times(value, this.signed());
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
    if (!this.tokens.length)
      return new Unclear("This ends too soon. Is a number or a bracket missing?");
    const what = this.next.sign ?? String(this.next.number);
    return new Unclear(
      `What does “${what}” mean there? Give one value, using + - * / ^ and brackets.`,
    );
  }
}
