"""`backup` and `purge`: looking after the workspace file."""

from contextlib import closing
from pathlib import Path

import click

from workbench.cli.common import PATH, progress_bar, workspace_option
from workbench.operations.open_workspace import OpenWorkspace, default_path
from workbench.operations.upkeep import purging, safekeeping


def _existing(workspace: Path | None) -> Path:
    path = workspace or default_path()
    if not path.exists():
        raise click.ClickException(f"There is no workspace {path}.")
    return path


@click.command()
@click.option("--list", "listing", is_flag=True, help="Check and list the backups, and make none.")
@click.option("--restore", type=PATH, metavar="FILE", help="Put this backup in its place.")
@workspace_option
def backup(listing: bool, restore: Path | None, workspace_file: Path | None) -> None:
    """Make a checked copy of the workspace, or list or restore such copies."""
    path = workspace_file or default_path()
    if listing and restore:
        raise click.UsageError("Choose either --list or --restore.")
    if listing:
        with progress_bar() as progress:
            sound = safekeeping.sound(path, progress)
        for each in safekeeping.listed(path):
            when, state = each.time.astimezone(), "sound" if each in sound else "unusable"
            click.echo(f"{when:%Y-%m-%d %H:%M}\t{safekeeping.kind_of(each)}\t{state}\t{each.path}")
    elif restore:
        if not restore.is_file():
            raise click.ClickException(f"There is no file {restore}.")
        safekeeping.restore(path, restore)
        click.echo("The backup was restored.")
    else:
        with closing(OpenWorkspace(_existing(path))) as workspace:
            click.echo(safekeeping.back_up(workspace))


@click.command()
@click.option(
    "--keep-days",
    type=click.IntRange(0, purging.MOST_DAYS),
    default=purging.DAYS_KEPT,
    show_default=True,
    metavar="N",
    help="Keep the history of the last N days.",
)
@click.option("--dry-run", is_flag=True, help="Say what would be deleted, and delete nothing.")
@workspace_option
def purge(keep_days: int, dry_run: bool, workspace_file: Path | None) -> None:
    """Back up, delete removed texts and old history, and shrink the file."""
    with closing(OpenWorkspace(_existing(workspace_file))) as workspace:
        planned = purging.plan(workspace, keep_days)
        click.echo("\n".join(planned.summary))
        with progress_bar() as progress:
            report = (
                "Nothing was deleted." if dry_run else purging.purge(workspace, planned, progress)
            )
    click.echo(report)
