"""Words meant for the user, kept apart from their values so that the window can translate them."""

from collections.abc import Callable, Mapping, Sequence


class Message(str):
    """English text that remembers the template and values it was made from."""

    template: str
    values: Mapping[str, object]


def say(template: str, /, **values: object) -> Message:
    """Make a message. The template must be a literal, as translations are collected from source."""
    message = Message(template.format(**values) if values else template)
    message.template, message.values = template, values
    return message


def listed(items: Sequence[str], most: int = 12) -> str:
    """The items with commas between, each still open to translation."""
    if len(items) < 2 or most == 1:
        return say("{first}…", first=items[0]) if len(items) > 1 else next(iter(items), "")
    return say("{first}, {rest}", first=items[0], rest=listed(items[1:], most - 1))


Progress = Callable[[str, int, int], None]
"""Told the stage, the steps done and their total (0 if unknown). Raises `Cancelled` to stop."""


def no_progress(stage: str, done: int, total: int) -> None:
    """The progress callback of a caller who is not watching."""
