"""Time and memory of many PDFs in one process: `python -m tests.benchmarks.pdf_pages`."""

import resource
import time

from tests.render.tools import PLAIN, solved
from tutor.render import render
from tutor.writeup.document import Booklet

NAMES = ("pratt_mixed", "warren_section", "a_frame")
BATCHES, BATCH = 3, 20


def main():
    documents = tuple(solved(name).documents[0] for name in NAMES)
    render(Booklet(documents), "pdf", PLAIN)  # imports and fonts
    for batch in range(BATCHES):
        start = time.process_time()
        for copy in range(BATCH):
            render(Booklet(documents, "Solutions", f"Variant {batch}.{copy}"), "pdf", PLAIN)
        each = (time.process_time() - start) / BATCH
        peak = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / 1024
        print(f"{(batch + 1) * BATCH} PDFs: {each:.2f} s of processor each, peak {peak:.0f} MB")


if __name__ == "__main__":
    main()
