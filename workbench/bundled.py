"""Where the shipped lexicons, resources and corpora are."""

from importlib.resources import files
from pathlib import Path


def bundled(*names: str) -> Path:
    """A shipped file or folder: inside the package in a wheel, beside it in a checkout."""
    package = Path(str(files("workbench")))
    root = package / "data" if (package / "data").is_dir() else package.parent
    return root.joinpath(*names)
