"""`merge` and `name`."""

import shlex
from pathlib import Path

import click

from workbench.cli.common import PATH, legible, on_workspace, progress_bar, warn
from workbench.operations.open_workspace import OpenWorkspace
from workbench.operations.project.merging import Merging
from workbench.operations.user import set_user_name, user_name


@click.command()
@click.argument("other", type=PATH, metavar="OTHER.sqlite")
@click.argument("titles", type=legible, nargs=-1, metavar="[TITLE]...")
@click.option(
    "--colleague",
    type=legible,
    default="",
    metavar="NAME",
    help="Who made the decisions there that bear no name.",
)
@click.option("--units", is_flag=True, help="Also take the units that they added to the lexicon.")
@on_workspace()
def merge(
    workspace: OpenWorkspace,
    language: str,
    other: Path,
    titles: tuple[str, ...],
    colleague: str,
    units: bool,
) -> None:
    """Take in a colleague's texts and decisions. None of yours is overwritten."""
    with progress_bar() as progress:
        merging = Merging(workspace, other, titles or None, colleague)
        outcome = merging.commit(None if units else (), progress)
    for text in outcome.texts:
        title = (text.ours or text.theirs).title
        click.echo(f"{title}: {text.summary}")
        if text.blend and text.blend.disputed:
            click.echo(f"  To list them: workbench compare {shlex.quote(title)}")
    if sound := [each for each in outcome.units if not each.problem]:
        click.echo("Units taken:" if units else "They added these units, which --units takes:")
        click.echo("".join(f"  {each.written}\n" for each in sound), nl=False)
    warn([] if outcome.texts else [f"{other.name} holds no text."])
    warn(text.warning for text in outcome.texts if text.warning)
    warn(f"{u.written} cannot be taken. {u.problem}" for u in outcome.units if u.problem)


@click.command()
@click.argument("new", type=legible, required=False, metavar="[NAME]")
def name(new: str | None) -> None:
    """Set or show the name that is recorded with your decisions."""
    if new is not None:
        set_user_name(new)
    click.echo(user_name() or "Your decisions bear no name.")
