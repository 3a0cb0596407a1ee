"""What must hold on the page of every problem."""

import itertools
import re
from decimal import Decimal

import pytest

from tests.writeup import pages
from tutor.notation.algebra import is_rounded
from tutor.notation.notation import Notation
from tutor.notation.plain import plain
from tutor.options import Options
from tutor.writeup import document as doc
from tutor.writeup import step_block

pytestmark = pytest.mark.parametrize("name", pages.NAMES)

CLUMSY = {
    "a negative zero": r"− ?0(?![.\d])",
    "two signs in a row": r"[+−] [+−]|−−",
    "a coefficient of one": r"(?<![\w.√/(–])1[ ·][A-Z](_|\b(?<![NM]))",
    "a force rounded to nothing": r"(?<!\d)0\.0+(?!\d)",
    "empty or doubled brackets": r"\(\)|\(\([^()]*\)\)",
    "a gap in a sentence": r"  | [,.:;]|[,:;]\.|\.\.|, and\.|^ | $",
    "a singular with a plural": r"\bone (unknowns|equations|members)\b",
    "something unformatted": r"None|Exact|\be[-+]\d|@",
}


def workings(name, **options):
    leaves = pages.leaves(pages.document_of(name, **options))
    return [leaf for leaf in leaves if isinstance(leaf, doc.Working)]


def test_no_clumsy_forms(name):
    for line in pages.lines(name):
        for fault, pattern in CLUMSY.items():
            assert not re.search(pattern, line), f"{fault}: {line}"


def test_no_line_repeats_the_one_before(name):
    for working in workings(name):
        written = [plain(line.math) for line in working.lines]
        assert all(a != b for a, b in itertools.pairwise(written))


def test_every_printed_equation_is_true(name):
    analysis = pages.analysis_of(name)
    values = pages.values_by_printed_name(analysis)
    if any(not set(step.carried) <= set(step.solves) for step in analysis.steps):
        values = with_a_choice_of_redundants(analysis, values)
    for line in (line for working in workings(name) for line in working.lines):
        printed = re.sub(r"^[WRds] = (mg = )?", "", plain(line.math))
        if printed.endswith(" lb") and " N " in printed:
            printed = printed.partition(" N ")[0]
        sides = pages.sides(printed, values)
        relations = re.findall(" ([=≈]) ", printed)
        for relation, (left, right) in zip(relations, itertools.pairwise(sides), strict=True):
            scale = max(map(abs, left + right))
            # Only a result says that it is rounded; an equation keeps its = among rounded values.
            is_result = re.fullmatch(r"\S+ = −?[\d.]+( \S+)?", printed) and line.outcome
            is_exact = relation == "=" and (is_result or not is_rounded(line.math))
            allowed = 1e-9 if is_exact else 5.1e-3
            assert abs(sum(left) - sum(right)) <= allowed * scale + 1e-12, printed


def with_a_choice_of_redundants(analysis, values):
    """Forces that statics leaves open may be anything, so long as they are in equilibrium."""
    notation, values = Notation(analysis.structure), dict(values)
    for step in analysis.steps:
        chosen = {name: float(analysis.values.get(name, 1.5)) for name in step.carried}
        for stage in step.stages:
            for name, value in stage.gives.items():
                terms = (float(c) * chosen.get(n, 0) for n, c in value.terms.items())
                chosen.setdefault(name, float(value.constant) + sum(terms))
        values = {plain(notation.name(n)): v for n, v in chosen.items()} | values
    return values


@pytest.mark.parametrize("digits", [2, 3])
def test_a_calculator_gives_each_printed_result(name, digits):
    analysis = pages.analysis_of(name)
    values = pages.values_by_printed_name(analysis)
    for working in workings(name, digits=digits):
        *_, before, last = ["", *(plain(line.math) for line in working.lines)]
        last = re.sub(r"= (−?[\d.]+) ≈ \S+", r"≈ \1", last)  # a short decimal is given in full
        result = re.fullmatch(r"(\S+) (?:= \S+ )?≈ (−?[\d.]+)( \S+)?", last)
        if result and result[1] in before and result[1] in values:
            if before.count(" = ") + before.count(" ≈ ") != 1 or analysis.problem.symbols:
                continue
            at = [pages.sides(before, values | {result[1]: trial}) for trial in (0, 1)]
            zero, one = (sum(left) - sum(right) for left, right in at)
            printed = Decimal(result[2].replace("−", "-"))
            figures = digits + (printed.as_tuple().digits[0] == 1)
            half_unit = 0.5001 * 10.0 ** (printed.adjusted() + 1 - figures)
            assert abs(zero / (zero - one) - float(printed)) <= half_unit, (before, last)


def test_each_result_is_reached_in_one_numbered_step(name):
    analysis, document = pages.analysis_of(name), pages.document_of(name)
    blocks = [b for section in document.sections if section.role == "steps" for b in section.blocks]
    assert [block.number for block in blocks] == list(range(1, len(blocks) + 1))
    solved = sorted(name for step in analysis.steps for name in step.solves)
    assert sorted(name for block in blocks for name in block.solves) == solved


def test_figure_names_are_unique_and_safe(name):
    leaves = pages.leaves(pages.document_of(name))
    names = [leaf.name for leaf in leaves if isinstance(leaf, doc.Figure)]
    assert len(set(names)) == len(names)
    assert all(re.fullmatch(r"[a-z0-9-]+", name) for name in names)


def test_a_step_can_stand_alone(name):
    analysis = pages.analysis_of(name)
    for step in analysis.steps:
        block = step_block(analysis, step, Options())
        assert block.title and block.blocks
        assert block.solves == step.solves


def test_the_problem_style_gives_nothing_away(name):
    document = pages.document_of(name, style="problem")
    assert {section.role for section in document.sections} <= {"given", "find"}
    leaves = list(pages.leaves(document))
    assert [leaf.name for leaf in leaves if isinstance(leaf, doc.Figure)] == ["problem"]
    assert not any(isinstance(leaf, doc.Note | doc.Working | doc.Table) for leaf in leaves)


def test_a_handout_with_gaps_has_no_working_or_answer(name):
    document = pages.document_of(name, style="handout", gaps=True)
    leaves = list(pages.leaves(document))
    assert not any(isinstance(leaf, doc.Working | doc.Note) for leaf in leaves)
    revealing = {"result", "reduced", "redundancy", "motion-1", "resultants"}
    assert revealing.isdisjoint(leaf.name for leaf in leaves if isinstance(leaf, doc.Figure))
    for section in document.sections:
        if section.role == "answers":
            cells = [row[-1] for t in section.blocks if isinstance(t, doc.Table) for row in t.rows]
            assert not any(cells)
