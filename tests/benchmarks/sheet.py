"""Time and memory of the example sheet, three problems as PDFs, for a class.

python -m tests.benchmarks.sheet [--students 100] [--jobs N]

A run with a tenth of the class comes first, to show whether memory grows with the class.
"""

import argparse
import hashlib
import os
import subprocess
import sys
import tempfile
import time
from pathlib import Path

from tutor.sheets.workers import cores


def measure(students: int, jobs: int) -> None:
    with tempfile.TemporaryDirectory() as folder:
        roster, out = Path(folder, "roster.csv"), Path(folder, "out")
        rows = (f"Student {n:03},{_scattered_id(n)}\n" for n in range(1, students + 1))
        roster.write_text("name,id\n" + "".join(rows))
        command = [sys.executable, "-m", "tutor", "sheet", "homework", "-o", str(out)]
        command += ["--roster", str(roster), "--jobs", str(jobs), "--format", "pdf"]
        start = time.perf_counter()
        process = subprocess.Popen(command, stdout=subprocess.DEVNULL)
        _, status, usage = os.wait4(process.pid, 0)  # counts the workers too
        seconds = time.perf_counter() - start
        pdfs = list(out.rglob("*.pdf"))
        if status or len(pdfs) != 2 * students:
            raise SystemExit(f"The run failed, with {len(pdfs)} PDFs written.")
        size = sum(pdf.stat().st_size for pdf in pdfs) / 1e6
    peak = usage.ru_maxrss / (1e6 if sys.platform == "darwin" else 1e3)
    print(
        f"{students:>4} students, {jobs} jobs: {seconds:6.1f} s, "
        f"{usage.ru_utime + usage.ru_stime:6.1f} s of CPU, largest process {peak:4.0f} MB, "
        f"{len(pdfs)} PDFs of {size:.0f} MB in all",
        flush=True,
    )


def _scattered_id(number: int) -> str:
    return hashlib.sha256(str(number).encode()).hexdigest()[:8]


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--students", type=int, default=100)
    parser.add_argument("--jobs", type=int, default=cores())
    arguments = parser.parse_args()
    for students in (max(arguments.students // 10, arguments.jobs), arguments.students):
        measure(students, arguments.jobs)


if __name__ == "__main__":
    main()
