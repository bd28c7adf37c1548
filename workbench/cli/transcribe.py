"""`transcribe`."""

from pathlib import Path

import click

from workbench.cli.common import PATH, on_workspace, out_option, output, progress_bar, warn
from workbench.formats.base import ReadOptions
from workbench.operations.files.transcription import transcribe_file
from workbench.operations.open_workspace import OpenWorkspace


@click.command()
@click.argument("file", type=PATH)
@click.option(
    "--to",
    required=True,
    metavar="spelling|ipa",
    help="Standard spelling, or the International Phonetic Alphabet.",
)
@out_option
@click.option("--encoding", default="", help="The file's encoding, where it is uncertain.")
@on_workspace(default_language="fr")
def transcribe(
    workspace: OpenWorkspace, language: str, file: Path, to: str, out: Path | None, encoding: str
) -> None:
    """Restore a text's accents and small letters, or write it as it is spoken."""
    options = ReadOptions(encoding=encoding)
    with progress_bar() as progress:
        text, warnings = transcribe_file(workspace, file, language, to, options, progress)
    with output(workspace, out, [file]) as stream:
        stream.write(text)
    warn(warnings)
