"""`learn`."""

from pathlib import Path

import click

from workbench.cli.common import PATH, on_workspace, progress_bar, warn
from workbench.operations import learning
from workbench.operations.bench import Bench


@click.command()
@click.argument("paths", type=PATH, nargs=-1, required=True, metavar="PATH...")
@click.option(
    "--weights",
    type=PATH,
    metavar="FILE",
    help="Store nothing: train a ranker from nothing, and write its weights to this file.",
)
@on_workspace()
def learn(bench: Bench, language: str, paths: tuple[Path, ...], weights: Path | None) -> None:
    """Learn lemmas and usage from analysed files, or folders of them."""
    if weights:
        with progress_bar() as progress:
            warnings = learning.build_weights(bench, paths, language, weights, progress)
        warn(warnings)
        return
    with progress_bar() as progress:
        learned = learning.learn(bench, paths, language, progress)
    warn(learned.warnings)
    click.echo(learned.summary)
