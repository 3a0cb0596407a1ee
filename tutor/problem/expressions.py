"""Exact values from typed expressions. Any text gives a value or a ProblemError.

sum     = product {("+" | "-") product}
product = signed {["*" | "/"] signed | unit}      `6 ft 3 in` is one quantity
signed  = {"+" | "-"} primary ["^" signed]
primary = number | name | "(" sum ")" | function primary
"""

from __future__ import annotations

import re
from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass, field, is_dataclass, replace
from fractions import Fraction

from tutor.exact import Exact, number, pi, settled, symbol
from tutor.exact.number import generated, generators_of
from tutor.problem import limits, values
from tutor.problem.errors import ProblemError
from tutor.problem.faults import COMMA_REMEDY, did_you_mean, refusal, required
from tutor.problem.model import Problem, Units
from tutor.problem.text import quoted
from tutor.problem.tokens import FUNCTIONS, Token, tokenise
from tutor.problem.units import (
    ANGLE,
    FORCE,
    LENGTH,
    MASS,
    PLAIN,
    Dimension,
    factor,
    find_unit,
)
from tutor.problem.values import Value

_DECIMAL = re.compile(r"(-?[0-9]{1,20})(?:\.([0-9]{1,20}))?")


@dataclass(frozen=True)
class Scope:
    """What an expression may use. A name that maps to None has a fault of its own."""

    units: Units = field(default_factory=Units)
    names: Mapping[str, Value | None] = field(default_factory=dict)
    undeclared: str = "Give it a value under `parameters`, or list it under `symbols`."
    on_sum: Callable[[Exact, Exact], None] | None = None  # told each sum's first term and total


def named(amount: Exact) -> Value:
    """A symbol or a plain parameter, for `Scope.names`."""
    return Value(amount, is_open=True, degree=amount.roots is None)


def scope_of(problem: Problem) -> Scope:
    """For reading answers: the problem's parameters, and its symbols at their drawn values."""
    amounts = {name: symbol(name) for name in problem.symbols} | dict(problem.parameters)
    for amount in _numbers_in(problem):
        for g in generators_of(amount):
            if g.function == "symbol":
                amounts[str(g)] = generated("symbol", g.value, name=g)
    return Scope(problem.units, {name: named(amount) for name, amount in amounts.items()})


def _numbers_in(data: object) -> Iterator[Exact]:
    if isinstance(data, Exact):
        yield data
    elif is_dataclass(data):
        yield from _numbers_in(vars(data))
    elif isinstance(data, tuple | Mapping):
        for item in data.values() if isinstance(data, Mapping) else data:
            yield from _numbers_in(item)


def evaluate(text: str, scope: Scope, dimension: Dimension | None = None) -> Exact:
    """The value in the scope's units. A unit that is typed must be one of `dimension`, if given."""
    return measure(text, scope, dimension).amount


def measure(text: str, scope: Scope, dimension: Dimension | None = None) -> Value:
    """Like `evaluate`, with the dimension that was typed and the sought quantity, if any."""
    if match := _DECIMAL.fullmatch(text):
        decimals = match[2] or ""
        whole = int(match[1] + decimals)
        return Value(number(Fraction(whole, 10 ** len(decimals)) if decimals else whole))
    try:
        value = _Parser(tokenise(text, scope.names), scope).whole()
        if dimension == ANGLE:
            values.degrees(value)
    except ZeroDivisionError:
        remedy = "Check the denominator; tan(90) has no value either."
        raise refusal(None, f"{quoted(text)} divides by zero.", remedy) from None
    except ProblemError as error:
        shown = quoted(text)
        faults = (
            f if shown in f.cause else replace(f, cause=f"{shown}: {f.cause}") for f in error.faults
        )
        raise ProblemError(*faults) from None
    except ValueError as error:
        raise refusal(None, f"{quoted(text)} takes {error}.", "Check its numbers.") from None
    if dimension is not None and not value.fits(dimension):
        is_weight = (value.dimension, dimension) == (MASS, FORCE)
        remedy = "Give a mass under the key `mass`." if is_weight else "Check its unit."
        raise refusal(None, f"{quoted(text)} is {value.dimension}, not {dimension}.", remedy)
    return values.bounded(replace(value, amount=settled(value.amount)))


