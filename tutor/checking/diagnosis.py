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
_MOST_DOUBT = 0.35  # that it is no known slip at all, for a cause to be named
_LEAST_TO_NAME = 0.4
_LEAST_TO_MENTION = 0.06
_LEAST_TO_PLACE = 0.6
_IN_BALANCE = 0.005  # of the sizes of an equation's terms
# Answers tend to be written in the order that they were found.
_TYPED_FIRST, _MOST_FOR_ORDER, _OUT_OF_TURN = 1.5, 40.0, 0.05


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
    repeats: str | None = None  # the answer in which this very slip shows first
    is_throughout: bool = False  # every member is reversed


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
    weighed = []
    in_turn = {trace: _in_turn(trace) for trace, _ in orders}
    for account in accounts:
        findings = _findings(account, wrong)
        starts_wrong = findings[wrong[0]].cause != "carried"
        weight = math.exp(least - account.cost) * (_TYPED_FIRST if starts_wrong else 1)
        weighed.append((weight * in_turn[account.trace], findings))
    findings, roots = likeliest_blame(weighed)
    for name, rivals in roots.items():
        own = findings[name]
        findings[name] = replace(_pooled(rivals), sources=own.sources, repeats=own.repeats)
        if findings[name].cause == "unknown" and not seen[name].value:
            findings[name] = _taken_for_zero(name, findings[name])
    carried = _carried_together(model, min(accounts, key=lambda a: a.cost).trace, findings)
    findings.update(carried)
    ordered = [name for name in wrong if name in roots and name not in carried]
    first = min(ordered, key=lambda name: bool(findings[name].sources), default=None)
    return Diagnosis(_with_repeats(findings, ordered, first), first)


def likeliest_blame(
    accounts: Iterable[tuple[float, dict[str, Finding]]],
) -> tuple[dict[str, Finding], dict[str, list[tuple[float, Finding]]]]:
    """The best of the weighted accounts that blame the likeliest set of answers.

    With it come, for each of those answers, its findings in every account that blames it.
    """
    groups: dict[frozenset[str], list[tuple[float, dict[str, Finding]]]] = defaultdict(list)
    for weight, findings in accounts:
        own = frozenset(name for name in findings if findings[name].cause != "carried")
        groups[own].append((weight, findings))
    roots = max(groups, key=lambda key: sum(weight for weight, _ in groups[key]))
    rivals = {
        name: [(w, found[name]) for key in groups if name in key for w, found in groups[key]]
        for name in roots
    }
    return dict(max(groups[roots], key=lambda entry: entry[0])[1]), rivals


def _taken_for_zero(name: str, finding: Finding) -> Finding:
    also = tuple(cause for cause in finding.also if cause != "false_zero")
    return replace(
        finding, cause="false_zero", slip=Slip("false_zero", 1.0, result=name), also=also
    )


def _carried_together(
    model: Model, trace: Trace, findings: Mapping[str, Finding]
) -> dict[str, Finding]:
    """Forces found from many free bodies at once, after a mistake has made those disagree.

    The result then depends on which equations were left over. It is enough that as many hold as
    there were unknowns.
    """
    carried = {}
    sources = trace.sources(findings)
    for solve in (solve for visit in trace.visits for solve in visit.solves):
        earlier = tuple(dict.fromkeys(n for name in solve.gives for n in sources.get(name, ())))
        if not earlier or len({row.body for row in solve.rows}) < 2:
            continue
        holding = 0
        for row in (row for body in model.parts.values() for row in model.complete_rows(body)):
            names = row.coefficients.keys()
            if names & set(solve.gives) and names <= trace.seen.keys():
                terms = row.sizes({name: trace.seen[name].value for name in names})
                holding += abs(sum(terms)) <= _IN_BALANCE * sum(map(abs, terms))
        if holding >= len(solve.gives):
            wrong = findings.keys() & set(solve.gives)
            carried.update(dict.fromkeys(wrong, Finding("carried", solve.rows, sources=earlier)))
    return carried


def _in_turn(trace: Trace) -> float:
    """How much likelier an order of work is if each answer was typed after those that it uses."""
    place = {name: index for index, name in enumerate(trace.seen)}
    uses = {name: sources for name, sources in trace.sources(place).items() if name in place}
    early = sum(any(place[source] > place[name] for source in uses[name]) for name in uses)
    by_chance = math.prod(1 / (len(sources) + 1) for sources in uses.values())
    return 1 + _OUT_OF_TURN**early / max(by_chance, 1 / _MOST_FOR_ORDER)


def _with_repeats(
    findings: Mapping[str, Finding], own: Sequence[str], first: str | None
) -> dict[str, Finding]:
    """Of the answers that one known slip spoils, one is explained and the rest point to it."""
    marked = {name: replace(finding, repeats=None) for name, finding in findings.items()}
    leaders: dict[tuple[str, Cause], str] = {}
    for name in sorted(own, key=lambda name: name != first):
        finding = findings[name]
        leader = leaders.setdefault((finding.repeats or name, finding.cause), name)
        if leader != name and finding.cause != "unknown":
            marked[name] = replace(finding, repeats=leader)
    return marked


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
    if cause == "rounding":  # a near miss fits anywhere, so it places nothing
        kept = [(w, f) for w, f in kept if f.slip] or kept
    places: dict[object, float] = defaultdict(float)
    for weight, finding in kept:
        places[_place(finding)] += weight
    place = max(places, key=places.__getitem__)
    best = max(((w, f) for w, f in kept if _place(f) == place), key=lambda entry: entry[0])[1]
    is_placed = places[place] >= _LEAST_TO_PLACE * sum(places.values())
    slip = None if cause == "unknown" else best.slip
    is_placed &= cause != "rounding" or slip is not None or not best.unseen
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
            earlier = tuple(n for n in findings[name].sources if name != root or n not in touched)
            finding = Finding(slip.cause, rows, slip, (), earlier, _unseen(trace, rows))
            blamed[name] = finding if name == root else replace(finding, repeats=root)
        else:
            blamed[name] = Finding("carried", findings[name].rows, sources=(root,))
    return blamed


def _unseen(trace: Trace, rows: Sequence[Row]) -> tuple[str, ...]:
    return tuple(dict.fromkeys(n for row in rows for n in row.coefficients if n not in trace.seen))
