"""A file name for each recipient that is safe, and distinct, on every system."""

from __future__ import annotations

import hashlib
import re
import sys
import unicodedata
from collections import Counter
from collections.abc import Sequence

from tutor.sheets.model import Recipient

_LONGEST = 80  # bytes


def stems(recipients: Sequence[Recipient]) -> list[str]:
    """Empty for a sheet that the whole class gets."""
    plain = [_stem(recipient) for recipient in recipients]
    counts = Counter(stem.casefold() for stem in plain)
    return [
        stem if counts[stem.casefold()] == 1 else f"{stem}_{_mark(recipient)}"
        for stem, recipient in zip(plain, recipients, strict=True)
    ]


def _stem(recipient: Recipient) -> str:
    if not recipient.identity:
        return f"variant-{recipient.variant:03}" if recipient.variant else ""
    return "-".join(filter(None, map(_slug, (recipient.name, recipient.id)))) or "student"


def _slug(text: str) -> str:
    """Latin letters lose their accents; other scripts stay, so that the name can be found."""
    bare = re.sub("(?<=[A-Za-z])[\u0300-\u036f]+", "", unicodedata.normalize("NFKD", text))
    kept = (c if unicodedata.category(c)[0] in "LMN" else " " for c in bare)
    slug = unicodedata.normalize("NFC", "-".join("".join(kept).split()))
    encoding = sys.getfilesystemencoding()
    return slug.encode(encoding, "ignore")[:_LONGEST].decode(encoding, "ignore").strip("-")


def _mark(recipient: Recipient) -> str:
    return hashlib.sha256(recipient.identity.encode()).hexdigest()[:8]
