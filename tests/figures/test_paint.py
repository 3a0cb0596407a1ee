import hashlib
import io
import os
import re
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from dataclasses import replace
from xml.etree import ElementTree

import numpy as np
import pytest
from matplotlib.image import imread

from tests.figures.collisions import ink_corners
from tests.figures.pages import named, scenes_of
from tutor.figures import scenes
from tutor.figures.backends import PNG_DPI
from tutor.figures.glyphs import glyph
from tutor.figures.paint import paint

FORMATS = ["svg", "pdf", "png"]
DIGEST = """
import hashlib
from tests.figures.pages import named, scenes_of
from tutor.figures.paint import paint
figures = scenes_of(named("k_truss")[0]).values()
data = [paint(scene, format).data for scene in figures for format in ("svg", "pdf", "png")]
print(hashlib.sha256(b"".join(data)).hexdigest())
"""


@pytest.fixture(scope="module")
def scene():
    return scenes.result_scene(*named("pratt_mixed"))


def pixels(scene, **options):
    return imread(io.BytesIO(paint(scene, "png", **options).data))[:, :, :3]


def test_another_process_paints_the_same_bytes(request):
    figures = scenes_of(named("k_truss")[0]).values()
    data = [paint(scene, format).data for scene in figures for format in FORMATS]
    other = subprocess.run(
        [sys.executable, "-c", DIGEST],
        cwd=request.config.rootpath,
        env=os.environ | {"PYTHONHASHSEED": "7"},
        capture_output=True,
        text=True,
        check=True,
    )
    assert other.stdout.strip() == hashlib.sha256(b"".join(data)).hexdigest()


@pytest.mark.parametrize("format", FORMATS)
def test_threads_paint_the_same_bytes(scene, format):
    with ThreadPoolExecutor(4) as pool:
        painted = set(pool.map(lambda _: paint(scene, format).data, range(8)))
    assert painted == {paint(scene, format).data}


def test_an_svg_refers_only_to_its_own_prefixed_ids(scene):
    svg = paint(scene, "svg", id_prefix="p1-").data.decode()
    ids = re.findall(r' id="([^"]*)"', svg)
    assert ids and all(name.startswith("p1-") for name in ids)
    assert sorted(set(re.findall(r'href="#([^"]*)"', svg))) == sorted(ids)


def test_svgs_are_small():
    figures = scenes_of(named("pratt_mixed")[0]).values()
    assert max(len(paint(scene, "svg").data) for scene in figures) < 25_000


def test_alt_text_stays_text(scene):
    alt = '<b> & "é"'
    root = ElementTree.fromstring(paint(replace(scene, alt=alt), "svg").data)
    assert root.get("aria-label") == alt


def test_a_pdf_has_the_size_of_its_scene(scene):
    box = re.search(rb"/MediaBox \[ 0 0 (\S+) (\S+) \]", paint(scene, "pdf").data)
    assert [float(side) for side in box.groups()] == pytest.approx([scene.width, scene.height])


def test_anchors_are_measured_from_the_top_left(scene):
    anchors = paint(scene, "svg").anchors
    assert anchors["B"][0] == anchors["C"][0] > anchors["A"][0]
    assert anchors["B"][1] < anchors["C"][1] == anchors["A"][1]


def test_labels_are_painted_where_they_are_measured():
    scene = scenes.result_scene(*named("truss_symbolic"))
    label = next(label for label in scene.labels if label.along == 1 and label.ink == "tension")
    rows, columns = np.nonzero(pixels(replace(scene, shapes=(), labels=(label,))).min(axis=2) < 0.9)
    corners, zoom = ink_corners(label), PNG_DPI / 72
    painted = np.array([columns.min(), columns.max() + 1, rows.min(), rows.max() + 1]) / zoom
    down = scene.height - corners.imag
    assert painted == pytest.approx([*corners.real[:2], down[2], down[0]], abs=0.6)


def test_in_black_and_white_tension_and_compression_still_differ(scene):
    image = pixels(scene, black_and_white=True)
    assert np.ptp(image, axis=2).max() == 0

    def shade(start, end):
        middle = (scene.anchors[start] + scene.anchors[end]) / 2 * PNG_DPI / 72
        return image[len(image) - round(middle.imag), round(middle.real), 0]

    assert shade("A", "B") - shade("A", "C") > 0.5


@pytest.mark.parametrize("character", "θÉłЖő−°⊥∥′·×")
def test_accents_greek_and_signs_have_letters(character):
    missing = glyph("\U000e0041", "italic").outline.vertices
    drawn = glyph(character, "italic").outline.vertices
    assert len(drawn) and not np.array_equal(drawn, missing)
