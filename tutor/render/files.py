"""Writing a file whole or not at all."""

from __future__ import annotations

import contextlib
import os
from pathlib import Path

from tutor.problem.errors import Fault, Place, ProblemError


def write_whole(path: str | os.PathLike[str], data: bytes) -> None:
    """Write `data`, making any missing folders. A failure leaves an older file as it was."""
    target = Path(path)
    try:
        if target.exists() and not target.is_file():
            target.write_bytes(data)  # a pipe or a device, which must not be replaced
        else:
            _replace(Path(os.path.realpath(target)), data)
    except OSError as error:
        cause, remedy = _explained(error)
        fault = Fault(f"This file cannot be written: {cause}.", remedy, Place(str(target)))
        raise ProblemError(fault) from error


def _replace(target: Path, data: bytes) -> None:
    target.parent.mkdir(parents=True, exist_ok=True)
    # Not tempfile: its files are private, whereas this one must follow the umask.
    draft = target.with_name(f".tutor-{os.urandom(8).hex()}.tmp")
    try:
        draft.write_bytes(data)
        if target.exists():
            draft.chmod(target.stat().st_mode & 0o777)
        draft.replace(target)
    finally:
        with contextlib.suppress(OSError):
            draft.unlink()


def _explained(error: OSError) -> tuple[str, str]:
    if isinstance(error, IsADirectoryError):
        return "it is a folder", "Give the name of a file."
    if isinstance(error, NotADirectoryError | FileExistsError):
        return "part of its path is a file, not a folder", "Choose another folder."
    if isinstance(error, PermissionError):
        return "permission denied", "Close any program that has it open, or choose another folder."
    return (error.strerror or str(error)).lower(), "Choose another name or folder."
