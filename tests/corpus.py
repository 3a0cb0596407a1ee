"""The problem files that tests run over."""

from pathlib import Path

from tutor.resources import example_paths

EXAMPLES = example_paths()
CASES = {path.stem: path for path in sorted((Path(__file__).parent / "cases").glob("*.yaml"))}
PROBLEMS = EXAMPLES | CASES
