"""Remake the fonts in this folder. README.md, beside this file, has the commands."""

import sys
from pathlib import Path

from fontTools import subset
from fontTools.ttLib import TTFont

LATIN = "20-7E,A0-FF,2013-2014,2018-201D,2022,2026,2212"
MATH = ",".join(
    [
        "20-7E,A0-17F,391-3C9,3D1,3D5,3F5",  # also stands in for letters the text font lacks
        "2009,2032-2033,210E,2190-2199,21BA-21BB,21D2,2211-2213,221A,221E,2220,2225",
        "2248,2260,2264-2265,22A5,22C5,2713,2717,27C2",
        "1D400-1D467,1D6E2-1D71B",  # bold and italic Latin, italic Greek
    ]
)
FONTS = {
    "math.woff2": ("stix-two-math/files/stix-two-math-latin-400-normal.woff2", MATH, "ssty"),
    "text.woff2": ("stix-two-text/files/stix-two-text-latin-400-normal.woff2", LATIN, "kern"),
    "text-bold.woff2": ("stix-two-text/files/stix-two-text-latin-600-normal.woff2", LATIN, "kern"),
}
# Chromium leaves room for the widest size of a sign that stretches, whichever size it then draws.
WIDEST = {"√": 794, "(": 473, ")": 473}  # the smallest root, and brackets round a fraction


def narrow_large_sizes(path: Path) -> None:
    font = TTFont(path, recalcTimestamp=False)
    variants = font["MATH"].table.MathVariants
    sizes_of = dict(
        zip(variants.VertGlyphCoverage.glyphs, variants.VertGlyphConstruction, strict=True)
    )
    for character, widest in WIDEST.items():
        sizes = sizes_of[font.getBestCmap()[ord(character)]]
        names = [size.VariantGlyph for size in sizes.MathGlyphVariantRecord]
        for name in names + [part.glyph for part in sizes.GlyphAssembly.PartRecords]:
            advance, bearing = font["hmtx"][name]
            if advance > widest:
                font["glyf"][name].coordinates.scale((widest / advance, 1))
                font["glyf"][name].coordinates.toInt()
                font["hmtx"][name] = (widest, round(bearing * widest / advance))
    font.save(path)


if __name__ == "__main__":
    for name, (source, characters, features) in FONTS.items():
        subset.main(
            [
                str(Path(sys.argv[1], source)),
                f"--unicodes={characters}",
                f"--layout-features={features}",
                "--name-IDs=*",
                "--no-hinting",
                "--flavor=woff2",
                f"--output-file={Path(__file__).with_name(name)}",
            ]
        )
    narrow_large_sizes(Path(__file__).with_name("math.woff2"))
