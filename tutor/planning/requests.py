"""From what `find` says to the names of results."""

from __future__ import annotations

import difflib
import re
from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence

from tutor.problem.errors import Fault, ProblemError
from tutor.problem.model import Request
from tutor.statics.structure import Quantity, Structure


def everything(structure: Structure) -> tuple[str, ...]:
    """All results but the forces at pins that only one body has, which repeat other results."""
    bodies = Counter(joint for body in structure.problem.bodies for joint in body.joints)
    slotted = {slot.joint for slot in structure.problem.slots}
    return tuple(
        name
        for name, quantity in structure.quantities.items()
        if quantity.kind != "pin" or bodies[quantity.joints[0]] > 1 or quantity.joints[0] in slotted
    )


def resolve(structure: Structure, requests: Sequence[Request]) -> tuple[str, ...]:
    spellings = _Spellings(structure)
    names: dict[str, None] = {}
    faults: list[Fault] = []
    for request in requests:
        try:
            names.update(dict.fromkeys(spellings.meaning(request)))
        except ProblemError as error:
            faults += error.faults
    if faults:
        raise ProblemError(*faults)
    return tuple(names)


class _Spellings:
    """Ways to write a result, or a group of them, in tiers: an earlier tier wins."""

    def __init__(self, structure: Structure) -> None:
        self.structure = structure
        self.tiers: list[dict[str, list[str]]] = [defaultdict(list) for _ in range(4)]
        public = set(everything(structure))
        for name, quantity in structure.quantities.items():
            self.tiers[0][name].append(name)
            for tier, spelling in _spellings(quantity, name in public):
                self.tiers[tier][spelling].append(name)
            if quantity.kind == "reaction" and name not in structure.derived:
                for spelling in structure.problem.tension_names(quantity.joints[0]):
                    self.tiers[3][spelling].append(name)

    def meaning(self, request: Request) -> list[str]:
        text = re.sub(r"[\s{}]", "", request.text).replace("–", "-").replace("−", "-")
        for fold in (str, str.casefold):
            for tier, spellings in enumerate(self.tiers):
                keys = [text] if fold is str else [s for s in spellings if fold(s) == fold(text)]
                groups = [list(dict.fromkeys(spellings[key])) for key in keys if key in spellings]
                names = list(dict.fromkeys(name for group in groups for name in group))
                if len(names) > 1 and (tier == 1 or len(groups) > 1):
                    cause = f"'{request.text}' in find could mean {' or '.join(names)}."
                    raise ProblemError(Fault(cause, "Write one of those.", request.place))
                if names:
                    return names
        shown = [_shown(quantity) for quantity in self.structure.quantities.values()]
        close = difflib.get_close_matches(text, shown, 3, 0.5)
        if close:
            remedy = f"Did you mean {' or '.join(close)}?"
        else:
            remedy = f"Name a member or a reaction, such as {shown[-1]} or {shown[0]}."
        cause = f"'{request.text}' in find is not a member or a force of this structure."
        raise ProblemError(Fault(cause, remedy, request.place))


def _shown(quantity: Quantity) -> str:
    return quantity.name.removeprefix("F_") if quantity.kind == "member" else quantity.name


def _spellings(quantity: Quantity, public: bool) -> Iterator[tuple[int, str]]:
    """Tier 1 names one result; tiers 2 and 3 name all that act at a joint or on a body."""
    if quantity.kind == "member":
        a, b = quantity.joints
        for ends in dict.fromkeys([a + b, b + a, f"{a}-{b}", f"{b}-{a}", quantity.body or a + b]):
            yield from ((1, prefix + ends) for prefix in ("", "F_", "T_"))
            yield 3, f"F{ends}"
    elif quantity.kind in ("reaction", "moment"):
        yield 1, quantity.name.replace("_", "")
        yield from ((2, group) for group in (quantity.joints[0], "reactions"))
        if quantity.kind == "reaction":
            yield 2, f"R_{quantity.joints[0]}"
            yield 3, f"R{quantity.joints[0]}"
        if quantity.axis is not None:
            yield 1, f"R_{quantity.joints[0]}{quantity.name[-1]}"
    elif quantity.kind == "pin":
        component, joint = quantity.name.partition("@")[0], quantity.joints[0]
        yield 1, quantity.name.replace("_", "", 1)
        yield 2, f"{joint}@{quantity.body}"
        groups = (component, component.replace("_", ""), joint, quantity.body or "")
        yield from ((2 if public else 3, group) for group in groups)
