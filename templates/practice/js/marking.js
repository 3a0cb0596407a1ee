// Comparing the values typed for a free body with the right ones, and with what known slips give.

const CALCULATOR_NOISE = 0.002; // of a value: what rounding along the way may add
const SYMBOL_NOISE = 0.005; // 1.15P is rounded in its factor, not in its value
const MOST_MISFIT = 2.5; // in units of that noise

// `answers` maps forces to what readAnswer gave. Each gets { isRight, isRough } or { hint }.
function markAnswers(tables, theCase, answers) {
  const marks = new Map();
  const typed = new Map(); // by column of the case's table
  for (const [number, answer] of answers) {
    const column = theCase.gives.indexOf(number);
    const mark = plainMark(tables, tables.forces[number], theCase.marking[column], answer);
    if (mark) marks.set(number, mark);
    if (!mark || mark.isRight) typed.set(column, answer);
  }
  const together = likeliestOutcome(theCase, typed);
  const wrong = [...typed.keys()].filter((column) => !marks.has(theCase.gives[column]));
  // Last found first, so that two values are never each said to follow from the other.
  wrong.sort((a, b) => theCase.marking[b].turn - theCase.marking[a].turn);
  for (const [index, column] of wrong.entries()) {
    const carried = carriedHint(tables, theCase, typed, column, wrong.slice(index + 1));
    marks.set(theCase.gives[column], {
      hint: hintFor(tables, theCase, typed, column, together, carried),
    });
  }
  return marks;
}

// Null for a wrong value whose cause is to be looked up.
function plainMark(tables, force, marking, answer) {
  const misses = force.truth.map((truth, probe) => Math.abs(answer.values[probe] - truth));
  const within = (bound) =>
    misses.map(
      (miss, probe) =>
        miss <= bound * (1 + 1e-9) * Math.abs(force.truth[probe] / force.truth[0] || 1),
    );
  const close = within(marking.tolerance);
  if (close.every(Boolean)) return { isRight: true, isRough: false };
  if (within(marking.allowance).every(Boolean)) return { isRight: true, isRough: true };
  const lacksSymbol = force.isSymbolic && answer.values[0] && !answer.usesSymbol;
  return close.some(Boolean) || lacksSymbol ? { hint: tables.misshapen } : null;
}

function hintFor(tables, theCase, typed, column, together, carried) {
  if (together && typed.size === theCase.gives.length && together[2][column] !== null)
    return together[2][column];
  const alone = likeliestOutcome(theCase, new Map([[column, typed.get(column)]]))?.[3][column];
  const { near, unknown } = theCase.marking[column];
  const [truth] = tables.forces[theCase.gives[column]].truth;
  const isNear = Math.abs(typed.get(column).values[0] - truth) < tables.nearMiss * Math.abs(truth);
  return carried ?? together?.[3][column] ?? alone ?? (isNear ? near : unknown);
}

// An outcome is [weight, values, hints, hints going by each value alone].
function likeliestOutcome(theCase, typed) {
  let best = null;
  let most = 0;
  for (const outcome of theCase.outcomes) {
    let weight = outcome[0];
    for (const [column, answer] of typed) {
      const isRight = outcome[2][column] === null;
      const off = misfit(
        answer,
        outcome[1][column],
        isRight ? theCase.marking[column].allowance : 0,
      );
      weight *= off > MOST_MISFIT ? 0 : Math.exp((-off * off) / 2);
    }
    if (weight > most) [best, most] = [outcome, weight];
  }
  return best;
}

// Whether it is what the right equation gives from the wrong values found `before` it.
function carriedHint(tables, theCase, typed, column, before) {
  const truthAt = (at) => tables.forces[theCase.gives[at]].truth[0];
  for (const sources of theCase.marking[column].follows) {
    let [expected, slack, hint] = [truthAt(column), 0, null];
    for (const [source, gain, sourceHint] of sources) {
      const at = theCase.gives.indexOf(source);
      const value = typed.get(at)?.values[0] ?? truthAt(at);
      expected += gain * (value - truthAt(at));
      slack += Math.abs(gain) * halfUnit(value);
      if (before.includes(at)) hint ??= sourceHint;
    }
    if (hint !== null && misfit(typed.get(column), expected, slack) <= MOST_MISFIT) return hint;
  }
  return null;
}

function misfit(answer, expected, slack) {
  const [value] = answer.values;
  const miss = Math.abs(value - expected) - slack - (answer.usesSymbol ? 0 : halfUnit(value));
  return miss <= 0
    ? 0
    : miss / ((answer.usesSymbol ? SYMBOL_NOISE : CALCULATOR_NOISE) * Math.abs(expected));
}

// The most that rounding to three figures can have moved a value.
function halfUnit(value) {
  return value ? 0.5 * 10 ** (Math.floor(Math.log10(Math.abs(value))) - 2) : 0;
}
