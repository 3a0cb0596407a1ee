"""Small documents built by hand, to try the renderers on what real problems seldom hold."""

from tutor.figures.scene import Scene
from tutor.notation.tree import Fenced, Frac, Num, Op, Root, Sign, Space, Sub, Sup, Var, Word, row
from tutor.writeup import document as doc

AWKWARD = r"""a&b %c $d #e _f {g} \h <i> @j *k* "l" 'm' ~n ^o [p] q--r s//t `u` |v| é ü ñ ł α Ω"""
SPECIALS = r"""A&%$#_{}\<>@*"'~^[]|É"""


def force(name):
    return Sub(Var("F"), Var(name))


def long_sum(count, unit=()):
    terms = [
        row(Op("+"), Frac(Num(str(n)), Root(Num("244"))), Space(), force(f"A{n}"), *unit)
        for n in range(1, count + 1)
    ]
    return row(force("AB"), *terms)


LABEL = row(Sign("+"), Sign("↑"), Space("word"), Sign("Σ"), force("y"), Op("="), Num("0"))
OUTCOME = row(Num("26.7"), Space("word"), Word("kN"), Space("word"), Word("(C)"))
SHORT = doc.Working(
    LABEL,
    (
        doc.Line(row(long_sum(1), Op("="), Num("0")), tag="(1)"),
        doc.Line(row(force("AB"), Op("="), Sign("−"), Frac(Num("80"), Num("3"))), OUTCOME),
    ),
)
LONG = doc.Working(
    LABEL,
    (
        doc.Line(row(long_sum(14), Op("="), Num("0")), Sign("✓")),
        doc.Line(row(Num("2"), Fenced(long_sum(12)), Op("="), Num("0"))),
        doc.Line(row(force("AB"), Op("="), Frac(long_sum(12), Root(long_sum(11))))),
        doc.Line(row(force("AB"), Op("="), Sup(Fenced(long_sum(12)), Num("2"))), long_sum(9)),
    ),
)


def step(*blocks, number=1, figures=()):
    why = ("Two unknowns are left: ", force("AB"), " and ", force("AC"), ".")
    return doc.StepBlock(number, ("Joint ", Var("A")), why, figures, blocks)


def document(*blocks, title="Sample truss", points=""):
    return doc.Document(title, (doc.Section("steps", "Solution", blocks),), points)


def booklet(*blocks, title="Sample truss"):
    return doc.Booklet((document(*blocks, title=title),))


def crowded():
    """Equations, a sentence and a table that are all wider than any page."""
    cells = (("A long cell of ordinary words that must wrap",), (long_sum(6),), (OUTCOME,))
    table = doc.Table((("Words",), ("Sum",), ("Force",)), (cells,) * 3, "llr")
    sentence = doc.Paragraph(("The sum ", long_sum(16), ", which is long, breaks. " + "x" * 120))
    return booklet(step(SHORT, LONG), sentence, table, doc.Gap(3, LABEL))


def long_table(count):
    rows = tuple(((f"M{n}",), (OUTCOME,)) for n in range(count))
    return doc.Table((("Member",), ("Force",)), rows, "lr")


def everywhere(text, *more):
    """`text` in each kind of place where a user's words can stand."""
    blocks = (
        doc.Paragraph((text,)),
        doc.Paragraph((doc.Strong(text),)),
        doc.Note("warning", (text,)),
        doc.Bullets(((text,),)),
        doc.Table((("Name",),), (((text,),),), "l"),
        doc.StepBlock(1, (text,), (text,), (), (SHORT, *more)),
    )
    return doc.Booklet((document(*blocks, title=text, points="5 points"),), text, text, text)


PLACES = 11  # how often `everywhere` holds its text


def blank_figure(name, height):
    """Its height is in points."""
    return doc.Figure(name, lambda: Scene(400, height, (), (), "A blank", {}))


def nearly_a_page():
    """Two steps that share a page only if their sketches are a little smaller."""
    figures = (blank_figure("first", 250), blank_figure("second", 360))
    return booklet(*(step(SHORT, number=n, figures=(f,)) for n, f in enumerate(figures, 1)))


def answered(lines, *answers):
    """So many lines of words, a step, and then the answers."""
    filler = doc.Section("method", "", (doc.Paragraph(("Words.",)),) * lines)
    last = doc.Section("steps", "", (step(SHORT),))
    sections = (filler, last, doc.Section("answers", "Answers", answers))
    return doc.Booklet((doc.Document("Title", sections),))
