import pytest

from tests.render import samples
from tutor.render import tables
from tutor.render.layout import PAGES, Sketch, lay_out, table_rows
from tutor.writeup import document as doc

PAGE = PAGES["a4"]


def sketch(width, height=12):
    return Sketch("sketch", "", (), width, height)


def test_small_sketches_leave_the_equations_at_the_same_place():
    first, second = (lay_out([sketch(w)], (samples.SHORT,), PAGE).panel for w in (11, 15))
    assert first.sketch_width == second.sketch_width
    assert first.column.labels > 0


def test_a_wide_sketch_stands_above_at_its_own_size():
    plan = lay_out([sketch(44)], (samples.SHORT,), PAGE)
    assert (plan.rows, plan.panel, plan.rest) == (((sketch(44),),), None, (samples.SHORT,))


def test_long_work_goes_on_under_the_sketch_where_a_page_may_end():
    plan = lay_out([sketch(14)], (samples.SHORT,) * 12, PAGE)
    assert 0 < len(plan.panel.blocks) < 4
    assert plan.panel.blocks + plan.rest == (samples.SHORT,) * 12


def test_a_sketch_shrinks_in_proportion_and_never_grows():
    assert sketch(10).within(50, 50) == sketch(10)
    small = sketch(100, 20).within(50, 50)
    assert (small.width, small.height, small.scale) == pytest.approx((50, 10, 0.5))


def test_a_tall_table_folds_and_reads_down_each_group():
    table = tables.folded(samples.long_table(11), PAGE.width)
    assert table.header == (("Member",), ("Force",), (), ("Member",), ("Force",))
    assert [row[0] for row in table.rows] == [(f"M{n}",) for n in range(6)]
    assert [row[3] for row in table.rows] == [*((f"M{n}",) for n in range(6, 11)), ()]


def test_small_tables_stand_side_by_side_where_there_is_room():
    pair = [samples.long_table(4), samples.long_table(3)]
    assert [len(row) for row in table_rows(pair, 50)] == [2]
    assert [len(row) for row in table_rows(pair, 18)] == [1, 1]


def test_a_column_left_empty_gets_room_to_write_in():
    table = doc.Table((("Member",), ("Force",)), ((("AB",), ()),), "lr")
    assert tables.natural_widths(tables.folded(table, 50))[1] > 6
