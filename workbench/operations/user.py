"""What belongs to the person at this computer, in whichever workspace: a folder and a name."""

import os
from pathlib import Path

import platformdirs

from workbench.errors import InvalidValue
from workbench.formats.files import written_safely
from workbench.messages import say
from workbench.text.model import TextDetails

LONGEST_NAME = 80


def home() -> Path:
    """The folder of the default workspace, the log and the window's settings."""
    chosen = os.environ.get("WORKBENCH_HOME")
    return (
        Path(chosen).expanduser()
        if chosen
        else platformdirs.user_data_path("philologists-workbench", False)
    )


def user_name() -> str:
    """The name that signs new decisions, or nothing. A workspace changes hands, so it is not kept
    in one."""
    if given := os.environ.get("WORKBENCH_NAME"):
        return one_line(given)
    try:
        return one_line(_name_file().read_text("utf-8-sig", "replace"))
    except OSError:
        return ""


def was_asked_for_name() -> bool:
    return bool(user_name()) or _name_file().exists()


def set_user_name(name: str) -> None:
    """An empty name is an answer too: decisions go unsigned, and nobody asks again."""
    name = one_line(name)
    if len(name) > LONGEST_NAME:
        raise InvalidValue(say("A name has at most {most} characters.", most=LONGEST_NAME))
    home().mkdir(parents=True, exist_ok=True)
    with written_safely(_name_file()) as file:
        file.write(f"{name}\n".encode())


def one_line(typed: str) -> str:
    """A name or a detail as every format can hold it: no control character and no line break."""
    legible = typed.encode(errors="replace").decode()
    return " ".join("".join(c if c >= " " and c != "\x7f" else " " for c in legible).split())


def tidy_details(details: TextDetails) -> TextDetails:
    return TextDetails(*map(one_line, details))


def _name_file() -> Path:
    return home() / "name.txt"
