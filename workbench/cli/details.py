"""The options that name a text's author, work, edition, date and genre."""

import functools
from collections.abc import Callable
from typing import Any

import click

from workbench.cli.common import legible
from workbench.operations.user import tidy_details
from workbench.text.model import TextDetails

Command = Callable[..., None]


def details_options(help: str) -> Callable[[Command], Command]:
    """Gives a command an option for each, and calls it with them all as `details`.

    In `help`, `{}` stands for the option's name.
    """

    def decorate(command: Command) -> Command:
        @functools.wraps(command)
        def run(**options: Any) -> None:
            details = TextDetails(*map(options.pop, TextDetails._fields))
            command(details=tidy_details(details), **options)

        for name in reversed(TextDetails._fields):
            click.option(
                f"--{name}", type=legible, default="", metavar="TEXT", help=help.format(name)
            )(run)
        return run

    return decorate
