"""Solving a problem for a page, and reading back what pdflatex and Typst make of it."""

import re
import shutil
import subprocess
import unicodedata
from functools import cache

import pytest

from tests.corpus import PROBLEMS
from tutor.options import Options
from tutor.planning import analyse
from tutor.problem import load
from tutor.render.files import write_whole
from tutor.writeup import compose
from tutor.writeup.document import Booklet

KINDS = {
    "truss": "pratt_mixed",
    "section": "k_truss",
    "frame": "a_frame",
    "space truss": "tetrahedron",
    "symbolic": "truss_symbolic",
}
PLAIN = Options()

needs_tex = pytest.mark.skipif(not shutil.which("pdflatex"), reason="pdflatex is not installed")
needs_poppler = pytest.mark.skipif(not shutil.which("pdftotext"), reason="poppler is not installed")


@cache
def _analysis(name):
    return analyse(load(PROBLEMS[name]))


def solved(name, options=PLAIN):
    return Booklet((compose(_analysis(name), options),))


def pdflatex(rendered, folder, host=None):
    """The PDF, once the log shows no overfull box and no lost character."""
    for name, data in rendered.beside.items():
        write_whole(folder / name, data)
    write_whole(folder / ("part.tex" if host else "main.tex"), rendered.data)
    if host:
        (folder / "main.tex").write_text(host)
    command = ["pdflatex", "-interaction=nonstopmode", "-halt-on-error", "-no-shell-escape", "main"]
    run = subprocess.run(command, cwd=folder, capture_output=True, timeout=120, check=False)
    log = (folder / "main.log").read_text(errors="replace")
    assert run.returncode == 0, log[-1500:]
    assert re.findall("^(?:Overfull|Missing character).*", log, re.MULTILINE) == []
    return (folder / "main.pdf").read_bytes()


def _pdftotext(pdf, *flags):
    command = ["pdftotext", *flags, "-", "-"]
    return subprocess.run(command, input=pdf, capture_output=True, check=True).stdout.decode()


def pages(pdf):
    return _pdftotext(pdf, "-layout").split("\f")[:-1]


def squeezed(text):
    """Without spaces, and with mathematical italics and separate accents as ordinary letters."""
    return "".join(unicodedata.normalize("NFKC", text).split())


def printed(pdf):
    return squeezed(_pdftotext(pdf, "-raw"))


def page_size(pdf):
    size = re.search(r'<page width="(.+?)" height="(.+?)"', _pdftotext(pdf, "-bbox"))
    return round(float(size[1])), round(float(size[2]))


def right_margin(pdf):
    """The least distance of any word from the edge of the paper, in points."""
    edges = re.findall(r'xMax="(.+?)"', _pdftotext(pdf, "-bbox"))
    return page_size(pdf)[0] - max(map(float, edges))
