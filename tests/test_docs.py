"""The manual keeps up with the product."""

import re
from pathlib import Path

import click
import pytest

import workbench
from workbench.cli import workbench as commands

ROOT = Path(__file__).parents[1]
PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").rglob("*.md"))]


def page(name):
    return (ROOT / name).read_text(encoding="utf-8")


def every_command(group, prefix):
    context = click.Context(group)
    for name in group.list_commands(context):
        command = group.get_command(context, name)
        if isinstance(command, click.Group):
            yield from every_command(command, f"{prefix} {name}")
        else:
            yield f"{prefix} {name}", command


def test_every_command_and_option_is_documented():
    manual = "".join(map(page, PAGES))
    for name, command in every_command(commands, "workbench"):
        assert name in page("docs/reference/commands.md")
        for option in command.params:
            if isinstance(option, click.Option):
                assert option.opts[0] in manual, name


def test_the_public_api_is_documented():
    methods = [name for name in vars(workbench.Workspace) if not name.startswith("_")]
    assert [
        n for n in (*workbench.__all__, *methods) if f"`{n}" not in page("docs/reference/api.md")
    ] == []


def test_the_readme_lists_every_page():
    assert [
        p.name for p in PAGES[1:] if p.relative_to(ROOT).as_posix() not in page("README.md")
    ] == []


def test_ci_runs_the_test_command_of_the_readme():
    (command,) = re.findall(r"^python3 .*pytest$", page("README.md"), re.MULTILINE)
    assert command in page(".ci/run")


@pytest.mark.parametrize("path", PAGES, ids=lambda path: path.name)
def test_links_lead_somewhere(path):
    for target, anchor in re.findall(r"\]\((?!https?:)([^)#\s]*)#?([^)\s]*)\)", page(path)):
        linked = path.parent / target if target else path
        assert linked.exists()
        if anchor:
            headings = re.findall(r"^#+ (.*)", page(linked), re.MULTILINE)
            assert anchor in [re.sub(r"[^\w -]", "", h.lower()).replace(" ", "-") for h in headings]
