"""Collects everything that is wrong with an input, so that it can be reported at once."""

from __future__ import annotations

import difflib
import re
from collections import abc
from dataclasses import replace
from typing import ParamSpec, TypeVar

from tutor.problem import limits
from tutor.problem.errors import Fault, Place, ProblemError
from tutor.problem.nodes import Mapping, Node, Scalar, Sequence
from tutor.problem.text import normalise, quoted

Words = abc.Mapping[str, tuple[str, ...]]  # each word, with its other spellings
Remedies = abc.Mapping[str, str]  # for words that are refused; a key holds several, with spaces
COMMA_REMEDY = "Write decimals with a point (1.5) and thousands with no separator (1200)."

_P = ParamSpec("_P")
_T = TypeVar("_T")


class _TooManyFaults(ProblemError):
    """Passes through every `attempt`."""


def refusal(node: Node | None, cause: str, remedy: str, *joints: str) -> ProblemError:
    return ProblemError(Fault(cause, remedy, Place(line=node.line if node else None), joints))


def required(value: _T | None) -> _T:
    """Give up on what depends on a failed `attempt`, without a second message."""
    if value is None:
        raise ProblemError()
    return value


class Faults:
    def __init__(self, file: str = "") -> None:
        self.file = file
        self.errors: list[Fault] = []
        self.warnings: list[Fault] = []
        self.gaps: list[Fault] = []  # those errors that only mean "not written yet"
        self._about: tuple[Node | None, str, tuple[str, ...]] = None, "", ()

    def place(self, node: Node | None) -> Place:
        return Place(self.file, node.line if node else None)

    def add(self, node: Node | None, cause: str, remedy: str, *joints: str) -> None:
        self.extend([Fault(cause, remedy, self.place(node), joints)])

    def add_gap(self, node: Node | None, cause: str, remedy: str, *joints: str) -> None:
        self.add(node, cause, remedy, *joints)
        self.gaps.append(self.errors[-1])

    def warn(self, node: Node | None, cause: str, remedy: str, *joints: str) -> None:
        if len(self.warnings) < limits.FAULTS:
            self.warnings.append(self._located(Fault(cause, remedy, self.place(node), joints)))

    def extend(self, faults: abc.Iterable[Fault]) -> None:
        for fault in map(self._located, faults):
            if len(self.errors) == limits.FAULTS:
                more = Fault("There are more mistakes.", "Mend these first.", Place(self.file))
                raise _TooManyFaults(*self._in_order(), more)
            if fault not in self.errors:
                self.errors.append(fault)

    def attempt(self, read: abc.Callable[_P, _T], *args: _P.args, **kwargs: _P.kwargs) -> _T | None:
        """The result, or None after noting the ProblemError that was raised."""
        try:
            return read(*args, **kwargs)
        except _TooManyFaults:
            raise
        except ProblemError as error:
            self.extend(error.faults)
            return None

    def about(self, node: Node | None, subject: str = "", *joints: str) -> _About:
        """A `with` block that notes a ProblemError and goes on.

        Faults found in it start with `subject`, and get this node's line unless they have one.
        """
        return _About(self, (node, subject, joints))

    def raise_any(self) -> None:
        if self.errors:
            raise ProblemError(*self._in_order())

    def fields(self, node: Node, keys: Words, remedies: Remedies | None = None) -> dict[str, Node]:
        """A mapping's values by canonical key, in any letter case. Other keys are faults."""
        if not isinstance(node, Mapping):
            sample = ", ".join(f"{key}: …" for key in list(keys)[:2])
            raise refusal(node, f"{describe(node)} has no keys.", f"Write it like `{{{sample}}}`.")
        found: dict[str, Node] = {}
        guessed: dict[str, Node] = {}
        for index, (key, value) in enumerate(node.pairs):
            word = key.text if key.text in keys else lookup(key.text, keys)
            if word in found:
                self.add(
                    key, f"`{word}` is given twice.", f"Remove {quoted(key.text)} or merge them."
                )
            elif word:
                found[word] = value
            elif value.is_empty and re.match(r"\d", key.text):
                self.add(key, f"A comma cuts {quoted(key.text)} off its number.", COMMA_REMEDY)
            elif remedy := remedy_for(key.text, remedies):
                self.add(key, f"{quoted(key.text)} is not a key here.", remedy)
            else:
                near, advice = _nearest_word(key.text, keys), _advice(key.text, keys)
                above = node.pairs[index - 1][1] if index else None
                if not near and isinstance(above, Mapping) and above.line != key.line:
                    advice += " If it belongs to the section above, indent it."
                self.add(key, f"{quoted(key.text)} is not a key here.", advice)
                if near:
                    guessed[near] = value  # read on as if it were spelt right
        return guessed | found

    def _located(self, fault: Fault) -> Fault:
        node, subject, joints = self._about
        line = fault.place.line or (node.line if node else None)
        return replace(
            fault,
            cause=f"{subject}: {fault.cause}" if subject else fault.cause,
            place=Place(fault.place.file or self.file, line),
            joints=fault.joints or joints,
        )

    def _in_order(self) -> list[Fault]:
        return sorted(self.errors, key=lambda fault: fault.place.line or 0)


