"""The output folder: finished files move in together, and an earlier run's leftovers move out."""

from __future__ import annotations

import hashlib
import os
from collections.abc import Iterable, Iterator
from contextlib import suppress
from pathlib import Path

from tutor.problem.errors import Fault, Place, ProblemError
from tutor.problem.faults import listed
from tutor.render.files import write_whole

RECORD = ".tutor-sheet"  # the checksum and the name of each file that was written

Listing = set[tuple[str, str]]  # checksum, relative path


class Folder:
    def __init__(self, path: Path, inputs: Iterable[Path]) -> None:
        self.path = path
        self._inputs = set(filter(None, map(_identity, inputs)))

    def check(self, names: Iterable[str]) -> None:
        """Refuse now what could not, or must not, be written."""
        targets = [self.path / name for name in names]
        for folder in dict.fromkeys(target.parent for target in targets):
            _check_writable(folder)
        for target in targets:
            if _identity(target) in self._inputs:
                cause = "This file is an input of the sheet, and would be overwritten."
                raise _refusal(target, cause, "Choose another output folder, or rename the file.")
            if os.path.isdir(target):
                raise _refusal(target, "A folder stands where a file must go.", "Rename it.")

    def take(self, staging: Path) -> tuple[tuple[Path, ...], tuple[Fault, ...]]:
        """Copy in all that `staging` holds. Returns the files, and warnings."""
        files = (path for path in staging.rglob("*") if path.is_file())
        fresh = {path.relative_to(staging).as_posix(): _checksum(path) for path in files}
        self.check([*fresh, RECORD])
        before, now = self._recorded(), {(checksum, name) for name, checksum in fresh.items()}
        self._record(before | now)  # so that a run cut short here is cleared up by the next
        kept = self._clear({entry for entry in before if entry[1] not in fresh})
        # The deepest first: a page never lacks its figures, and the key comes last.
        for name in sorted(fresh, key=lambda name: (-name.count("/"), name)):
            write_whole(self.path / name, (staging / name).read_bytes())
        self._record(now | kept)
        return tuple(self.path / name for name in sorted(fresh)), tuple(self._warnings(kept))

    def _clear(self, stale: Listing) -> Listing:
        """Delete the files that are still as they were written. Returns the others."""
        for checksum, name in stale:
            path = self.path / name
            with suppress(OSError):
                if _identity(path) not in self._inputs and _checksum(path) == checksum:
                    path.unlink()
                    for parent in Path(name).parents[:-1]:
                        (self.path / parent).rmdir()
        return {entry for entry in stale if os.path.isfile(self.path / entry[1])}

    def _warnings(self, kept: Listing) -> Iterator[Fault]:
        if names := sorted({name for _, name in kept}):
            cause = f"Left from an earlier run, and changed since: {listed(names, most=5)}."
            remedy = "The key does not cover them; move or delete them."
            yield Fault(cause, remedy, Place(str(self.path)))

    def _recorded(self) -> Listing:
        try:
            lines = (self.path / RECORD).read_text("utf-8").splitlines()
        except (OSError, UnicodeError):
            return set()
        entries = (line.partition("  ")[::2] for line in lines)
        return {entry for entry in entries if _stays_inside(entry[1])}

    def _record(self, listing: Listing) -> None:
        lines = (f"{checksum}  {name}\n" for checksum, name in sorted(listing))
        write_whole(self.path / RECORD, "".join(lines).encode())


def _stays_inside(name: str) -> bool:
    path = Path(name)
    return bool(name) and "\0" not in name and not path.anchor and ".." not in path.parts


def _check_writable(folder: Path) -> None:
    existing = next((p for p in (folder, *folder.parents) if os.path.lexists(p)), folder)
    if not os.path.isdir(existing):
        raise _refusal(existing, "This is a file, not a folder.", "Choose another output folder.")
    if not os.access(existing, os.W_OK):
        raise _refusal(existing, "This folder cannot be written to.", "Choose another.")


def _identity(path: Path) -> tuple[int, int] | None:
    """The same for every name of one file."""
    try:
        status = path.stat()
    except OSError:
        return None
    return status.st_dev, status.st_ino


def _checksum(path: Path) -> str:
    return hashlib.sha256(path.read_bytes()).hexdigest()


def _refusal(path: Path, cause: str, remedy: str) -> ProblemError:
    return ProblemError(Fault(cause, remedy, Place(str(path))))
