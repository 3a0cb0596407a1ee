"""A file does not name its code page, so take the one in which its words look most like words."""

from __future__ import annotations

import re

# Each Windows code page, with the accented or non-Latin letters of the languages that use it.
_ALPHABETS = {
    "cp1252": ("àâæçéèêëîïôœùûüÿ", "äöüßé", "áéíóúñüãõâêôàç", "àèéìòù", "åäöæøé", "áðéíóúýþæö"),
    "cp1250": ("ąćęłńóśźż", "áčďéěíňóřšťúůýžäľĺôŕ", "áéíóöőúüű", "čćđšž", "ăâîşţ"),
    "cp1251": ("абвгдеёжзийклмнопрстуфхцчшщъыьэюяіїєґ",),
    "cp1253": ("αβγδεζηθικλμνξοπρσςτυφχψωάέήίόύώ",),
    "cp1254": ("çğıİöşüâ",),
}
# The East Asian pages, with the two bytes that each one's everyday characters have.
_EVERYDAY = {
    "cp949": re.compile(rb"[\xa1-\xa3\xb0-\xc8][\xa1-\xfe]"),
    "gbk": re.compile(rb"[\xa1-\xa9\xb0-\xf7][\xa1-\xfe]"),
    "cp932": re.compile(rb"[\x81-\x83\x88-\x9f][\x40-\xfc]"),
    "cp950": re.compile(rb"[\xa1-\xc6][\x40-\xfe]"),
}
_PUNCTUATION = "°×·÷–—‘’“”„«»…•\u00a0"
_SAMPLE_BYTES = 20_000


def likeliest_page(data: bytes) -> str:
    sample = b"\n".join(line for line in data.split(b"\n") if not line.isascii())[:_SAMPLE_BYTES]
    return min([*_ALPHABETS, *_EVERYDAY], key=lambda page: _oddness(sample, page))


def _oddness(sample: bytes, page: str) -> int:
    text = sample.decode(page, "replace")
    if page in _EVERYDAY:
        codes = (c.encode(page, "replace") for c in text if not c.isascii())
        # A page that takes an accent and the letter after it for one character is the wrong one.
        swallowed = len(re.findall(rb"(?<![\x80-\xff])[\x80-\xff][A-Za-z]{2}", sample))
        return swallowed + 2 * sum(not _EVERYDAY[page].fullmatch(code) for code in codes)
    words = [word for word in re.findall(r"[A-Za-z\x80-\U0010ffff]+", text) if not word.isascii()]
    return min(sum(_oddities(word, letters) for word in words) for letters in _ALPHABETS[page])


def _oddities(word: str, letters: str) -> int:
    word = word.strip("²³½¼¾º¿¡") if len(word) < 4 else word
    special = [c for c in word if not c.isascii() and c not in _PUNCTUATION]
    strangers = sum(c not in letters and c.lower() not in letters for c in special)
    has_latin = any(map(str.isascii, word))
    # A Latin word is not all accents, and a Greek or Cyrillic one holds no Latin letter.
    misfit = has_latin if letters[0] > "\u0370" else len(special) > 2 and not has_latin
    mixed_case = not (word.isupper() or word[1:] == word[1:].lower())
    return strangers + len(special) * misfit + mixed_case
