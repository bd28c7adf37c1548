"""`learn`."""

from pathlib import Path

import click

from workbench.cli.common import PATH, on_workspace, progress_bar, warn, with_wildcards
from workbench.operations.lexicon import learning
from workbench.operations.open_workspace import OpenWorkspace


@click.command()
@click.argument(
    "paths", type=PATH, nargs=-1, required=True, metavar="PATH...", callback=with_wildcards
)
@click.option(
    "--weights",
    type=PATH,
    metavar="FILE",
    help="Store nothing: train a ranker from nothing, and write its weights to this file.",
)
@click.option(
    "--also",
    type=PATH,
    multiple=True,
    metavar="PATH",
    help="With --weights: later texts, treebanks or unanalysed texts to learn from as well.",
)
@click.option(
    "--keep-units", is_flag=True, help="Give no existing unit another lemma, index or class."
)
@click.option(
    "--dry-run", is_flag=True, help="Store nothing: list what would change in existing units."
)
@on_workspace()
def learn(
    workspace: OpenWorkspace,
    language: str,
    paths: tuple[Path, ...],
    weights: Path | None,
    also: tuple[Path, ...],
    keep_units: bool,
    dry_run: bool,
) -> None:
    """Learn lemmas and usage from analysed files, or folders of them."""
    if weights and (keep_units or dry_run):
        raise click.UsageError("--weights goes with neither --keep-units nor --dry-run.")
    if also and not weights:
        raise click.UsageError("--also goes only with --weights.")
    if weights:
        with progress_bar() as progress:
            warnings = learning.build_weights(workspace, paths, language, weights, progress, also)
        warn(warnings)
        return
    with progress_bar() as progress:
        lesson = learning.prepare_lesson(workspace, paths, language, progress)
    if keep_units:
        lesson.keep_units()
    warn(lesson.warnings)
    for change in lesson.changes:
        click.echo(str(change) if dry_run else f"Changing {change}", err=not dry_run)
    if dry_run:
        added, changed = len(lesson.induced.added), len(lesson.induced.replaced)
        click.echo(f"Nothing was stored. Units to add: {added}; to change: {changed}.")
        return
    with progress_bar() as progress:
        learned = learning.learn_lesson(workspace, lesson, progress)
    click.echo(learned.summary)