class _About:
    def __init__(self, faults: Faults, about: tuple[Node | None, str, tuple[str, ...]]) -> None:
        self.faults, self.inner, self.outer = faults, about, faults._about

    def __enter__(self) -> None:
        self.faults._about = self.inner

    def __exit__(self, kind: object, error: BaseException | None, traceback: object) -> bool:
        noted = isinstance(error, ProblemError) and not isinstance(error, _TooManyFaults)
        if noted and isinstance(error, ProblemError):
            self.faults.extend(error.faults)
        self.faults._about = self.outer
        return noted


def lookup(text: str, words: Words) -> str | None:
    """The word that this spells, whatever its letter case, spaces and hyphens."""
    folded = _fold(text)
    return next((w for w, others in words.items() if folded == w or folded in others), None)


def choice(node: Node, words: Words, what: str, remedies: Remedies | None = None) -> str:
    """One of the words, which are each `what`: "a support type"."""
    text = text_of(node, what)
    if word := lookup(text, words):
        return word
    remedy = remedy_for(text, remedies) or _advice(text, words)
    raise refusal(node, f"{quoted(text)} is not {what}.", remedy)


def remedy_for(text: str, remedies: Remedies | None) -> str | None:
    folded = _fold(text)
    return next((r for words, r in (remedies or {}).items() if folded in words.split()), None)


def text_of(node: Node, what: str) -> str:
    if not isinstance(node, Scalar) or not node.text:
        raise refusal(node, f"{describe(node)} stands where {what} should.", f"Give {what}.")
    return node.text


def items_of(node: Node | None) -> tuple[Node, ...]:
    """A list's items. One item needs no list round it."""
    if node is None or node.is_empty:
        return ()
    return node.items if isinstance(node, Sequence) else (node,)


def words_of(node: Node | None, separator: str = r"[,;]") -> tuple[Node, ...]:
    """Like `items_of`, and a list may be written without its brackets."""
    if isinstance(node, Scalar) and not node.is_empty:
        words = map(str.strip, re.split(separator, node.text))
        return tuple(node.saying(word) for word in words if word)
    return items_of(node)


def describe(node: Node) -> str:
    """The node, to start a sentence with."""
    if isinstance(node, Scalar):
        return quoted(node.text) if node.text else "An empty value"
    return "A list" if isinstance(node, Sequence) else "A mapping"


def did_you_mean(text: str, options: abc.Iterable[str], otherwise: str = "") -> str:
    near = _nearest(text, options)
    return f"Did you mean {quoted(near)}?" if near else otherwise


def listed(words: abc.Iterable[str], last: str = "and", most: int = 12) -> str:
    """`A, B and C`, cut short when it is long."""
    *first, final = list(words) or [""]
    if len(first) >= most:
        return ", ".join(first[:most]) + ", …"
    return f"{', '.join(first)} {last} {final}" if first else final


def _nearest(text: str, options: abc.Iterable[str]) -> str | None:
    by_folded = {option.casefold(): option for option in options}
    close = difflib.get_close_matches(text[:60].casefold(), by_folded, n=1, cutoff=0.65)
    return by_folded[close[0]] if close else None


def _nearest_word(text: str, words: Words) -> str | None:
    spellings = [spelling for word, others in words.items() for spelling in (word, *others)]
    near = _nearest(_fold(text), spellings)
    return lookup(near, words) if near else None


def _advice(text: str, words: Words) -> str:
    near, known = _nearest_word(text, words), [word for word in words if word[0] != "$"]
    return f"Did you mean `{near}`?" if near else f"Use {listed(known, 'or', most=30)}."


def _fold(text: str) -> str:
    return re.sub(r"(?<=\w)[ -]", "_", normalise(text).casefold()).rstrip(".")
