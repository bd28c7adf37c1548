"""`renumber`."""

import click

from workbench.cli.common import legible, on_workspace, warn
from workbench.formats.doubts import reference_doubts
from workbench.operations.open_workspace import OpenWorkspace
from workbench.operations.review import renumbering
from workbench.operations.review.selections import at_reference


@click.command()
@click.argument("title", type=legible)
@click.argument("reference")
@click.option("--from", "first", metavar="REFERENCE", help="Where to begin, if not at the start.")
@click.option("--through", "last", metavar="REFERENCE", help="The last one to correct.")
@on_workspace(needs_texts=True)
def renumber(
    workspace: OpenWorkspace,
    language: str,
    title: str,
    reference: str,
    first: str | None,
    last: str | None,
) -> None:
    """Correct a stored text's references. They count on from REFERENCE, and decisions stay."""
    workspace.claim()
    text = workspace.open_text(workspace.find_text(title).id)
    start = 0 if first is None else at_reference(text.words, first)
    end = len(text.words) if last is None else renumbering.end_of_reference(text.words, start, last)
    changed = renumbering.renumber(text, range(start, end), reference)
    warn(reference_doubts(text.words))
    click.echo(f"{changed} words have a new reference.")
