"""Where the templates and the worked examples are, installed or in a checkout."""

from pathlib import Path

_PACKAGE = Path(__file__).resolve().parent
_ROOT = _PACKAGE / "_data" if (_PACKAGE / "_data").is_dir() else _PACKAGE.parent

TEMPLATES = _ROOT / "templates"
EXAMPLES = _ROOT / "worked_examples"


def example_paths() -> dict[str, Path]:
    """The bundled problems by name."""
    return {path.stem: path for path in sorted(EXAMPLES.glob("*.yaml"))}
