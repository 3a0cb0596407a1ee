import ast
from pathlib import Path

import pytest
import sympy

import tutor

LAYERS = [
    "activity",
    "resources",
    "exact",
    "problem",
    "options",
    "statics",
    "planning",
    "notation",
    "figures",
    "writeup",
    "render",
    "checking",
    "solution",
    "api",
    "sheets",
    "web",
    "cli",
    "__init__",
    "__main__",
]


def test_the_public_names():
    assert all(callable(getattr(tutor, name)) for name in tutor.__all__)
    documented = (Path(__file__).parents[1] / "docs" / "python.md").read_text()
    assert [name for name in tutor.__all__ if f"`{name}" not in documented] == []


def test_the_example_of_the_contract(tmp_path):
    solution = tutor.solve(tutor.load("pratt_mixed"), method="joints", find=["BC"])
    assert solution.results["F_BC"] == sympy.Integer(16)
    assert [step.kind for step in solution.steps] == ["reactions", "joint", "joint"]
    assert "\\begin{document}" in solution.render("tex")
    assert "<svg" in solution._repr_html_()
    solution.save(tmp_path / "sheet.pdf")
    assert (tmp_path / "sheet.pdf").read_bytes().startswith(b"%PDF")


def test_saved_latex_has_its_figures_beside_it(tmp_path):
    solution = tutor.solve("right_triangle")
    solution.save(tmp_path / "week 1.tex")
    written = {p.relative_to(tmp_path).as_posix() for p in tmp_path.rglob("*") if p.is_file()}
    assert written == set(solution.files("week 1.tex"))
    assert len(written) > 4


def test_answers_can_be_checked():
    assert tutor.check("pratt_mixed", {"AB": "26.7 kN C"}).correct
    assert tutor.check("pratt_mixed", "AB = 26.7 T").first_wrong == "F_AB"


@pytest.mark.parametrize("options", [{"colour": "red"}, {"style": "poem"}, {"digits": "3"}])
def test_a_bad_option_is_a_problem_error(options):
    with pytest.raises(tutor.ProblemError):
        tutor.solve("right_triangle").render("text", **options)


def test_a_lower_layer_never_imports_a_higher_one():
    package, upward = Path(tutor.__file__).parent, []
    for path in package.rglob("*.py"):
        layer = LAYERS.index(path.relative_to(package).parts[0].removesuffix(".py"))
        for node in ast.walk(ast.parse(path.read_text())):
            module = node.module if isinstance(node, ast.ImportFrom) else ""
            if module.startswith("tutor.") and LAYERS.index(module.split(".")[1]) > layer:
                upward.append(f"{path.name} imports {module}")
    assert upward == []
