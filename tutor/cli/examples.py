"""`tutor examples`."""

from __future__ import annotations

import click


@click.command()
@click.argument("name", required=False)
def examples(name: str | None) -> None:
    """List the bundled examples, or print one to start from."""
    import difflib

    import tutor
    from tutor.problem.errors import Fault

    texts = tutor.examples()
    if name is None:
        width = max(map(len, texts))
        for example, text in texts.items():
            problem = tutor.loads(text)
            click.echo(f"{example:<{width}}  {problem.kind:<11}  {problem.title}")
        return
    key = name.lower().removesuffix(".yaml").replace("-", "_")
    if key not in texts:
        close = difflib.get_close_matches(key, texts, 1)
        remedy = f"Did you mean {close[0]}?" if close else "`tutor examples` lists them."
        raise tutor.ProblemError(Fault(f"There is no example called '{name}'.", remedy))
    click.echo(texts[key], nl=False)
