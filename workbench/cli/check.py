"""`check`."""

import json
from pathlib import Path

import click

from workbench.cli.common import legible, on_workspace, out_option, output, progress_bar
from workbench.operations.open_workspace import OpenWorkspace
from workbench.operations.study.checking import TextChecker, vouch
from workbench.study.checks import can_be_right, worst_first


@click.command()
@click.argument("title", type=legible)
@click.option("--to", type=click.Choice(["txt", "jsonl"]), help="By default txt.")
@click.option(
    "--right",
    type=click.IntRange(0),
    multiple=True,
    metavar="WORD",
    help="Say that the word with this number is right, which silences its line.",
)
@out_option
@on_workspace(needs_texts=True)
def check(
    workspace: OpenWorkspace,
    language: str,
    title: str,
    to: str | None,
    right: tuple[int, ...],
    out: Path | None,
) -> None:
    """List a text's doubtful decisions, the worst first. Words are numbered from 0."""
    if right:
        workspace.claim()
    with progress_bar() as progress:
        text = workspace.open_text(workspace.find_text(title).id, progress)
        findings = TextChecker(workspace, text).findings(progress)
    if right:
        answered = [each for each in findings if each.place in right and can_be_right(each.kind)]
        if missing := set(right) - {each.place for each in answered}:
            raise click.ClickException(f"The check has no doubt about word {min(missing)}.")
        vouch(text, [(text.words[each.place], each.kind) for each in answered])
        findings = [each for each in findings if each not in answered]
    lines = worst_first(text.words, findings)
    as_json = to == "jsonl" or (not to and out is not None and out.suffix == ".jsonl")
    grammar = text.engine.lexicon.grammar
    with output(workspace, out) as stream:
        for place, _, reason, _ in lines:
            word = text.words[place]
            if as_json:
                record = {
                    "word": place,
                    "reason": reason,
                    "form": word.form,
                    "reference": word.reference,
                }
                stream.write(json.dumps(record, ensure_ascii=False) + "\n")
            else:
                parts = word.decision.reading if word.decision else ()
                said = " + ".join(f"{a.headword} ({grammar.describe(a.tag)})" for _, a in parts)
                stream.write(
                    f"{place:>6}  {word.reference}  {word.form}: {said}\n        {reason}\n"
                )
    undecided = len(text.words) - text.decided
    click.echo(f"Doubtful decisions: {len(lines)}. Undecided words: {undecided}.", err=True)
