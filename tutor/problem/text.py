"""From bytes to text, however it was saved, and from pasted characters to typed ones."""

from __future__ import annotations

import codecs
import os
import unicodedata

from tutor.problem import limits
from tutor.problem.code_pages import likeliest_page
from tutor.problem.errors import Fault, Place, ProblemError

SPACES = "\u00a0\u1680\u202f\u205f\u3000\x85\u2028\u2029\f\v" + "".join(
    map(chr, range(0x2000, 0x200B))
)
INVISIBLE = "\u00ad\u200b\u200e\u200f\u202a\u202c\u2060\ufeff\x1a"

_TYPED = str.maketrans(
    dict.fromkeys(SPACES + "\t\r\n", " ")
    | dict.fromkeys(INVISIBLE, "")
    | dict.fromkeys("−–—‐‑‒", "-")
    | dict.fromkeys("×·⋅∙∗•", "*")
    | dict.fromkeys("÷⁄∕", "/")
    | dict.fromkeys("’‘′´ʹ", "'")
    | dict.fromkeys("”“„″", '"')
    | dict.fromkeys("º˚", "°")
    | {chr(0x2080 + digit): str(digit) for digit in range(10)}
    | {chr(code + 0xFEE0): chr(code) for code in range(0x21, 0x7F)}  # full-width forms
)
_BYTE_ORDER_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
    (codecs.BOM_UTF8, "utf-8-sig"),
)
_BINARY = ("%PDF", "PK\x03\x04", "{\\rtf")


def read_text(path: str | os.PathLike[str]) -> str:
    """The file's text, as `decode` gives it."""
    return decode(read_bytes(path), os.fspath(path))


def read_bytes(path: str | os.PathLike[str]) -> bytes:
    """No more of the file than it takes to tell that it is too large."""
    name = os.fspath(path)
    if os.path.isdir(name):
        raise _unreadable(name, "This is a folder.", "Name a file in it.")
    try:
        with open(name, "rb") as file:
            return file.read(limits.FILE_BYTES + 1)
    except FileNotFoundError:
        raise _unreadable(name, "There is no such file.", "Check its name and folder.") from None
    except OSError as error:
        cause = f"The file cannot be read ({error.strerror})."
        raise _unreadable(name, cause, "Check its name and its permissions.") from None


def decode(data: bytes, name: str = "") -> str:
    """UTF-8, UTF-16, UTF-32 or a Windows code page, with every line end made a line feed."""
    check_size(len(data), name)
    encoding = _unicode_encoding(data)
    try:
        text = data.decode(encoding or "utf-8")
    except UnicodeDecodeError as error:
        if encoding:
            raise _unreadable(name, "The file's text is damaged.", "Save it as UTF-8.") from None
        text = _from_code_page(data, error.start, name)
    if "\0" in text or text.startswith(_BINARY):
        remedy = "Save it as plain text; documents, workbooks and pictures cannot be read."
        raise _unreadable(name, "This is not a text file.", remedy)
    return text.replace("\r\n", "\n").replace("\r", "\n")


def guessed_page(data: bytes) -> str | None:
    """The code page that `decode` takes these bytes to be in; None when they are Unicode."""
    try:
        data.decode(_unicode_encoding(data) or "utf-8")
    except UnicodeDecodeError:
        return likeliest_page(data)
    return None


def check_size(size: int, name: str) -> None:
    if size > limits.FILE_BYTES:
        cause = f"The file is over the limit of {limits.FILE_BYTES // 10**6} MB."
        raise _unreadable(name, cause, "Check that it is the right file.")


def normalise(text: str) -> str:
    """One line in the characters of a keyboard: − is -, × is *, ′ is ', and spaces are single."""
    if not text.isascii():
        text = unicodedata.normalize("NFC", text).translate(_TYPED)
    return " ".join(text.split())


def quoted(text: str) -> str:
    """The user's text, made fit to stand in a message."""
    shown = "".join(c if c.isprintable() else " " for c in text[:60])
    return f"`{shown}{'…' if len(text) > 60 else ''}`"


def _unreadable(name: str, cause: str, remedy: str) -> ProblemError:
    return ProblemError(Fault(cause, remedy, Place(name)))


def _unicode_encoding(data: bytes) -> str | None:
    for mark, encoding in _BYTE_ORDER_MARKS:
        if data.startswith(mark):
            return encoding
    # Without a mark, UTF-16 shows as a zero beside each ASCII character.
    even, odd = data[0::2].count(0), data[1::2].count(0)
    if len(data) % 2 == 0 and abs(even - odd) > len(data) / 8:
        return "utf-16-be" if even > odd else "utf-16-le"
    return None


def _from_code_page(data: bytes, bad_byte: int, name: str) -> str:
    as_utf8 = data.decode("utf-8", "replace")
    bad = as_utf8.count("\ufffd")
    if b"\0" not in data and sum(c > "\x7f" for c in as_utf8) - bad > 2 * bad:
        place = Place(name, data.count(b"\n", 0, bad_byte) + 1)
        raise ProblemError(
            Fault("A character here is not UTF-8 like the rest.", "Type it again.", place)
        )
    return data.decode(likeliest_page(data), "replace")