class _Parser:
    def __init__(self, tokens: list[Token], scope: Scope) -> None:
        self.tokens, self.scope = tokens[::-1], scope
        self.depth = 0

    @property
    def next(self) -> Token:
        return self.tokens[-1]

    def take(self, *signs: str) -> str | None:
        return (
            self.tokens.pop().text if self.next.kind == "sign" and self.next.text in signs else None
        )

    def whole(self) -> Value:
        value = self.sum()
        if self.next.kind != "end":
            raise self.unexpected()
        return value

    def sum(self) -> Value:
        first = total = self.term()
        while self.next.text in ("+", "-"):
            total = values.add(total, self.term())
        if total is not first and self.scope.on_sum:
            self.scope.on_sum(first.amount, total.amount)
        return total

    def term(self) -> Value:
        """A product with its sign, which covers both parts of `-6 ft 3 in`."""
        is_negative = self.minus()
        value = self.product()
        if self.next.kind == "number" and value.dimension == LENGTH:
            rest = self.product()
            if rest.dimension != LENGTH:
                raise refusal(
                    None, "Its last number has no length unit.", "Write it like 6 ft 3 in."
                )
            value = values.add(value, rest)
        return values.negative(value) if is_negative else value

    def minus(self) -> bool:
        is_negative = False
        while sign := self.take("+", "-"):
            is_negative ^= sign == "-"
        return is_negative

    def product(self) -> Value:
        value = self.signed()
        while True:
            if sign := self.take("*", "/"):
                value = self.operate(sign, value)
            elif self.next.kind == "unit":
                value = self.with_unit(value)
            elif self.at_factor():
                value = values.multiply(value, self.signed())
            else:
                return value

    def at_factor(self) -> bool:
        return self.next.kind in ("name", "function") or self.next.text == "("

    def operate(self, sign: str, left: Value) -> Value:
        has_unit = left.dimension != PLAIN
        right = self.unit() if has_unit and self.next.kind == "unit" else self.signed()
        if sign == "*":
            return values.multiply(left, right)
        if has_unit and self.next.kind == "unit":  # 10 kN / 2 m, unlike 1/2 in
            right = self.with_unit(right)
        if self.at_factor() and not self.next.spaced:
            cause = "It is not clear how much stands under the division."
            raise refusal(None, cause, "Add brackets: (1/2)*a or 1/(2*a).")
        return values.divide(left, right)

    def with_unit(self, value: Value) -> Value:
        unit = self.unit()
        if value.dimension == unit.dimension == ANGLE:  # atan(3/4)°
            return value
        return replace(values.multiply(value, unit), is_open=False)

    def unit(self) -> Value:
        unit = required(find_unit(self.tokens.pop().text))
        return self.raised(Value(factor(unit, self.scope.units), unit.dimension))

    def signed(self) -> Value:
        is_negative = self.minus()
        value = self.raised(self.deeper(self.primary))
        return values.negative(value) if is_negative else value

    def raised(self, base: Value) -> Value:
        return values.power(base, self.deeper(self.signed)) if self.take("^") else base

    def deeper(self, read: Callable[[], Value]) -> Value:
        self.depth += 1
        if self.depth > limits.BRACKETS + 1:
            cause = f"It nests deeper than the limit of {limits.BRACKETS}."
            raise refusal(None, cause, "Name its parts under `parameters`.")
        value = read()
        self.depth -= 1
        return value

    def primary(self) -> Value:
        if self.take("("):
            value = self.sum()
            if not self.take(")"):
                raise self.unexpected()
            return value
        if self.next.kind in ("sign", "end"):
            raise self.unexpected()
        token = self.tokens.pop()
        if token.kind == "number":
            return values.bounded(Value(number(token.value)))
        return self.call(token.text) if token.kind == "function" else self.name(token.text)

    def call(self, function: str) -> Value:
        is_bare = self.next.text != "("
        argument = self.deeper(self.primary)
        if is_bare and function != "sqrt":
            if (unit := find_unit(self.next.text)) and unit.dimension == ANGLE:
                argument = self.with_unit(argument)
            if not self.next.spaced and (self.next.kind == "name" or self.next.text == "/"):
                cause = f"It is not clear where the argument of {function} ends."
                raise refusal(None, cause, f"Add brackets: {function}(…).")
        return values.call(function, argument)

    def name(self, name: str) -> Value:
        if name in self.scope.names:
            return required(self.scope.names[name])
        if name == "pi":
            return Value(pi(), degree=1)
        if name.casefold() in ("ton", "tons"):
            raise refusal(None, "A ton has several sizes.", "Use kip, kN or tonne.")
        if self.next.text == "(" and len(name) > 1:
            advice = did_you_mean(name, FUNCTIONS, "Use sqrt, sin, cos, tan, asin, acos or atan.")
            raise refusal(None, f"There is no function {quoted(name)}.", advice)
        advice = did_you_mean(name, self.scope.names, self.scope.undeclared)
        raise refusal(None, f"{quoted(name)} is not a declared name.", advice)

    def unexpected(self) -> ProblemError:
        token = self.next
        if token.kind == "end":
            return refusal(None, "It ends too soon.", "Add the missing number or `)`.")
        if token.text in (",", ";"):
            remedy = f"Give one number here. {COMMA_REMEDY}"
        elif token.kind == "number":
            remedy = "Put a comma or a sign such as * before it."
        else:
            remedy = "Use numbers, names, + - * / ^ and round brackets."
        return refusal(None, f"{quoted(token.text)} is out of place.", remedy)
