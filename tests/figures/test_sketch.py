"""Placing labels, and the cut line, on drawings made for the purpose."""

import pytest

from tests.figures.collisions import collisions
from tests.figures.pages import named
from tutor.exact import number
from tutor.figures.dimensions import Station, dimension_chains
from tutor.figures.geometry import RIGHT, polar
from tutor.figures.parts import bar, pin
from tutor.figures.scene import Stroke
from tutor.figures.sketch import Sketch
from tutor.figures.spots import Place, Spot, around, beside
from tutor.figures.truss.cutting import cut_lines
from tutor.notation.tree import Word


def wheel():
    sketch = Sketch()
    for degrees in range(0, 360, 15):
        bar(sketch, (0j, 40 * polar(degrees)))
    pin(sketch, 0j, "hub")
    return sketch


def test_a_label_with_no_room_gets_a_leader():
    sketch = wheel()
    sketch.label(Word("hub"), around(0j))
    scene = sketch.scene("")
    (leader,) = [shape for shape in scene.shapes if shape.role == "leader"]
    assert abs(leader.points[0] - scene.anchors["hub"]) < 4
    assert abs(leader.points[1] - scene.labels[0].centre) < 15
    assert sketch.crowding == 1
    assert not collisions(scene)


def test_an_optional_label_with_no_room_is_left_out():
    sketch = wheel()
    sketch.label(Word("hub"), around(0j), optional=True)
    assert not sketch.scene("").labels


@pytest.mark.parametrize("side", [1, -1])
def test_a_label_keeps_away_from_a_bar_that_it_does_not_name(side):
    sketch = Sketch()
    bar(sketch, (0j, 100 * RIGHT), key="own")
    bar(sketch, (16j * side, 100 + 16j * side), key="other")
    sketch.label(Word("own"), beside(0j, 100 * RIGHT, 5, prefer=1j * side), names=("bar", "own"))
    sketch.settle()
    assert sketch.labels[0].centre.imag * side < 0


def test_sides_that_cross_on_the_page_get_a_stroke_on_each_cut_member():
    kept, gone = [(0j, 100 + 100j)], [(100 + 0j, 100j)]
    cut = [(0j, 100 + 0j), (100 + 100j, 100j), (0j, 100j), (100 + 100j, 100 + 0j)]
    lines = cut_lines(cut, kept, gone)
    assert [sum(line) / 2 for line in lines] == pytest.approx([sum(member) / 2 for member in cut])


def test_a_label_with_no_room_is_shortened_before_it_gets_a_leader():
    sketch = Sketch()
    for x in (-12, 12):
        bar(sketch, (x - 60j, x + 60j))
    sketch.label(Word("12.5 (T)"), Place(0j, lambda _: [Spot(0j)]), brief=Word("12.5"))
    assert [label.lines for label in sketch.scene("").labels] == [(Word("12.5"),)]


def test_no_label_stands_inside_a_solid_symbol():
    sketch = Sketch()
    block = (-10 - 8j, 10 - 8j, 10 + 8j, -10 + 8j)
    sketch.add(Stroke(block, role="support", fill="ground", closed=True))
    sketch.label(Word("A"), Place(0j, lambda _: [Spot(0j), Spot(20 + 0j, 9)]))
    assert not collisions(sketch.scene(""))


def test_a_chain_shared_between_two_sides_has_its_datum_on_both():
    xs, datum = (0, 40, 50, 90, 100, 140, 150, 190, 200, 240), 90
    stations = [Station(number(x), complex(x, 60 * (i % 2)), x == datum) for i, x in enumerate(xs)]
    sketch = Sketch()
    for station in stations:
        pin(sketch, station.at, "")
    dimension_chains(sketch, stations, [], named("pratt_mixed")[1])
    ends = {end for s in sketch.shapes if s.width == 0.45 for end in s.points}
    assert len({end.imag for end in ends if end.real == datum}) == 2
