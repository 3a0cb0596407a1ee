"""What the user's own statement already says, so that the page does not say it again."""

from __future__ import annotations

import re

from tutor.writeup.document import Text

_ASKING = r"(?:Find|Determine|Calculate|Compute|What|How|Show)\b"
# After the letter a, these words show that it is a length and no article.
_AFTER_A_NAME = "is|are|and|or|from|to|of|in|by|as|at|apart|long|high|wide|each|m|mm|cm|ft"


def paragraphs(statement: str) -> list[Text]:
    return [(" ".join(part.split()),) for part in statement.split("\n\n") if part.strip()]


def asks(statement: str) -> bool:
    return re.search(rf"(?:^|[.:)]\s+|\n){_ASKING}", statement) is not None


def only_asks(statement: str) -> bool:
    """Whether it opens with its question, and so describes nothing first."""
    return re.match(_ASKING, statement) is not None


def mentions(text: str, name: str) -> bool:
    article = rf"(?!\s+(?!(?:{_AFTER_A_NAME})\b)[\w(])" if name in ("a", "A") else ""
    return re.search(rf"(?<![^\W\d]){re.escape(name)}\b{article}", text) is not None
