import os
import re
import subprocess
import sys

import pytest

from tests.render import samples
from tests.render.tools import needs_poppler, printed, solved
from tutor.options import Options
from tutor.problem.errors import ProblemError
from tutor.render import figure_files, render
from tutor.render.pictures import folder_name
from tutor.writeup.document import Booklet

BOOKLET = samples.booklet(samples.step(samples.SHORT))


@pytest.mark.parametrize(
    ("format", "options", "message"),
    [
        ("text", Options(style="slides"), "Use the format html, pdf or tex"),
        ("md", Options(style="slides"), "slides style cannot be written as md"),
        ("pdf", Options(style="practice"), "Use the format html"),
        ("html", Options(fragment=True), "Only LaTeX"),
        ("docx", Options(), "no page format 'docx'"),
    ],
)
def test_a_senseless_pair_is_refused(format, options, message):
    with pytest.raises(ProblemError, match=message):
        render(BOOKLET, format, options)


def test_the_same_input_gives_the_same_bytes_in_another_process():
    script = """
import hashlib
from tests.render.tools import PLAIN, solved
from tutor.render import render
for format in ("text", "html", "tex", "pdf", "md"):
    print(hashlib.sha256(repr(render(solved("right_triangle"), format, PLAIN)).encode()).digest())
"""
    settings = [{"PYTHONHASHSEED": "1", "TZ": "UTC"}, {"PYTHONHASHSEED": "2", "TZ": "Asia/Tokyo"}]
    first, second = (
        subprocess.check_output([sys.executable, "-c", script], env=os.environ | each)
        for each in settings
    )
    assert first == second
    assert len(set(first.splitlines())) == 5


@pytest.mark.parametrize(
    ("format", "start"), [("svg", b"<svg"), ("pdf", b"%PDF"), ("png", b"\x89PNG")]
)
def test_figures_on_their_own(format, start):
    problem = solved("right_triangle", Options(style="problem"))
    files = figure_files(Booklet(problem.documents * 2), format, Options())
    assert list(files) == [f"problem-{n}-problem.{format}" for n in (1, 2)]
    assert all(data.startswith(start) for data in files.values())


@needs_poppler
@pytest.mark.parametrize("style", ["solution", "slides"])
def test_black_and_white_pdf_has_no_colour(style):
    def coloured(options):
        pdf = render(solved("right_triangle"), "pdf", options).data
        svg = subprocess.check_output(["pdftocairo", "-svg", "-", "-"], input=pdf).decode()
        colours = re.findall(r"rgb\((.+?)%, ?(.+?)%, ?(.+?)%\)", svg)
        return any(max(map(float, rgb)) - min(map(float, rgb)) > 1 for rgb in colours)

    assert coloured(Options(style=style))
    assert not coloured(Options(style=style, black_and_white=True))


def test_figure_folders_are_safe_and_distinct():
    stems = ["week-3", "week 3", "week%3", "wéek-3", "..", "桁", "架"]
    names = [folder_name(stem) for stem in stems]
    assert names[0] == "week-3-figures"
    assert len(set(names)) == len(stems)
    assert all(re.fullmatch(r"\w[\w-]*", name, re.ASCII) for name in names)


def overriding(folder, name, source):
    (folder / name).parent.mkdir()
    (folder / name).write_bytes(source if isinstance(source, bytes) else source.encode())
    return Options(templates=folder)


@pytest.mark.parametrize(
    ("format", "name", "source"),
    [
        ("html", "html/heading.html", "Own {{ heading.title }}"),
        ("tex", "tex/heading.tex", "Own << words(heading.title) >>"),
        ("md", "md/document.md", "Own {{ words(heading.title) }}"),
        (
            "html",
            "html/page.html",
            '{% extends "bundled/html/page.html" %}'
            "{% block title %}Own {{ super() }}{% endblock %}",
        ),
    ],
)
def test_a_template_can_be_overridden(format, name, source, tmp_path):
    assert b"Own Sample truss" in render(BOOKLET, format, overriding(tmp_path, name, source)).data


@needs_poppler
def test_a_typst_template_can_be_overridden(tmp_path):
    options = overriding(tmp_path, "pdf/page.typ", "#let pages(head, body) = [Own #head.title]")
    assert printed(render(BOOKLET, "pdf", options).data) == "OwnSampletruss"


@pytest.mark.parametrize(
    ("format", "name", "source", "cause"),
    [
        ("html", "html/heading.html", "\n{% if %}", "Expected an expression"),
        ("html", "html/heading.html", "\n{{ headng.title }}", "'headng' is undefined"),
        ("html", "html/heading.html", '\n{% include "logo.html" %}', "no template logo.html"),
        ("html", "html/extra.css", b"\n\xe9", "not saved as UTF-8"),
        (
            "html",
            "html/blocks.html",
            "{% macro stepblock(b, k) %}\n{{ 1/0 }}{% endmacro %}",
            "zero",
        ),
        ("tex", "tex/commands.tex", "\n<< nothing >>", "'nothing' is undefined"),
        ("pdf", "pdf/page.typ", "\n#let pages(head, body) = nothing", "unknown variable: nothing"),
    ],
)
def test_a_fault_in_a_template_names_its_file_and_line(format, name, source, cause, tmp_path):
    with pytest.raises(ProblemError, match=cause) as caught:
        render(BOOKLET, format, overriding(tmp_path, name, source))
    assert str(caught.value.faults[0].place) == f"{tmp_path / name}:2"


def test_a_macro_left_out_of_the_blocks_is_the_bundled_one(tmp_path):
    source = "{% macro working(block, kit) %}Own working{% endmacro %}"
    page = render(BOOKLET, "html", overriding(tmp_path, "html/blocks.html", source)).data
    assert b"Own working" in page
    assert b"Two unknowns are left" in page


def test_a_missing_template_folder_is_refused(tmp_path):
    with pytest.raises(ProblemError, match="no such folder"):
        render(BOOKLET, "html", Options(templates=tmp_path / "absent"))
