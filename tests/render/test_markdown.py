import re

import pytest

from tests.render import samples
from tests.render.tools import solved
from tutor.notation.tree import Num, Space, Word, row
from tutor.options import Options
from tutor.render import render
from tutor.writeup import document as doc


def markdown(*blocks):
    page = render(samples.booklet(*blocks), "md", Options()).data.decode()
    return page.split("## Solution\n\n")[1].rstrip()


def test_every_figure_that_is_linked_is_written():
    rendered = render(solved("warren_section"), "md", Options(), "warren")
    links = re.findall(r"^!\[.+\]\((.+)\)$", rendered.data.decode(), re.MULTILINE)
    assert links[0] == "warren-figures/problem.svg"
    assert links == list(rendered.beside)


def test_a_working_is_one_aligned_block():
    assert markdown(samples.SHORT).splitlines() == [
        "```math",
        r"\begin{aligned}",
        r"+{\uparrow}~\Sigma F_y = 0{:} \quad & "
        r"F_{AB} + \frac{1}{\sqrt{244}}\,F_{A1} = 0 \qquad \text{(1)} \\",
        r"& F_{AB} = -\frac{80}{3} \quad\Rightarrow \boxed{26.7~\text{kN}~\text{(C)}}",
        r"\end{aligned}",
        "```",
    ]


@pytest.mark.parametrize(
    ("text", "source"),
    [
        (("so ", samples.force("AB"), "."), "so $F_{AB}$."),
        (("non-", samples.force("AB")), "non-$`F_{AB}`$"),
        ((row(Num("2"), Space(), Word("m")),), r"$`2\,\text{m}`$"),
        ((doc.Strong("Find: "), "it"), "**Find:** it"),
        (("*a* _b_ <i> [c](d) `e` &amp; |",), r"\*a\* \_b\_ \<i\> \[c\](d) \`e\` \&amp; \|"),
        (("$5 or $6",), r"<span>\$</span>5 or <span>\$</span>6"),
        (("1. no list",), r"1\. no list"),
        (("- no list",), r"\- no list"),
        (("# no heading",), r"\# no heading"),
    ],
)
def test_inline_source(text, source):
    assert markdown(doc.Paragraph(text)) == source
