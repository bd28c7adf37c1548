"""`habits`, and the option by which other commands are told a text's spelling habits."""

import click

from workbench.cli.common import legible, on_workspace
from workbench.operations.habits import known_habits, set_habits
from workbench.operations.open_workspace import OpenWorkspace

_METAVAR = "auto|none|NAME,..."


def _chosen(typed: str) -> frozenset[str] | None:
    names = legible(typed).replace(",", " ").split()
    return None if names == ["auto"] else frozenset(names) - {"none"}


habits_option = click.option(
    "--habits",
    default="auto",
    metavar=_METAVAR,
    callback=lambda context, option, typed: _chosen(typed),
    help="The spelling habits, if not those detected. `workbench habits` lists them.",
)


@click.command()
@click.argument("title", type=legible, required=False)
@click.option("--set", "typed", metavar=_METAVAR, help="Give the text these habits.")
@on_workspace()
def habits(workspace: OpenWorkspace, language: str, title: str | None, typed: str | None) -> None:
    """List the spelling habits, or show or change those of a stored text."""
    if title is None:
        if typed is not None:
            raise click.UsageError("--set needs the title of a text.")
        for row in known_habits(workspace.engine(language)):
            click.echo(f"{row.habit}\t{row.label}\t{row.example}")
        return
    text = workspace.open_text(workspace.find_text(title).id)
    if typed is not None:
        set_habits(workspace, text, _chosen(typed))
    has, shows = text.text.habits or frozenset(), text.engine.detect_habits(text.words)
    for row in known_habits(text.engine):
        state = "on" if row.habit in has else "off"
        click.echo(f"{row.habit}\t{state}\t{row.label}" + "\tdetected" * (row.habit in shows))
