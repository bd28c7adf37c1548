"""`dictionary`."""

from collections.abc import Iterator
from pathlib import Path

import click

from workbench.cli.common import legible, on_workspace, out_option, output, progress_bar
from workbench.languages.articles import DictionaryEntry
from workbench.operations.lexicon.dictionary import Definition, search
from workbench.operations.open_workspace import OpenWorkspace


@click.command()
@click.argument("lemma", nargs=-1, required=True)
@out_option
@on_workspace()
def dictionary(
    workspace: OpenWorkspace, language: str, lemma: tuple[str, ...], out: Path | None
) -> None:
    """Print the dictionary's entry for a lemma, such as `sidus` or `dico 2`, or for a form."""
    with progress_bar() as progress:
        engine = workspace.engine(language, progress)
    definitions = search(engine, legible(" ".join(lemma)))
    assert engine.language.reference_dictionary
    with output(workspace, out) as stream:
        for definition in definitions:
            stream.writelines(f"{line}\n" for line in (*_lines(definition), ""))
        stream.write(f"{engine.language.reference_dictionary.credit}\n")


def _lines(definition: Definition) -> Iterator[str]:
    analysis, parts, own_gloss, found = definition
    yield f"{analysis.headword}  {parts}".rstrip()
    if own_gloss:
        yield f"Your gloss: {own_gloss}"
    yield from found.full_glosses
    if not found.entries:
        yield "Lewis & Short has no entry for it."
    elif found.related:
        yield "Lewis & Short has no entry under this lemma. See:"
    for entry in found.entries:
        yield from _outline(entry)
    if found.homographs:
        yield f"Spelled the same: {', '.join(entry.headword for entry in found.homographs)}"


def _outline(entry: DictionaryEntry) -> Iterator[str]:
    yield from ("", entry.headword)
    for number, depth, gloss, quotations in entry.senses:
        yield f"{'  ' * depth}{number}. {gloss}".rstrip()
        for words, citation in quotations:
            yield "  " * (depth + 2) + " — ".join(filter(None, (words, citation)))
    yield f"The whole entry: {entry.address}"
