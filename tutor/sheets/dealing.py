"""Hands the draws out, and says who has the same numbers as someone else."""

from __future__ import annotations

from collections import Counter, defaultdict
from collections.abc import Iterator, Mapping, Sequence

from tutor.problem.errors import Fault, Place
from tutor.sheets.combinations import diagonal
from tutor.sheets.drawing import Drawn
from tutor.sheets.model import Draw, Entry, Recipient, Sheet

Hand = Mapping[int, Draw]  # one recipient's draws by problem number; a failed problem has none

_GROUPS_NAMED = 4


def seeds(sheet: Sheet) -> list[str]:
    """One for each problem, which moving, renaming or adding other problems leaves alone."""
    seen: Counter[str] = Counter()
    found = []
    for entry in sheet.entries:
        names = " ".join(sorted(entry.varied))
        seen[names] += 1
        found.append(f"{sheet.seed}\n{names}\n{seen[names]}")
    return found


def hand_of(recipient: Recipient, drawn: Mapping[int, Drawn]) -> Hand:
    if recipient.identity and not recipient.variant:
        return {number: draws.personal[recipient.identity] for number, draws in drawn.items()}
    sizes = [len(draws.numbered) for draws in drawn.values()]
    indices = diagonal((recipient.variant or 1) - 1, sizes)
    return {n: drawn[n].numbered[index] for n, index in zip(drawn, indices, strict=True)}


def sharers(sheet: Sheet, hands: Sequence[Hand], entry: Entry) -> list[list[Recipient]]:
    """The groups that have the same numbers in a problem that varies."""
    groups = defaultdict(list)
    for recipient, hand in zip(sheet.recipients, hands, strict=True):
        if entry.varied and entry.number in hand:
            groups[tuple(hand[entry.number].values())].append(recipient)
    return [group for group in groups.values() if len(group) > 1]


def sharing_warnings(sheet: Sheet, hands: Sequence[Hand]) -> Iterator[Fault]:
    if len(hands) > 1 and not any(entry.varied for entry in sheet.entries):
        cause = "No parameter varies, so every sheet has the same numbers."
        remedy = "Give one a range under `parameters`, such as `h: 2 to 4 step 0.5`."
        yield Fault(cause, remedy, Place(sheet.file))
    for entry in sheet.entries:
        # Students who were given one variant are meant to share it.
        groups = [
            group
            for group in sharers(sheet, hands, entry)
            if len({member.variant or member.identity for member in group}) > 1
        ]
        if groups:
            yield entry.own(_sharing(groups, len(hands)))


def _sharing(groups: Sequence[Sequence[Recipient]], total: int) -> Fault:
    named = [" = ".join(_cut([member.label for member in group])) for group in groups]
    cause = (
        f"{sum(map(len, groups))} of the {total} sheets share their numbers with another "
        f"({'; '.join(_cut(named))}); the key marks them all."
    )
    if all(member.variant for group in groups for member in group):
        return Fault(cause, "Its ranges allow no more: widen them, or shorten their steps.")
    remedy = (
        "Before handing the sheets out, widen its ranges, or number the students 1, 2, 3, … "
        "in a `variant` column of the roster, which repeats no numbers until all are used."
    )
    return Fault(cause, remedy)


def _cut(items: list[str]) -> list[str]:
    return items if len(items) <= _GROUPS_NAMED else [*items[:_GROUPS_NAMED], "…"]
