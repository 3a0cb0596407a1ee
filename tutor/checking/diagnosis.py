"""From the rival accounts of a student's work to one finding for each wrong answer."""

from __future__ import annotations

import math
from collections import defaultdict
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, replace

from tutor.checking.replay.accounts import Account, Explainer, Mistake, is_near_miss
from tutor.checking.replay.model import Model
from tutor.checking.replay.rows import Row
from tutor.checking.replay.slips import Cause, Slip
from tutor.checking.replay.trace import Seen, Trace

# Shares of the weight of the accounts in which an answer is a mistake of its own.
_MOST_DOUBT = 0.2  # that it is no known slip at all, for a cause to be named
_LEAST_TO_NAME = 0.4
_LEAST_TO_MENTION = 0.06
_LEAST_TO_PLACE = 0.6
_TYPED_FIRST = 2.0  # answers tend to be written in the order that they were found


@dataclass(frozen=True)
class Finding:
    cause: Cause
    rows: tuple[Row, ...] = ()  # the equations to look at again
    slip: Slip | None = None
    also: tuple[Cause, ...] = ()  # other slips that give the same numbers
    sources: tuple[str, ...] = ()  # the wrong answers that it was worked out from
    unseen: tuple[str, ...] = ()  # values that those equations use and the student did not give
    is_placed: bool = True  # no other free body is about as likely
    is_misshapen: bool = False  # wrong in how it depends on the symbols


@dataclass(frozen=True)
class Diagnosis:
    findings: Mapping[str, Finding]
    first: str | None


def diagnose(
    model: Model, seen: Mapping[str, Seen], orders: Sequence[tuple[Trace, int]]
) -> Diagnosis:
    accounts = Explainer(model, seen).accounts(orders)
    wrong = [name for name in seen if seen[name].is_wrong]
    least = min(account.cost for account in accounts)
    groups: dict[frozenset[str], list[tuple[float, dict[str, Finding]]]] = defaultdict(list)
    for account in accounts:
        findings = _findings(account, wrong)
        roots = frozenset(name for name in findings if findings[name].cause != "carried")
        weight = math.exp(least - account.cost) * (_TYPED_FIRST if wrong[0] in roots else 1)
        groups[roots].append((weight, findings))
    roots = max(groups, key=lambda key: sum(weight for weight, _ in groups[key]))
    findings = dict(max(groups[roots], key=lambda entry: entry[0])[1])
    for name in roots:
        rivals = [(w, found[name]) for key in groups if name in key for w, found in groups[key]]
        findings[name] = replace(_pooled(rivals), sources=findings[name].sources)
    ordered = [name for name in wrong if name in roots]
    return Diagnosis(findings, min(ordered, key=lambda n: bool(findings[n].sources), default=None))


def likeliest_causes(weights: Iterable[tuple[float, Cause]]) -> tuple[Cause, tuple[Cause, ...]]:
    """The cause to name, which is `unknown` unless one stands out, and the others that fit."""
    shares: dict[Cause, float] = defaultdict(float)
    for weight, cause in weights:
        shares[cause] += weight
    total, doubt = sum(shares.values()), shares.pop("unknown", 0.0)
    ranked = sorted(shares, key=lambda cause: -shares[cause])
    fitting = tuple(cause for cause in ranked if shares[cause] >= _LEAST_TO_MENTION * total)
    if doubt > _MOST_DOUBT * total:
        return "unknown", fitting if doubt < total / 2 else ()
    if shares[ranked[0]] < _LEAST_TO_NAME * total:
        return "unknown", fitting
    return fitting[0], fitting[1:]


def _pooled(rivals: Sequence[tuple[float, Finding]]) -> Finding:
    cause, also = likeliest_causes((weight, finding.cause) for weight, finding in rivals)
    kept = [(w, f) for w, f in rivals if f.cause == cause] or list(rivals)
    places: dict[object, float] = defaultdict(float)
    for weight, finding in kept:
        places[_place(finding)] += weight
    place = max(places, key=places.__getitem__)
    best = max(((w, f) for w, f in kept if _place(f) == place), key=lambda entry: entry[0])[1]
    is_placed = places[place] >= _LEAST_TO_PLACE * sum(places.values())
    slip = None if cause == "unknown" else best.slip
    return replace(best, cause=cause, slip=slip, also=also, is_placed=is_placed)


def _place(finding: Finding) -> object:
    return finding.rows[0].body if finding.rows else None


def _findings(account: Account, wrong: Sequence[str]) -> dict[str, Finding]:
    trace = account.trace
    breaks, is_wrong = set(trace.breaks()), set(wrong)
    sources = trace.sources(is_wrong)
    rows = {n: s.rows for visit in trace.visits for s in visit.solves for n in s.gives}
    findings = {}
    for name in wrong:
        if name not in rows:
            findings[name] = Finding("unknown")
            continue
        cause: Cause = "carried" if sources[name] else "rounding"
        if name in breaks:
            cause = (
                "rounding" if is_near_miss(trace.seen[name], trace.readings[name]) else "unknown"
            )
        findings[name] = Finding(
            cause, rows[name], None, (), sources[name], _unseen(trace, rows[name])
        )
    for mistake in account.mistakes:
        findings.update(_blamed(trace, mistake, findings))
    return findings


def _blamed(trace: Trace, mistake: Mistake, findings: Mapping[str, Finding]) -> dict[str, Finding]:
    """One answer bears the mistake. The others that it touches are carried, or repeat it."""
    slip, method = mistake.slip, mistake.method
    touched = [name for name in findings if name in mistake.touches]
    if not touched:  # it is too small to make them wrong, but it grows in what follows
        sources = trace.sources(mistake.touches)
        touched = [
            n
            for n, f in findings.items()
            if sources.get(n) and not f.sources and n not in trace.breaks()
        ]
    if not touched:
        return {}
    altered = tuple(row for row in method.rows if slip.written(row) is not row)
    solves = {name: solve for solve in method.solves for name in solve.gives}
    direct = [
        name
        for name in touched
        if name == slip.result or (name in solves and set(solves[name].rows) & set(altered))
    ]
    leading = [name for name in direct if not set(solves[name].gains[name]) & set(direct)]
    root = min(leading or touched, key=lambda n: bool(set(findings[n].sources) & set(touched)))
    own = solves[slip.result].rows if slip.result else altered
    blamed = {}
    for name in touched:
        is_repeat = name in direct and set(altered) >= set(solves[name].rows)
        is_repeat |= slip.is_lasting and slip.cause != "action_reaction"
        if name == root or is_repeat:
            again = [row for row in findings[name].rows if slip.written(row) is not row]
            rows = tuple(again if name != root and again else own or findings[name].rows)
            sources = tuple(n for n in findings[name].sources if name != root or n not in touched)
            blamed[name] = Finding(slip.cause, rows, slip, (), sources, _unseen(trace, rows))
        else:
            blamed[name] = Finding("carried", findings[name].rows, sources=(root,))
    return blamed


def _unseen(trace: Trace, rows: Sequence[Row]) -> tuple[str, ...]:
    return tuple(dict.fromkeys(n for row in rows for n in row.coefficients if n not in trace.seen))
