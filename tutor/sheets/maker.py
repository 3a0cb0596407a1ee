"""From a sheet file to a folder of sheets and their key."""

from __future__ import annotations

import os
from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from functools import partial
from pathlib import Path
from tempfile import TemporaryDirectory

from tutor.problem.errors import Fault, ProblemError
from tutor.problem.faults import listed
from tutor.render.files import write_whole
from tutor.sheets.dealing import Hand, hand_of, seeds, sharers, sharing_warnings
from tutor.sheets.drawing import draw_problem
from tutor.sheets.examples import locate_sheet
from tutor.sheets.filenames import stems
from tutor.sheets.folder import Folder
from tutor.sheets.key import Cell, key_file, key_rows
from tutor.sheets.model import Sheet
from tutor.sheets.pages import Written, page_paths, write_pages
from tutor.sheets.reader import read_sheet
from tutor.sheets.workers import Progress, Workers, cores

KEY = "key.csv"


@dataclass(frozen=True)
class SheetResult:
    files: tuple[Path, ...]
    variants: int  # pairs of a problem sheet and a solution sheet
    failures: tuple[Fault, ...]  # why problems were left out
    undetermined: tuple[int, ...]  # the problems in which statics cannot give all that is asked
    warnings: tuple[Fault, ...]


def make_sheet(
    sheet_path: str | os.PathLike[str],
    out_dir: str | os.PathLike[str],
    *,
    jobs: int | None = 1,
    progress: Progress | None = None,
    **overrides: object,
) -> SheetResult:
    """Write the problem sheets, the solution sheets and the key of a sheet file or an example.

    `overrides` replace keys of the file: `seed=7, formats=["html"]`. `jobs=None` uses every
    core; with more than one job, a script needs `if __name__ == "__main__":` round the call.
    A ProblemError leaves `out_dir` as it was.
    """
    sheet = read_sheet(locate_sheet(os.fspath(sheet_path)), overrides)
    names = stems(sheet.recipients)
    folder = Folder(Path(out_dir), sheet.inputs)
    folder.check([KEY, *(str(path) for n in names for path in page_paths(sheet, n).values())])
    with TemporaryDirectory(prefix="tutor-sheet-") as staging:
        with Workers(min(jobs or cores(), len(names)), progress) as workers:
            hands, failures = _deal(sheet, workers)
            # Each call is sent to a worker whole, so it carries no roster.
            write = partial(write_pages, replace(sheet, recipients=()), folder=Path(staging))
            copies = zip(sheet.recipients, hands, names, strict=True)
            written = workers.run("sheets", [partial(write, *copy) for copy in copies])
        failures += _page_failures(sheet, written)
        if not any(copy.answers for copy in written):
            raise ProblemError(*failures)
        key = key_file(_key_rows(sheet, hands, written), sheet.key_separator)
        write_whole(Path(staging, KEY), key)
        files, leftovers = folder.take(Path(staging))
    undetermined = tuple(sorted({number for copy in written for number in copy.undetermined}))
    warnings = tuple(dict.fromkeys([*_warnings(sheet, hands, written), *leftovers]))
    return SheetResult(files, len(names), failures, undetermined, warnings)


def _deal(sheet: Sheet, workers: Workers) -> tuple[list[Hand], tuple[Fault, ...]]:
    """Each recipient's draws, and the faults of the problems that have none."""
    calls = [
        partial(draw_problem, entry, sheet.recipients, seed)
        for entry, seed in zip(sheet.entries, seeds(sheet), strict=True)
    ]
    drawn = list(zip(sheet.entries, workers.run("problems", calls), strict=True))
    failures = tuple(entry.own(fault) for entry, draws in drawn for fault in draws.faults)
    sound = {entry.number: draws for entry, draws in drawn if not draws.faults}
    if not sound:
        raise ProblemError(*failures)
    return [hand_of(recipient, sound) for recipient in sheet.recipients], failures


def _page_failures(sheet: Sheet, written: Sequence[Written]) -> tuple[Fault, ...]:
    affected = defaultdict(list)
    for recipient, copy in zip(sheet.recipients, written, strict=True):
        for number, faults in copy.failures.items():
            for fault in faults:
                affected[sheet.entries[number - 1].own(fault)].append(recipient.label)
    return tuple(
        replace(fault, cause=f"{fault.cause} It is left out for {listed(labels, most=5)}.")
        if len(labels) < len(written)
        else fault
        for fault, labels in affected.items()
    )


def _key_rows(
    sheet: Sheet, hands: Sequence[Hand], written: Sequence[Written]
) -> Iterator[tuple[Cell, ...]]:
    twins = {
        (entry.number, member): (group[1] if member is group[0] else group[0]).label
        for entry in sheet.entries
        for group in sharers(sheet, hands, entry)
        for member in group
    }
    for recipient, hand, copy in zip(sheet.recipients, hands, written, strict=True):
        for number, answers in copy.answers.items():
            twin = twins.get((number, recipient), "")
            yield from key_rows(recipient, sheet.entries[number - 1], hand[number], answers, twin)


def _warnings(sheet: Sheet, hands: Sequence[Hand], written: Sequence[Written]) -> Iterator[Fault]:
    yield from sheet.warnings
    yield from (warning for copy in written for warning in copy.warnings)
    yield from sharing_warnings(sheet, hands)
    for entry in sheet.entries:
        number = entry.number
        if any(number in copy.undetermined for copy in written):
            cause = "Statics cannot give all that it asks."
            yield entry.own(Fault(cause, "The solution sheet says why."))
        draws = {tuple(hand[number].values()) for hand in hands if number in hand}
        answers = {copy.answers[number].answers for copy in written if number in copy.answers}
        if len(draws) > 1 and len(answers) == 1:
            cause = "Its numbers vary, but its answers are the same on every sheet."
            yield entry.own(Fault(cause, "Vary a load, or a length that changes its shape."))
