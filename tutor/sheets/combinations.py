"""The order in which a problem's combinations of values are tried.

Every choice comes from SHA-256, not from `random`, whose methods may change between versions.
"""

from __future__ import annotations

import hashlib
import math
import re
from collections.abc import Iterator, Mapping, Sequence

from tutor.sheets.model import Draw

_NUMBERED = re.compile(r"(.*?)(\d{1,18})(\D*)", re.DOTALL)


class Combinations:
    """Every combination, by position. Neighbours differ in every parameter."""

    def __init__(self, varied: Mapping[str, Sequence[str]], seed: str) -> None:
        self._seed, self._typed_order = seed, tuple(varied)
        self._values = {
            name: sorted(varied[name], key=lambda value: _chance(seed, name, value))
            for name in sorted(varied)
        }
        self.size = math.prod(map(len, varied.values()))

    def __getitem__(self, position: int) -> Draw:
        indices = diagonal(position, [len(values) for values in self._values.values()])
        chosen = dict(zip(self._values, indices, strict=True))
        return {name: self._values[name][chosen[name]] for name in self._typed_order}

    def preferred_by(self, identity: str) -> Iterator[int]:
        """Every position once, in an order that depends on this student alone."""
        start = self._first_choice(identity)
        stride = _chance(self._seed, identity, "stride") % self.size
        while math.gcd(stride, self.size) != 1:
            stride += 1
        return ((start + turn * stride) % self.size for turn in range(self.size))

    def _first_choice(self, identity: str) -> int:
        """Ids that count upward get neighbouring positions, and so never the same one."""
        match = _NUMBERED.fullmatch(identity)
        if match is None:
            return _chance(self._seed, identity) % self.size
        block, offset = divmod(int(match[2]) - 1, self.size)
        return (_chance(self._seed, match[1], block, match[3]) + offset) % self.size


def diagonal(count: int, sizes: Sequence[int]) -> list[int]:
    """The `count`-th choice of one index for each size.

    All indices step together, so each runs through its values before it repeats one; and where
    they would come round together, one slips a place, so no choice repeats before all are used.
    """
    indices, period = [], 1
    for size in sizes:
        within = count % (period * size)
        indices.append((within + within // math.lcm(period, size)) % size)
        period *= size
    return indices


def _chance(*parts: object) -> int:
    text = "\0".join(map(str, parts))
    return int.from_bytes(hashlib.sha256(text.encode(errors="replace")).digest())
