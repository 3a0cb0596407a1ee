"""Sentences put together from words and mathematics."""

from __future__ import annotations

from collections.abc import Iterable, Sequence, Sized

from tutor.writeup.document import Inline, Text

Phrase = Inline | Text

_NUMBERS = "no one two three four five six seven eight nine ten eleven twelve"
_MOST_LISTED = 14


def say(template: str, *phrases: Phrase) -> Text:
    """The template with a phrase in place of each {}. The user's text goes in a phrase."""
    first, *rest = template.split("{}")
    return joined([first, *(part for pair in zip(phrases, rest, strict=True) for part in pair)])


def joined(phrases: Iterable[Phrase], separator: str = "") -> Text:
    """The phrases that are not empty, with neighbouring strings merged."""
    text: list[Inline] = []
    for phrase in filter(None, phrases):
        parts = phrase if isinstance(phrase, tuple) else (phrase,)
        for part in (separator, *parts) if text else parts:
            if isinstance(part, str) and text and isinstance(text[-1], str):
                text[-1] += part
            elif part:
                text.append(part)
    return tuple(text)


def sentences(*phrases: Phrase) -> Text:
    return joined(phrases, " ")


def listing(phrases: Iterable[Phrase], conjunction: str = "and") -> Text:
    """A, B and C; with a comma before the last item when an `and` within one could mislead."""
    items = list(phrases)
    nested = [any(isinstance(p, str) and " and " in p for p in joined([item])) for item in items]
    comma = "," if any(nested if len(items) > 2 else nested[:-1]) else ""
    return joined([joined(items[:-1], ", "), *items[-1:]], f"{comma} {conjunction} ")


def brief_listing(phrases: Sequence[Phrase]) -> Text:
    """A listing that gives up after the first few of very many."""
    if len(phrases) <= _MOST_LISTED:
        return listing(phrases)
    shown = _MOST_LISTED // 2
    return listing([*phrases[:shown], f"{len(phrases) - shown} others"])


def capitalised(text: Text) -> Text:
    """For a phrase that starts with mathematics or with a word of ours, never with a name."""
    if text and isinstance(text[0], str):
        return (text[0][0].upper() + text[0][1:], *text[1:])
    return text


def spelled(count: int) -> str:
    names = _NUMBERS.split()
    return names[count] if count < len(names) else str(count)


def counted(count: int, noun: str) -> str:
    """one unknown, two bodies."""
    plural = noun[:-1] + "ies" if noun.endswith("dy") else noun + "s"
    return f"{spelled(count)} {noun if count == 1 else plural}"


def agree(items: Sized, singular: str, plural: str) -> str:
    return singular if len(items) == 1 else plural


def each(items: Sized) -> str:
    """The word, if any, that goes before a verb: ` both`, ` all`."""
    return {1: "", 2: " both"}.get(len(items), " all")
