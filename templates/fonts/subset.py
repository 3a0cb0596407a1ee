"""Remake the fonts in this folder. README.md, beside this file, has the commands."""

import sys
from pathlib import Path

from fontTools import subset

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
