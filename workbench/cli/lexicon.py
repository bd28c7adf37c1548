"""`workbench lexicon`: exchanging and checking a language's tables."""

from pathlib import Path

import click

from workbench.cli.common import PATH, on_workspace, out_option, output, progress_bar, warn
from workbench.morphology.upkeep import lexicon_check
from workbench.operations.lexicon import effects, exchange
from workbench.operations.open_workspace import OpenWorkspace


class _LexiconGroup(click.Group):
    def parse_args(self, ctx: click.Context, args: list[str]) -> list[str]:
        """Accept the common options before the subcommand.

        --workspace and --language may stand straight after `lexicon`, as with other commands.
        """
        place = 0
        while args[place : place + 1] in (["--workspace"], ["--language"]):
            place += 2
        return super().parse_args(
            ctx, [*args[place : place + 1], *args[:place], *args[place + 1 :]]
        )


@click.group(cls=_LexiconGroup)
def lexicon() -> None:
    """Import, export and check the lexicon and the other tables."""


@lexicon.command("import")
@click.argument("file", type=PATH)
@click.option("--encoding", default="", help="That of FILE, if it cannot be told from the file.")
@click.option("--dry-run", is_flag=True, help="Say what would change, and store nothing.")
@on_workspace()
def import_(
    workspace: OpenWorkspace, language: str, file: Path, encoding: str, dry_run: bool
) -> None:
    """Add the rows of FILE: unit and ending cards, TSV or CSV. One bad line refuses them all."""
    with progress_bar() as progress:
        engine = workspace.engine(language, progress)
        plan, summary, remarks = exchange.read_import(workspace, engine, file, encoding, progress)
        effect = effects.preview(workspace, engine, plan, progress) if plan.edits else None
        if not dry_run:
            effects.commit(workspace, engine, plan)
    warn([*remarks, *plan.warnings])
    if effect and (lost := sum(use.times for use in effect.unsupported)):
        warn(
            [f"Decisions that the lexicon no longer produces: {lost}. They stay, and are flagged."]
        )
    click.echo(summary + " Nothing was stored." * dry_run)


@lexicon.command()
@click.option("--to", type=click.Choice(list(exchange.FORMATS)), default="tsv", show_default=True)
@click.option("--own", "--mine", is_flag=True, help="Only your own additions, edits and deletions.")
@click.option(
    "--table", "names", multiple=True, metavar="NAME", help="Only this table, such as units."
)
@out_option
@on_workspace()
def export(
    workspace: OpenWorkspace,
    language: str,
    to: str,
    own: bool,
    names: tuple[str, ...],
    out: Path | None,
) -> None:
    """Write the tables in a form that import reads back."""
    with progress_bar() as progress:
        engine = workspace.engine(language, progress)
    tables = [exchange.table_named(engine, name) for name in dict.fromkeys(names)]
    with output(workspace, out) as stream:
        warnings = exchange.export(workspace, engine, to, stream, own, tables)
    warn(warnings)


@lexicon.command()
@on_workspace()
def check(workspace: OpenWorkspace, language: str) -> None:
    """List duplicates, selectors without endings, and units that no form can reach."""
    with progress_bar() as progress:
        findings = lexicon_check.check(workspace.engine(language, progress).lexicon, progress)
    for kind, table, row, reason in findings:
        click.echo("\t".join((kind, table.name, " ".join(table.key_of(row).split()), reason)))
    click.echo(f"Findings: {len(findings)}", err=True)


@lexicon.command("upgrade-notes")
@on_workspace()
def upgrade_notes(workspace: OpenWorkspace, language: str) -> None:
    """List what upgrades did about your deletions and edits, and what is left for you to check."""
    with progress_bar() as progress:
        engine = workspace.engine(language, progress)
    notes = workspace.upgrade_notes(language).read(engine.language)
    for note in notes:
        click.echo("\t".join(note))
    click.echo(f"Notes: {len(notes)}", err=True)
