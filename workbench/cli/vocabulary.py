"""`vocabulary`."""

from functools import partial
from typing import Any

import click

from workbench.cli.common import legible, on_workspace
from workbench.cli.reports import answer_from_texts, querying
from workbench.operations.study.vocabulary import (
    VocabularyOptions,
    texts_and_files,
    vocabulary_list,
)
from workbench.study.export import PICTURES, VOCABULARY_FORMATS
from workbench.study.vocabulary import IN_TEXT, VOCABULARY_ORDERS


@click.command()
@partial(querying, formats=[each for each in VOCABULARY_FORMATS if each not in PICTURES])
@click.option("--first", default="", metavar="REFERENCE", help="Begin here, such as 1,5.")
@click.option("--last", default="", metavar="REFERENCE", help="End with all of this.")
@click.option(
    "--sort", type=click.Choice(list(VOCABULARY_ORDERS)), default=IN_TEXT, show_default=True
)
@click.option(
    "--without",
    type=legible,
    multiple=True,
    metavar="TITLE-OR-FILE",
    help="Leave out the lemmas of this text, or of this list of known words.",
)
@click.option(
    "--without-commonest",
    type=click.IntRange(0),
    default=0,
    metavar="N",
    help="Leave out the N commonest lemmas of the workspace's texts.",
)
@on_workspace(needs_texts=True)
def vocabulary(
    first: str,
    last: str,
    sort: str,
    without: tuple[str, ...],
    without_commonest: int,
    **options: Any,
) -> None:
    """The lemmas of stored texts, with principal parts, gloss and count."""
    texts, files = texts_and_files(options["workspace"], without)
    wanted = VocabularyOptions(sort, (first, last), texts, files, without_commonest)
    answer_from_texts(partial(vocabulary_list, options=wanted), sources=files, **options)
